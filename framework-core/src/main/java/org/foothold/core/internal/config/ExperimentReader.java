package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ForwardingList;
import com.google.common.collect.Streams;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.config.syntax.UnknownKeys;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.data.TextFile;
import org.foothold.core.internal.data.YamlReader;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.FigureOptions;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.Limits;

/** Reads and checks one experiment file. It throws one {@link InputException} that lists all problems. */
public final class ExperimentReader {

    private final Path file;
    private final Catalog catalog;
    private final Problems problems = new Problems();
    private final Overrides overrides = new Overrides(problems);
    private final List<String> notes = new ArrayList<>();
    private final ModelFactory factory;

    ExperimentReader(Path file, Catalog catalog) {
        this.file = file;
        this.catalog = catalog;
        factory = new ModelFactory(catalog, file, problems);
    }

    /** Reads a file, with overrides of the form KEY=VALUE. */
    public static Experiment read(Path file, List<String> assignments, Catalog catalog) {
        ExperimentReader reader = new ExperimentReader(file, catalog);
        return reader.resolve(reader.parse(assignments), new UncertaintyReader(reader.overrides, Set.of())::read);
    }

    /** Reads a file whose founder number is to be found: it need not give one, and a sweep of it is dropped. */
    public static Experiment readWithoutFounders(Path file, List<String> assignments, Catalog catalog) {
        ExperimentReader reader = new ExperimentReader(file, catalog);
        Node.Mapping typed = reader.parse(assignments);
        reader.noteIgnored(
                typed,
                change -> change.has(Key.Rule.IGNORED_BY_PLAN),
                keys -> "A plan ignores " + keys + ". Only a run uses that.");
        Node.Mapping root = withoutIgnored(typed, Key.Rule.IGNORED_BY_PLAN);
        return reader.resolve(
                Change.of(root.place(), Key.FOUNDERS.word(), "1").applyTo(withoutFounderSweep(root)),
                new UncertaintyReader(reader.overrides, Set.of(Key.FOUNDERS.word()))::read);
    }

    /** Returns {@code root} without those keys of the whole experiment that a command ignores by {@code rule}. */
    static Node.Mapping withoutIgnored(Node.Mapping root, Key.Rule rule) {
        return root.without(Key.with(rule).stream()
                .filter(key -> Key.has(key, Key.Rule.OF_EXPERIMENT))
                .toList());
    }

    /** Adds a note, which {@code wording} makes of their names, if the file, a scenario or the sweep has {@code ignored} keys. */
    void noteIgnored(Node.Mapping root, Predicate<Change> ignored, UnaryOperator<String> wording) {
        List<String> keys = Streams.concat(
                        Stream.of(root),
                        root.get(Key.SWEEP.word()).stream(),
                        Key.SCENARIOS.mappingIn(root).entries().stream().map(Node.Entry::value))
                .flatMap(Change::allIn)
                .filter(ignored)
                .map(Change::topKey)
                .distinct()
                .toList();
        if (!keys.isEmpty()) {
            notes.add(wording.apply(String.join(", ", keys)));
        }
    }

    /** Reads {@code yaml} as if it stood in {@code file}, against which its paths are resolved. */
    static Experiment readText(String yaml, Path file, Catalog catalog) {
        ExperimentReader reader = new ExperimentReader(file, catalog);
        return reader.resolve(reader.parse(yaml, List.of()), new UncertaintyReader(reader.overrides, Set.of())::read);
    }

    static Node.Mapping withoutFounderSweep(Node.Mapping root) {
        if (!(root.get(Key.SWEEP.word()).orElse(null) instanceof Node.Mapping sweep)) {
            return root;
        }
        List<Node.Entry> others = sweep.entries().stream()
                .filter(entry -> !Change.of(entry).topKey().equals(Key.FOUNDERS.word()))
                .toList();
        return root.with(new Node.Entry(root.place(), Key.SWEEP.word(), new Node.Mapping(sweep.place(), others)));
    }

    ModelFactory factory() {
        return factory;
    }

    Overrides overrides() {
        return overrides;
    }

    /** Returns the file's keys with the overrides. */
    Node.Mapping parse(List<String> assignments) {
        TextFile text;
        try {
            text = TextFile.read(file, Limits.FILE_MEGABYTES);
        } catch (IllegalArgumentException e) {
            throw new InputException("Cannot read the experiment: " + e.getMessage(), e);
        }
        text.note().ifPresent(notes::add);
        return parse(text.text(), assignments);
    }

