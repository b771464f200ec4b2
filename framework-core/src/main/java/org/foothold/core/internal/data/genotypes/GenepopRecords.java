package org.foothold.core.internal.data.genotypes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;
import org.jspecify.annotations.Nullable;

/** One pass through a GENEPOP file, which tells its heading, its lines of "Pop" and its individuals apart. */
final class GenepopRecords {
    private static final Pattern POP = Pattern.compile("(?i)pop(?:ulation)?(?![a-z])[\\h\"_:.-]*+([^,]*+)");
    private static final Pattern INDIVIDUAL = Pattern.compile("[^,]*+,[\\h,;\"]*+(?:\\d++|NA)(?:[\\h,;\"]|$)");
    private static final int LONGEST_HEADING = 100_000_000;

    /**
     * An individual, whose genotypes may have taken several lines.
     *
     * @param population counted from 0
     */
    record Entry(Line line, String name, int population, List<String> genotypes) {}

    private final GenotypeText text;
    private final Consumer<Entry> action;
    private final List<Line> heading = new ArrayList<>();
    private final List<String> populationNames = new ArrayList<>();
    private long headingLength;
    private @Nullable Entry current;

    private GenepopRecords(GenotypeText text, Consumer<Entry> action) {
        this.text = text;
        this.action = action;
    }

    /** Passes on each individual. */
    static GenepopRecords read(GenotypeText text, Consumer<Entry> action) {
        GenepopRecords records = new GenepopRecords(text, action);
        text.forEachLineFrom(1, records::accept);
        records.finishIndividual();
        return records;
    }

    /** Tells whether the text has a "Pop", as only GENEPOP has. */
    static boolean hasPopulation(GenotypeText text) {
        AtomicReference<@Nullable Line> last = new AtomicReference<>();
        return text.firstLine(line -> {
                    Line previous = last.getAndSet(line);
                    return previous != null && startPopulation(previous, line);
                })
                .isPresent();
    }

    /** Tells whether the lines are a "Pop" and its first individual. A locus may have a name like Pop1 too. */
    private static boolean startPopulation(Line first, Line second) {
        String name = first.number() > 1 ? populationName(first).orElse(null) : null;
        return name != null
                && (name.isEmpty() || INDIVIDUAL.matcher(second.text()).lookingAt());
    }

    /** Returns the lines above the first "Pop". */
    List<Line> heading() {
        return heading;
    }

    /** Returns what follows each "Pop" on its line, which is mostly nothing. */
    List<String> populationNames() {
        return populationNames;
    }

    private void accept(Line line) {
        if (populationNames.isEmpty()) {
            if (heading.isEmpty() || !startPopulation(heading.get(heading.size() - 1), line)) {
                addToHeading(line);
                return;
            }
            populationNames.add(
                    populationName(heading.remove(heading.size() - 1)).orElseThrow());
        }
        Optional<String> population = populationName(line);
        int comma = GenotypeText.PADDING.trimTrailingFrom(line.text()).indexOf(',');
        if (population.isPresent()) {
            if (current == null) {
                text.note("the 'Pop' above that on line " + line.number()
                        + " has no individuals, and does not count as a population.");
                populationNames.remove(populationNames.size() - 1);
            }
            finishIndividual();
            populationNames.add(population.get());
        } else if (comma >= 0) {
            finishIndividual();
            String name = GenotypeText.PADDING.trimFrom(line.text().substring(0, comma));
            List<String> genotypes = new Line(line.place(), line.text().substring(comma)).words();
            current = new Entry(line, name, populationNames.size() - 1, new ArrayList<>(genotypes));
        } else if (current != null
                && line.text().indexOf(',') < 0
                && line.words().stream().allMatch(GenepopDigits::isGenotype)) {
            current.genotypes().addAll(line.words());
            PanelLimits.check(line.place(), current.genotypes().size(), 1);
        } else {
            throw line.refusal(
                    "this is neither 'Pop' nor an individual, which has a name, a comma and then its genotypes");
        }
    }

    private void addToHeading(Line line) {
        heading.add(line);
        headingLength += line.text().length();
        // The title and the first "Pop" are no loci.
        PanelLimits.check(line.place(), heading.size() - 2, 1);
        PanelLimits.check(line.place(), headingLength, LONGEST_HEADING, "characters above the first 'Pop'");
    }

    private void finishIndividual() {
        if (current != null) {
            action.accept(current);
            current = null;
        }
    }

    private static Optional<String> populationName(Line line) {
        Matcher pop = POP.matcher(GenotypeText.PADDING.trimFrom(line.text()));
        if (!pop.matches()) {
            return Optional.empty();
        }
        // "Pop1 0101 0102" is an individual that has lost its comma.
        List<String> words = line.words();
        boolean hasGenotypes = words.size() > (words.get(0).matches("(?i)pop(ulation)?[_:.-]*") ? 2 : 1)
                && words.stream().skip(1).allMatch(GenepopDigits::isGenotype);
        return hasGenotypes ? Optional.empty() : Optional.of(pop.group(1));
    }
}
