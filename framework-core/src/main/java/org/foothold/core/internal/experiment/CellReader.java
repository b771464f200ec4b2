package org.foothold.core.internal.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.GenealogySampler;
import org.foothold.api.OffspringModel;
import org.foothold.api.PopulationDynamics;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.input.Node;
import org.foothold.core.internal.input.Place;
import org.foothold.core.internal.input.Problems;
import org.foothold.core.internal.io.Numbers;
import org.foothold.core.internal.syntax.ChoiceShape;

/** Makes the cells of a grid, and checks the keys of each against one another. */
final class CellReader {
    private static final ObjectMapper BINDER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    /** Lets 1/3 be typed as 0.3333333. */
    private static final double SUM_TOLERANCE = 1e-6;

    private final Grid grid;
    private final ModelFactory factory;
    private final Problems problems;
    private final Cell.Origin origin;

    private record GridOrigin(Grid grid, List<String> labelColumns) implements Cell.Origin {
        @Override
        public Place placeOf(int cell, String key) {
            Node.Mapping keys = grid.keys(cell);
            return keys.get(key).orElse(keys).place();
        }
    }

    CellReader(Grid grid, ModelFactory factory, Problems problems) {
        this.grid = grid;
        this.factory = factory;
        this.problems = problems;
        origin = new GridOrigin(grid, grid.columns());
    }

    /** Returns the cell for keys that have the right shapes, or nothing after adding a problem. */
    Optional<Cell> read(int index, Node.Mapping keys, ObjectNode canonical) {
        Function<String, Place> place = key -> keys.get(key).orElse(keys).place();
        Settings settings = BINDER.convertValue(canonical, Settings.class);
        var dynamics =
                factory.spec(PopulationDynamics.class, canonical.path("dynamics"), "dynamics", place.apply("dynamics"));
        var offspring =
                factory.spec(OffspringModel.class, canonical.path("offspring"), "offspring", place.apply("offspring"));
        var genealogy = factory.spec(
                GenealogySampler.class, canonical.path("genealogy"), "genealogy", place.apply("genealogy"));
        var standIn = settings.rescale() == Settings.Rescale.NONE
                ? offspring
                : factory.spec(
                        OffspringModel.class,
                        JsonNodeFactory.instance.objectNode().put(ModelType.NAME_KEY, "poisson"),
                        "rescale",
                        place.apply("rescale"));
        JsonNode founding = canonical.path(Keys.FOUNDERS);
        Optional<Founders> founders = founding.isNumber()
                ? Optional.of(new Founders.Fixed(founding.intValue()))
                : factory.spec(CountDistribution.class, founding, Keys.FOUNDERS, place.apply(Keys.FOUNDERS))
                        .map(Founders.Drawn::new);
        founders.ifPresent(known -> checkSizes(settings, known, place));
        checkOptions(settings, place);
        if (Stream.of(dynamics, offspring, standIn, genealogy, founders).anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        CellModels models = new CellModels(
                dynamics.orElseThrow(), offspring.orElseThrow(), standIn.orElseThrow(), genealogy.orElseThrow());
        return Optional.of(new Cell(
                index,
                grid.labels(index, canonical),
                grid.baseline(index),
                settings,
                founders.orElseThrow(),
                models,
                parameterHash(canonical, models),
                origin));
    }

    private void checkSizes(Settings settings, Founders founders, Function<String, Place> place) {
        String source = "source_size (" + settings.sourceSize() + ")";
        int smallestAtTarget = settings.targetSize();
        if (founders instanceof Founders.Fixed fixed) {
            smallestAtTarget = Math.max(smallestAtTarget, fixed.count());
            if (fixed.count() > settings.sourceSize()) {
                problems.add(
                        place.apply(Keys.FOUNDERS),
                        "founders (" + fixed.count() + ") cannot be more than " + source
                                + ". Take fewer, or enlarge the source.");
            }
        } else if (founders instanceof Founders.Drawn drawn) {
            CountTable table = CountTable.of(drawn.distribution().model());
            double beyond = IntStream.rangeClosed(settings.sourceSize() + 1, table.largest())
                    .mapToDouble(table::probability)
                    .sum();
            if (beyond > SUM_TOLERANCE) {
                problems.add(
                        place.apply(Keys.FOUNDERS),
                        "founders are more than " + source + " with chance " + Numbers.rounded(beyond, 2)
                                + ". Take fewer, or enlarge the source.");
            }
        }
        Map<Integer, Long> arrivals = settings.releases().stream()
                .collect(Collectors.groupingBy(
                        Settings.Release::generation,
                        TreeMap::new,
                        Collectors.summingLong(Settings.Release::individuals)));
        if (founders instanceof Founders.Fixed fixed && fixed.count() <= settings.sourceSize()) {
            arrivals.computeIfPresent(0, (generation, individuals) -> individuals + fixed.count());
        }
        arrivals.forEach((generation, individuals) -> {
            if (individuals > Math.min(settings.sourceSize(), Limits.POPULATION_SIZE)) {
                problems.add(
                        place.apply("releases"),
                        "releases: the release of " + individuals + " individuals in generation " + generation
                                + (generation == 0 ? ", with the founders," : "") + " is larger than "
                                + (individuals > settings.sourceSize()
                                        ? source
                                        : "the limit of " + Numbers.grouped(Limits.POPULATION_SIZE))
                                + ". Release fewer.");
            }
        });
        if (!settings.sampleSize().isAll() && settings.sampleSize().most() > smallestAtTarget) {
            problems.add(
                    place.apply("sample_size"),
                    "sample_size (" + settings.sampleSize().most()
                            + ") is larger than the population may be when it reaches target_size ("
                            + settings.targetSize() + "). Sample fewer, or write 'sample_size: all'.");
        }
    }

    private void checkOptions(Settings settings, Function<String, Place> place) {
        double sum = settings.environment().stream()
                .mapToDouble(Settings.Condition::probability)
                .sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            problems.add(
                    place.apply("environment"),
                    "environment: the probabilities sum to " + Numbers.rounded(sum, 9) + ", but must sum to 1.");
        }
        for (Settings.ExportFormat format : List.of(Settings.ExportFormat.MS, Settings.ExportFormat.VCF)) {
            if (settings.export().contains(format) && settings.mutationRate() == null) {
                problems.add(
                        place.apply("export"),
                        "export: " + ChoiceShape.word(format)
                                + " holds mutations. Add a mutation_rate, such as 2.5e-5.");
            }
        }
    }

    private static long parameterHash(ObjectNode canonical, CellModels models) {
        ObjectNode identity = canonical.objectNode().setAll(canonical);
        identity.remove(Keys.OF_OUTPUT).remove(List.of(Keys.FOUNDERS, "conditioning"));
        identity.set("dynamics", models.dynamics().identity());
        identity.set("offspring", models.offspring().identity());
        identity.set("genealogy", models.genealogy().identity());
        return Hashing.sha256().hashString(Labels.of(identity), UTF_8).asLong();
    }
}
