package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.support.Limits;

/** Reads an experiment file for a fit. It throws one {@code InputException} that lists all problems. */
public final class FitReader {

    /** The number of other positions that are tried if the models refuse the middle of the ranges. */
    private static final int GUESSES = 200;

    private final List<RivalModel> models = new ArrayList<>();

    private final Overrides overrides;

    private FitReader(Overrides overrides) {
        this.overrides = overrides;
    }

    /** Tells whether a file has data to fit. */
    public static boolean hasData(Path file, List<String> assignments, Catalog catalog) {
        Node.Mapping root = new ExperimentReader(file, catalog).parse(assignments);
        return Stream.concat(
                        Stream.of(root),
                        Key.SCENARIOS.mappingIn(root).entries().stream().map(Node.Entry::value))
                .flatMap(Change::allIn)
                .anyMatch(change -> change.topKey().equals(Key.OBSERVED.word()));
    }

    /** Reads a file, with overrides of the form KEY=VALUE. */
    public static FitExperiment read(Path file, List<String> assignments, Catalog catalog) {
        ExperimentReader reader = new ExperimentReader(file, catalog);
        Node.Mapping typed = reader.parse(assignments);
        reader.noteIgnored(
                typed,
                change -> change.has(Key.Rule.IGNORED_BY_FIT) && change.has(Key.Rule.OF_EXPERIMENT),
                keys -> "A fit ignores " + keys + ", which fitted.yaml leaves out.");
        reader.noteIgnored(
                typed,
                change -> change.topKey().equals(Key.UNCERTAINTY.word()),
                key -> "A fit ignores " + key
                        + ", and fitted.yaml leaves it out: no value of its table is used. Give each of its keys a value, or a range under 'estimate'.");
        Node.Mapping root = ExperimentReader.withoutIgnored(typed, Key.Rule.IGNORED_BY_FIT);
        boolean foundersMatter =
                Key.OBSERVED.mappingIn(root).get(DataKeys.GENOTYPES).isPresent();
        Optional<Node> founderSweep =
                foundersMatter ? Optional.empty() : Key.SWEEP.mappingIn(root).get(Key.FOUNDERS.word());
        FitReader fit = new FitReader(reader.overrides());
        Experiment experiment =
                reader.resolve(foundersMatter ? root : ExperimentReader.withoutFounderSweep(root), fit::readModel);

        return new FitExperiment(
                experiment,
                fit.models,
                reader.factory().tables(),
                reader.factory().genotypes(),
                founderSweep,
                Documents.resolved(experiment.name(), root, JsonNodeFactory.instance.objectNode()),
                catalog);
    }

    private Optional<CellReader.Read> readModel(CellReader reader, int index) {
        Problems problems = reader.problems();
        Grid grid = reader.grid();
        Node.Mapping written = grid.keys(index).without(Key.UNCERTAINTY.word());
        if (grid.size() > Limits.RIVAL_MODELS) {
            throw problems.fatal(
                    written.place(),
                    "the scenarios and the sweep give " + grid.size() + " models to fit, but the limit is "
                            + Limits.RIVAL_MODELS + ". Compare fewer.");
        }
        int before = problems.count();
        JsonNode observed = readObserved(written, problems);
        if (IntStream.range(0, grid.size())
                .allMatch(cell -> grid.keys(cell).get(Key.ESTIMATE.word()).isEmpty())) {
            problems.add(
                    written.place(),
                    "estimate is missing. Give each key that is to be fitted its range, as in"
                            + " 'estimate: {dynamics.growth_rate: {from: 0, to: 3}}'.");
        }
        List<EstimatedKey> keys = new EstimateReader(grid, index, observed, reader.factory(), problems).read(written);
        if (problems.count() > before) {
            return Optional.empty();
        }
        Set<String> notes = reader.factory().notes();
        for (EstimatedKey key : keys) {
            if (overrides.sets(key.key())) {
                notes.add("--set gives only a first guess of " + key.key()
                        + ", which is estimated. To fix it, remove it from 'estimate'.");
            }
        }
        double[] guess = guess(reader, index, written, keys);
        Node.Mapping complete = withValues(written, keys, guess);
        Optional<CellReader.Read> read = reader.read(index, withPlaceholders(complete));
        // The fitted experiment keeps the markers, and so needs a copy of any file that they open.
        written.get(Key.MARKERS.word()).ifPresent(markers -> {
            Change restored = Change.of(markers.place(), Key.MARKERS.word(), markers);
            reader.forVariant().read(index, restored.applyTo(withPlaceholders(complete)));
        });
        read.map(CellReader.Read::cell).ifPresent(cell -> {
            RivalModel model =
                    new RivalModel(name(cell), cell, keys, guess, observed, founded(reader, index, complete), written);
            checkLeftOpen(model, problems);
            models.add(model);
        });
        return read;
    }

