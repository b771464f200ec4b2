package org.foothold.core.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.api.CountTable;
import org.foothold.core.internal.support.Numbers;

/**
 * The ways in which a population can start.
 *
 * <p>A group of founders usually starts a population of its own size. After rescaling its size lies between two whole
 * numbers, and the paper mixes the two in fixed proportion among the populations that succeed.
 */
public final class Founding {

    private final List<Group> groups = new ArrayList<>();
    private final CountTable chances;
    private final double suitableSites;

    /**
     * A possible number of founders.
     *
     * @param founders the census number, before any rescaling. Where some die on release, a group is a number of
     *     survivors, and this is the mean number of founders that leaves those survivors.
     * @param size the smaller of the two sizes of generation 0
     * @param shareLarger the share of the larger one, {@code size + 1}
     */
    public record Group(double founders, double probability, int size, double shareLarger) {
        public int drawSize(RandomGenerator random) {
            return shareLarger > 0 && random.nextDouble() < shareLarger ? size + 1 : size;
        }

        /** Tells whether the two sizes are mixed in fixed proportion. They cannot be if the smaller is nobody. */
        public boolean isMixed() {
            return shareLarger > 0 && size > 0;
        }
    }

    public Founding(Cell cell, PopulationProcess process) {
        suitableSites = cell.settings().suitableSites();
        Scale scale = process.scale();
        if (cell.founders() instanceof Founders.Fixed fixed && scale.exactly(fixed.count()) < 1) {
            throw new NoResult("cannot be rescaled: fewer founders (" + fixed.count() + ") than the drift strength c = "
                    + Numbers.rounded(scale.divisor(), 6));
        }
        // A release into generation 0 counts with the founders, unless it has a survival of its own, or rescaling
        // rounds the two differently.
        boolean apart = scale.divisor() != 1
                || cell.settings().releases().stream()
                        .anyMatch(release -> release.time() == 0 && release.survival() != null);
        CountBand others = apart ? process.arrivals(0) : CountBand.NONE;
        for (Survivors survivors :
                Survivors.of(cell, apart ? 0 : cell.settings().releasedIn(0))) {
            add(survivors, scale, others);
        }
        groups.sort(Comparator.comparingInt(Group::size));
        chances = CountTable.ofWeights(
                groups.stream().mapToDouble(Group::probability).toArray());
    }

    /** Adds a group for each number of others who can join these survivors. */
    private void add(Survivors survivors, Scale scale, CountBand others) {
        double scaled = scale.exactly(survivors.count());
        for (int more = others.first(); more <= others.last(); more++) {
            double chance = survivors.probability() * others.probability(more);
            if (chance > 0) {
                groups.add(new Group(survivors.founders(), chance, (int) scaled + more, scaled - Math.floor(scaled)));
            }
        }
    }

    /** Returns the groups, from the smallest up. */
    public List<Group> groups() {
        return groups;
    }

    /** Returns the sizes that generation 0 can have. */
    public IntStream sizes() {
        return groups.stream()
                .flatMapToInt(
                        group -> IntStream.rangeClosed(group.size(), group.size() + (group.shareLarger() > 0 ? 1 : 0)));
    }

    /** Returns the chance that the site can hold the species. One that cannot holds nobody, from the start. */
    public double suitableSites() {
        return suitableSites;
    }

    public boolean drawSuitableSite(RandomGenerator random) {
        return suitableSites == 1 || random.nextDouble() < suitableSites;
    }

    /** Throws {@link NoResult} if it is plain, with no search, that no population can reach the target and be sampled. */
    public void requirePossible(PopulationProcess process) {
        if (suitableSites == 0) {
            throw NoResult.impossible("no site is suitable");
        }
        if (process.parameters().survival() == 0
                && IntStream.rangeClosed(0, process.lastRelease())
                        .allMatch(time -> process.arrivals(time).last() == 0)) {
            throw NoResult.impossible("nobody survives the release");
        }
        boolean barren = sizes().allMatch(size -> (size < process.target() || process.sampleAfter() > 0)
                && process.step().isBarren(size));
        if (barren && process.lastRelease() == 0) {
            throw NoResult.impossible("the founders have no children under this model");
        }
    }

    public Group draw(RandomGenerator random) {
        return groups.get(groups.size() == 1 ? 0 : chances.draw(random));
    }

    /** Returns the largest size of generation 0, but for those with a chance below the given one. */
    public int largestSize(double negligible) {
        return groups.stream()
                .filter(group -> group.probability() >= negligible)
                .mapToInt(group -> group.size() + 1)
                .max()
                .orElse(0);
    }
}
