package org.foothold.core.internal.model;

import static java.util.Objects.requireNonNullElse;

import com.google.common.hash.Hashing;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.MarkerModel;
import org.foothold.api.SiteMarkerModel;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.jspecify.annotations.Nullable;

/**
 * One combination of a scenario and swept values.
 *
 * @param index counted from 0
 * @param labels its value in each of the experiment's label columns
 * @param baseline the index of the cell that it is compared with
 * @param parameterHash of the keys that shape its populations, from which its random numbers are derived
 * @param uncertainty the parameter sets over which its results are averaged. Its own values are then those of the central set.
 */
public record Cell(
        int index,
        List<String> labels,
        OptionalInt baseline,
        Settings settings,
        Founders founders,
        CellModels models,
        long parameterHash,
        Origin origin,
        @Nullable ParameterTable uncertainty) {
    private static final int USUAL_SOURCE = 10_000;

    /**
     * Where a cell was written.
     *
     * @param keys as the file has them for this cell
     * @param given those of the top-level keys that differ from their defaults
     * @param reader reads the cell again with a parameter set, or throws an {@code InputException}
     */
    public record Origin(
            List<String> labelColumns, Node.Mapping keys, Set<String> given, Function<ParameterSet, Cell> reader) {
        public Place placeOf(String key) {
            return keys.get(key).orElse(keys).place();
        }
    }

    /**
     * Returns the cell as it was written, but with the values of {@code set} and without any uncertainty. Threads may call
     * this at once.
     *
     * @throws org.foothold.core.InputException if a key or a model refuses them
     */
    public Cell with(ParameterSet set) {
        return origin.reader.apply(set);
    }

    public boolean isUncertain() {
        return uncertainty != null;
    }

    /** Returns the parameter sets over which its results are averaged: none, if it is certain. */
    public List<ParameterSet> parameterSets() {
        return uncertainty == null ? List.of() : uncertainty.sets();
    }

    public Cell withUncertainty(ParameterTable table) {
        return new Cell(
                index, labels, baseline, settings, founders, models, parameterHash ^ table.hash(), origin, table);
    }

    /** Returns this cell with {@code count} founders, in each of its parameter sets too. */
    public Cell withFounders(int count) {
        return changed(UnaryOperator.identity(), drawn -> new Founders.Fixed(count));
    }

    /** Returns this cell with the settings that {@code change} makes of its own, in each of its parameter sets too. */
    public Cell withSettings(UnaryOperator<Settings> change) {
        return changed(change, UnaryOperator.identity());
    }

    private Cell changed(UnaryOperator<Settings> ofSettings, UnaryOperator<Founders> ofFounders) {
        Origin changed = new Origin(
                origin.labelColumns,
                origin.keys,
                origin.given,
                origin.reader.andThen(cell -> cell.changed(ofSettings, ofFounders)));
        return new Cell(
                index,
                labels,
                baseline,
                ofSettings.apply(settings),
                ofFounders.apply(founders),
                models,
                parameterHash,
                changed,
                uncertainty);
    }

    public Endpoint endpoint() {
        return settings.endpoint();
    }

    public boolean has(Feature feature) {
        return feature.isAskedForBy(this);
    }

    /** Returns what it asks of an engine. */
    public List<Feature> features() {
        return Stream.of(Feature.values()).filter(this::has).toList();
    }

    /** Returns the first of its features that is not among the {@code supported} ones. */
    public Optional<Feature> firstUnsupported(Set<Feature> supported) {
        return features().stream()
                .filter(feature -> !supported.contains(feature))
                .findFirst();
    }

    /** Returns the number from which, with the seed, its random streams are derived. Other cells do not affect it. */
    public long stream() {

        return Hashing.sha256()
                .newHasher()
                .putLong(parameterHash)
                .putInt(founders instanceof Founders.Fixed fixed ? fixed.count() : 0)
                .hash()
                .asLong();
    }

    /**
     * Returns the size of the source in which genealogies end. Where the cell has none, any will do: nothing that is
     * reported depends on it then.
     */
    public int sourceSize() {
        return requireNonNullElse(
                settings.sourceSize(), Math.max(USUAL_SOURCE + sourceSample(), (int) Math.ceil(meanFounders())));
    }

    /** Returns its markers, unless they need a source that it does not have, or it is a step of a plan. */
    public Optional<ModelSpec<MarkerModel>> markers() {
        return Optional.ofNullable(models.markers())
                .filter(spec -> !settings.forPlan()
                        && (settings.hasSource() || !spec.model().needsSource()));
    }

    /** Tells whether it has markers with variable sites, and so a frequency spectrum. */
    public boolean hasSites() {
        return markers().filter(spec -> spec.model() instanceof SiteMarkerModel).isPresent();
    }

    /** Returns the mutation rate of its markers, or NaN if there is none. */
    public double mutationRate() {
        return markers().map(spec -> spec.model().mutationRate()).orElse(Double.NaN);
    }

    /** Returns how many individuals of the source are sampled: none, if nothing is known of the source. */
    public int sourceSample() {
        return settings.hasSource() || markers().isPresent() ? settings.sourceSampleSize() : 0;
    }

    public double meanFounders() {
        return founders instanceof Founders.Drawn drawn ? drawn.table().mean() : ((Founders.Fixed) founders).count();
    }

    /** Returns the types of all models that it uses. */
    public List<ModelType> modelTypes() {
        Stream<ModelSpec<?>> founding =
                founders instanceof Founders.Drawn drawn ? Stream.of(drawn.distribution()) : Stream.of();
        return Stream.concat(models.all(), founding)
                .flatMap(spec -> spec.types().stream())
                .distinct()
                .toList();
    }

    /** Returns where a top-level key has its value for this cell. */
    public Place placeOf(String key) {
        return origin.placeOf(key);
    }

    /** Tells whether it has a top-level key with another value than the default. */
    public boolean isGiven(String key) {
        return origin.given.contains(key);
    }

    /** Names the cell, for messages. */
    @Override
    public String toString() {
        return describe(index, origin.labelColumns(), labels);
    }

    public static String describe(int index, List<String> columns, List<String> labels) {
        String values = IntStream.range(0, labels.size())
                .mapToObj(i -> columns.get(i) + "=" + labels.get(i))
                .collect(Collectors.joining(", "));
        return "cell " + (index + 1) + (values.isEmpty() ? "" : " (" + values + ")");
    }
}