    private Node.Mapping parse(String yaml, List<String> assignments) {
        Node document = YamlReader.readDocument(file.toString(), yaml, problems);
        if (!(document instanceof Node.Mapping mapping)) {
            throw problems.fatal(
                    document.place(),
                    (document instanceof Node.Empty ? "the file is empty" : "this is no experiment")
                            + ". An experiment is a list of lines such as 'founders: 15'; see examples/paper.yaml.");
        }
        Node.Mapping root = withDefaults(mapping);
        for (String assignment : assignments) {
            root = overrides.apply(root, assignment);
        }
        return root;
    }

    /** Comes before all changes, so that one such as genealogy.shared_pedigree can reach into a default model. The default offspring model has no keys, and a life history leaves no room for it. */
    private Node.Mapping withDefaults(Node.Mapping typed) {
        Node.Mapping root = typed;
        for (Field field : Key.ofCell(catalog, List.of()).fields()) {
            if (field.shape() instanceof ModelShape
                    && !field.byDefault().isEmpty()
                    && !field.key().equals(Key.OFFSPRING.word())
                    && typed.get(field.key()).isEmpty()) {
                Node value = YamlReader.readValue(file.toString(), field.byDefault(), problems);
                root = root.with(new Node.Entry(typed.place(), field.key(), value));
            }
        }
        return root;
    }

    /** Checks the keys and makes the cells, each by a function that is given its index. */
    Experiment resolve(Node.Mapping typed, BiFunction<CellReader, Integer, Optional<CellReader.Read>> readCell) {
        FieldsShape shape = Key.ofCell(catalog, List.of());
        // Reads on under the names that were probably meant, to avoid false errors.
        List<String> known = Stream.of(Key.values()).map(Key::word).toList();
        Node.Mapping root = new UnknownKeys(shape, known, "", problems).mend(typed);
        String name = readField(root, Key.NAME.field(catalog, false))
                .map(JsonNode::asText)
                .orElse(MoreFiles.getNameWithoutExtension(file));
        OptionalLong seed = readField(root, Key.SEED.field(catalog, false)).stream()
                .mapToLong(JsonNode::longValue)
                .findFirst();
        Grid grid = new Grid(root, problems);
        if (grid.size() == 0) {
            shape.fields().forEach(field -> readField(grid.unsweptKeys(), field));
        }
        CellReader cellReader = new CellReader(grid, factory, problems);

        List<Cell> cells = new ArrayList<>();
        Hasher fingerprint = Hashing.sha256().newHasher().putBytes(Json.sorted(grid.columns()));
        ObjectNode shared = JsonNodeFactory.instance.objectNode();
        for (int index = 0; index < grid.size(); index++) {
            readCell.apply(cellReader, index).ifPresent(read -> {
                Cell cell = read.cell();
                keepShared(shared, read.canonical(), cells.isEmpty());
                cells.add(cell);
                fingerprint
                        .putBytes(Json.sorted(List.of(cell.labels(), read.canonical())))
                        .putInt(cell.baseline().orElse(-1));
                Optional.ofNullable(cell.uncertainty()).ifPresent(table -> fingerprint.putLong(table.hash()));
            });
        }
        FigureOptions figures = FigureOptionsReader.read(root, grid, cells, problems);
        problems.throwIfAny();
        notes.addAll(overrides.notes());
        notes.addAll(factory.notes());
        return new Experiment(
                name,
                seed,
                grid.columns(),
                cells,
                figures,
                Documents.resolved(name, root, shared),
                fingerprint.hash().toString(),
                List.copyOf(factory.used()),
                factory.tables().checksums(),
                factory.genotypes().opened(),
                withTableNotes(List.copyOf(notes), factory.tables()));
    }

    /**
     * Returns a read-only view of the notes, followed by those of the tables. It is a view because a model may put off
     * reading its table until it is first used, in the checks before a run.
     */
    private static List<String> withTableNotes(List<String> notes, TableFiles tables) {
        return new ForwardingList<>() {
            @Override
            protected List<String> delegate() {
                return Stream.concat(notes.stream(), tables.notes().stream()).toList();
            }
        };
    }

    private Optional<JsonNode> readField(Node.Mapping keys, Field field) {
        return keys.get(field.key()).map(value -> field.shape().readPresent(value, field.key(), problems));
    }

    private static void keepShared(ObjectNode shared, ObjectNode canonical, boolean first) {
        if (first) {
            shared.setAll(canonical);
        }
        shared.properties().removeIf(entry -> !entry.getValue().equals(canonical.get(entry.getKey())));
    }
}
