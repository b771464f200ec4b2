package org.foothold.core.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** A cell's population over time: how it reproduces, who arrives when, and when it is sampled. Threads may share it. */
public final class PopulationProcess {
    private final Parameters parameters;
    private final OneStepLaw step;
    private final int target;
    private final CountBand[] arrivals;

    /** All that a process depends on. Cells that differ in nothing else, such as their founders, share one. */
    public record Parameters(
            OneStepLaw.Parameters step,
            int targetSize,
            List<Settings.Release> releases,
            double survival,
            int sampleAfter) {
        public static Parameters of(Cell cell) {
            Settings settings = cell.settings();
            return new Parameters(
                    OneStepLaw.Parameters.of(cell),
                    settings.endpoint().size(),
                    settings.releases(),
                    settings.released().survival(),
                    settings.endpoint() instanceof Endpoint.Target target ? target.sampleAfter() : 0);
        }
    }

    /** Returns the features of whatever works from a process and its {@link Founding}, with some {@code more} of its own. */
    public static Set<Feature> featuresWith(Feature... more) {
        Set<Feature> features = EnumSet.of(
                Feature.DRAWN_FOUNDERS,
                Feature.RELEASES,
                Feature.RELEASE_DEATHS,
                Feature.UNSUITABLE_SITES,
                Feature.ENVIRONMENT,
                Feature.GENEALOGY_WITHOUT_FAMILIES);
        features.addAll(List.of(more));
        return features;
    }

    public PopulationProcess(Parameters parameters, OneStepLaw step) {
        this.parameters = parameters;
        this.step = step;
        target = scale().atLeast(parameters.targetSize());
        NavigableMap<Integer, Map<Double, Integer>> released = new TreeMap<>(Map.of(0, new TreeMap<>()));
        for (Settings.Release release : parameters.releases()) {
            if (release.individuals() > 0) {
                released.computeIfAbsent(release.time(), time -> new TreeMap<>())
                        .merge(
                                requireNonNullElse(release.survival(), parameters.survival()),
                                release.individuals(),
                                Integer::sum);
            }
        }
        arrivals = new CountBand[released.lastKey() + 1];
        Arrays.fill(arrivals, CountBand.NONE);
        released.forEach((generation, bySurvival) -> arrivals[generation] = bySurvival.entrySet().stream()
                .map(group -> CountBand.survivors(group.getValue(), group.getKey()))
                .reduce(CountBand::plus)
                .orElse(CountBand.NONE)
                .map(scale()::nearest));
    }

    public Parameters parameters() {
        return parameters;
    }

    public OneStepLaw step() {
        return step;
    }

    public Scale scale() {
        return parameters.step().scale();
    }

    /** Returns the size at which the population is established, the paper's z. */
    public int target() {
        return target;
    }

    public int sampleAfter() {
        return parameters.sampleAfter();
    }

    /** Returns the generation of the last release, or 0 if there is none. */
    public int lastRelease() {
        return arrivals.length - 1;
    }

    /** Returns how many of those released in a generation survive their release. The founders are not counted. */
    public CountBand arrivals(int generation) {
        return generation < arrivals.length ? arrivals[generation] : CountBand.NONE;
    }
}
