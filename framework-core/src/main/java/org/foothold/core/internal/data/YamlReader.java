package org.foothold.core.internal.data;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.internal.support.Numbers;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** Turns YAML text into {@link Node}s, with aliases and merge keys resolved. Tags create no Java objects. */
public final class YamlReader {
    private static final int DEEPEST = 40;
    private static final int MOST_VALUES = 200_000;

    private final String source;
    private final boolean hasLines;
    private final Problems problems;
    private int values;

    private YamlReader(String source, boolean hasLines, Problems problems) {
        this.source = source;
        this.hasLines = hasLines;
        this.problems = problems;
    }

    /** Reads a file's text. Problems after which reading can go on are collected; the others are thrown. */
    public static Node readDocument(String source, String text, Problems problems) {
        return new YamlReader(source, true, problems).read(NoBreakSpaces.replaceAfterKeys(text));
    }

    /** Reads one value. Unless it starts like a list, a mapping or a quotation, it is taken as it stands. */
    public static Node readValue(String source, String text, Problems problems) {
        String value = Names.trim(text);
        boolean plain = !value.isEmpty() && "[{\"'".indexOf(value.charAt(0)) < 0;
        return plain
                ? new Node.Scalar(new Place(source, 0), value)
                : new YamlReader(source, false, problems).read(value);
    }