    /** Genotypes alone can tell nothing about a key that every founded population has a value for. */
    private static void checkLeftOpen(RivalModel model, Problems problems) {
        boolean onlyGenotypes = model.observed().size() == 1 && !model.founded().isEmpty();
        for (EstimatedKey key : model.keys()) {
            if (onlyGenotypes && model.founded().stream().allMatch(each -> each.sets(key.key()))) {
                problems.add(
                        model.placeOf(DataKeys.GENOTYPES),
                        key.key() + " is estimated, but every entry of 'founded' sets it. Keep one of the two.");
            }
        }
    }

    private static JsonNode readObserved(Node.Mapping keys, Problems problems) {
        Node observed = keys.get(Key.OBSERVED.word()).orElse(null);
        if (observed == null
                || (observed instanceof Node.Mapping mapping
                        && mapping.entries().isEmpty())) {
            throw problems.fatal(
                    keys.place(),
                    "there are no data to fit. Add them, as in 'observed: {steps: {file: counts.csv, before: N0, after: N1}}'.");
        }
        return DataKeys.OBSERVATIONS.readPresent(observed, Key.OBSERVED.word(), problems);
    }

    /** Returns the first position that can be read. If none can, it is the middle, whose problems are then reported. */
    private static double[] guess(CellReader reader, int index, Node.Mapping written, List<EstimatedKey> keys) {
        double[] middle = keys.stream().mapToDouble(key -> 0.5).toArray();
        JsonNode typed = Documents.plain(written);
        double[] ofFile = keys.stream()
                .mapToDouble(key -> {
                    JsonNode value =
                            Change.of(written.place(), key.key(), written).valueIn(typed);
                    return value.isNumber() ? key.positionOf(Math.max(key.from(), value.doubleValue())) : 0.5;
                })
                .toArray();
        return Stream.concat(Stream.of(ofFile, middle), EstimatedKey.spread(keys.size(), GUESSES).stream())
                .filter(position -> reader.forVariant()
                        .read(index, withPlaceholders(withValues(written, keys, position)))
                        .isPresent())
                .findFirst()
                .orElse(middle);
    }

    private static Node.Mapping withValues(Node.Mapping written, List<EstimatedKey> keys, double[] position) {
        Place place = written.get(Key.ESTIMATE.word()).orElse(written).place();
        Node.Mapping values = Change.applyAll(
                new ParameterSet(place, EstimatedKey.setAt(keys, position).values()),
                written.without(Key.with(Key.Rule.IGNORED_BY_FIT)));
        return Change.of(place, "sample_size", "all").applyTo(values);
    }

    /** A cell must have founders and a target, though counts need neither. */
    private static Node.Mapping withPlaceholders(Node.Mapping keys) {
        Node.Mapping complete = keys;
        for (String key : List.of(Key.FOUNDERS.word(), Key.TARGET_SIZE.word())) {
            if (keys.get(key).isEmpty()) {
                complete = Change.of(keys.place(), key, "1").applyTo(complete);
            }
        }
        return complete;
    }

    private static List<RivalModel.Founded> founded(CellReader reader, int index, Node.Mapping keys) {
        List<Node> entries = Key.OBSERVED
                .mappingIn(keys)
                .get(DataKeys.GENOTYPES)
                .flatMap(genotypes -> genotypes.asMappingOf(DataKeys.FOUNDED).get(DataKeys.FOUNDED))
                .map(Node::asItems)
                .orElse(List.of());
        List<RivalModel.Founded> founded = new ArrayList<>();
        for (Node entry : entries) {
            Node.Mapping own = keys;
            Map<String, Object> known = new TreeMap<>();
            Node.Mapping settings = entry.asMappingOf(DataKeys.POPULATION).without(DataKeys.POPULATION);
            for (Change change : Change.byKeyIn(settings)) {
                own = change.applyTo(own);
                known.put(change.key(), Axis.comparable(change.value()));
            }
            reader.read(index, new Node.Mapping(entry.place(), own.entries()))
                    .ifPresent(read -> founded.add(new RivalModel.Founded(read.cell(), known, settings)));
        }
        return founded;
    }

    private static String name(Cell cell) {
        List<String> columns = cell.origin().labelColumns();
        return IntStream.range(0, columns.size())
                .mapToObj(i -> (columns.get(i).equals(Experiment.SCENARIO) ? "" : columns.get(i) + "=")
                        + cell.labels().get(i))
                .collect(Collectors.joining(", "));
    }
}