    private Node read(String text) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(DEEPEST);
        options.setMaxAliasesForCollections(MOST_VALUES);
        Composer composer = new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options);
        Node document = new Node.Empty(place(0));
        try {
            while (composer.checkNode()) {
                Node next = convert(composer.getNode(), 0);
                if (document instanceof Node.Empty) {
                    document = next;
                } else if (!(next instanceof Node.Empty)) {
                    problems.add(
                            next.place(),
                            "a second document starts here. Remove the '---' above it, or give each experiment its own file.");
                }
            }
            return document;
        } catch (MarkedYAMLException e) {
            throw syntaxError(e, text);
        } catch (ReaderException e) {
            int line = CharMatcher.is('\n').countIn(text.substring(0, text.indexOf(e.getCodePoint())));
            String code = String.format(Locale.ROOT, "U+%04X", e.getCodePoint());
            throw problems.fatal(
                    place(line), "the character " + code + " is not allowed. Remove it, or save the file as UTF-8.");
        } catch (YAMLException | NumberFormatException e) {
            throw problems.fatal(
                    place(0),
                    "this cannot be read as YAML within the limit of " + DEEPEST + " levels of nesting: "
                            + e.getMessage());
        }
    }

    private InputException syntaxError(MarkedYAMLException error, String text) {
        Mark mark = error.getProblemMark();
        Place place = place(mark == null ? 0 : mark.getLine());
        String problem = String.valueOf(error.getProblem());
        if (problem.contains("TAB")) {
            return problems.fatal(place, "a tab cannot indent YAML. Use spaces.");
        }
        String context = error.getContextMark() == null
                ? ""
                : " (" + error.getContext() + " that starts on line "
                        + (error.getContextMark().getLine() + 1) + ")";
        return problems.fatal(
                place,
                "this is not valid YAML: " + problem + context
                        + ". Check the indentation, the brackets and the space after each colon, and quote text that holds a colon."
                        + NoBreakSpaces.hint(text));
    }

    private Node convert(org.yaml.snakeyaml.nodes.Node node, int depth) {
        Place place = place(node);
        if (depth > DEEPEST) {
            throw problems.fatal(
                    place,
                    "the nesting is deeper than the limit of " + DEEPEST + " levels. Does an alias refer to itself?");
        }
        if (++values > MOST_VALUES) {
            throw problems.fatal(
                    place,
                    "with its aliases expanded, the file has more than the limit of " + Numbers.grouped(MOST_VALUES)
                            + " values.");
        }
        if (node instanceof MappingNode mapping) {
            return convert(mapping, depth);
        }
        if (node instanceof SequenceNode sequence) {
            checkCommas(sequence);
            Stream<Node> items = sequence.getValue().stream().map(item -> convert(item, depth + 1));
            return new Node.Sequence(place, items.toList());
        }
        return node.getTag().equals(Tag.NULL)
                ? new Node.Empty(place)
                : new Node.Scalar(place, Names.trim(((ScalarNode) node).getValue()));
    }

    private Node convert(MappingNode mapping, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        List<Node> merged = new ArrayList<>();
        List<NodeTuple> tuples = mapping.getValue();
        for (int i = 0; i < tuples.size(); i++) {
            NodeTuple tuple = tuples.get(i);
            Place place = place(tuple.getKeyNode());
            Node value = convert(tuple.getValueNode(), depth + 1);
            // Within braces, YAML reads "growth_rate: 0,1" as the value 0 and a further key 1. The two are joined
            // again, so that the message can be about the decimal comma and not about an unknown key.
            while (value instanceof Node.Scalar scalar
                    && i + 1 < tuples.size()
                    && continuesNumber(scalar, tuples.get(i + 1))) {
                value = new Node.Scalar(
                        scalar.place(),
                        scalar.text() + "," + ((ScalarNode) tuples.get(++i).getKeyNode()).getValue());
            }
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                merged.addAll(value.asItems());
            } else if (tuple.getKeyNode() instanceof ScalarNode key) {
                if (i > 0
                        && NoBreakSpaces.isAtStartOf(key.getValue())
                        && tuples.get(i - 1).getValueNode().getTag().equals(Tag.NULL)) {
                    throw problems.fatal(place, "a no-break space cannot indent YAML. Use plain spaces.");
                }
                Node.Entry earlier = entries.putIfAbsent(
                        Names.normal(key.getValue()), new Node.Entry(place, Names.trim(key.getValue()), value));
                if (earlier != null) {
                    problems.add(
                            place,
                            "the key " + Names.quoted(key.getValue()) + " is a duplicate"
                                    + (hasLines ? " of line " + earlier.place().line() : "")
                                    + ". Keep one of the two.");
                }
            } else {
                problems.add(place, "a key must be a name, not a list or a mapping.");
            }
        }
        for (Node defaults : merged) {
            if (defaults instanceof Node.Mapping others) {
                others.entries().forEach(entry -> entries.putIfAbsent(Names.normal(entry.key()), entry));
            } else {
                problems.add(defaults.place(), "'<<' merges a mapping, as in '<<: *name'.");
            }
        }
        return new Node.Mapping(place(mapping), List.copyOf(entries.values()));
    }

    private static boolean continuesNumber(Node.Scalar value, NodeTuple next) {
        return value.text().matches("[+-]?[\\d,]+")
                && startsWithDigit(next.getKeyNode())
                && next.getValueNode().getTag().equals(Tag.NULL);
    }

    /** [0,50] is two numbers. But in [0,1, 0,2] and [20,000], a comma was meant as part of a number. */
    private void checkCommas(SequenceNode sequence) {
        boolean tight = false;
        boolean spaced = false;
        boolean leadingZero = false;
        List<org.yaml.snakeyaml.nodes.Node> items = sequence.getValue();
        for (int i = 1; i < items.size(); i++) {
            org.yaml.snakeyaml.nodes.Node before = items.get(i - 1);
            if (startsWithDigit(before) && items.get(i) instanceof ScalarNode item && startsWithDigit(item)) {
                Mark start = item.getStartMark();
                boolean touches = start.getIndex() == before.getEndMark().getIndex() + 1;
                tight |= touches;
                spaced |= !touches && start.getLine() == before.getStartMark().getLine();
                leadingZero |= touches && item.getValue().matches("0\\d+");
            }
        }
        if ((tight && spaced) || leadingZero) {
            problems.add(
                    place(sequence),
                    "a comma in this list may be part of a number. Write numbers like 0.1 and 20000, with a space after each comma between them.");
        }
    }

    private static boolean startsWithDigit(org.yaml.snakeyaml.nodes.Node node) {
        return node instanceof ScalarNode scalar
                && !scalar.getValue().isEmpty()
                && Character.isDigit(scalar.getValue().charAt(0));
    }

    private Place place(org.yaml.snakeyaml.nodes.Node node) {
        return place(node.getStartMark().getLine());
    }

    private Place place(int lineFromZero) {
        return new Place(source, hasLines ? lineFromZero + 1 : 0);
    }
}
