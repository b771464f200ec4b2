package org.foothold.core.internal.analysis.fit.likelihood;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.foothold.core.internal.data.observed.CountSeries;
import org.foothold.core.internal.model.CountBand;
import org.jspecify.annotations.Nullable;

/**
 * The chance of a series given its first count, by the forward algorithm of a hidden Markov model (Rabiner 1989): the
 * sizes that were not counted, or not in full, are summed over. One thread uses it.
 *
 * <p>Two shortcuts are checked on every series, and tightened until they do not matter: sizes with a negligible weight
 * are dropped, and large sizes are summed on a {@link SizeLattice}.
 */
final class SeriesFilter {
    /** Before the first count, all sizes are equally likely. */
    static final IntToDoubleFunction EVEN = size -> 1;

    private static final double FIRST_CUT = 1e-12;
    private static final double FINEST_CUT = 1e-280;

    /** The cut must be this small beside the chance of each count, which may hinge on sizes that seemed unlikely. */
    private static final double CUT_BESIDE_CHANCE = 1e-7;

    /** The spacing of the coarsest lattice, in standard deviations of the function that is summed. */
    private static final double COARSEST = 1.6;

    /** Two lattices must agree this well. The finer is then far better, as halving raises the error to the fourth power. */
    static final double AGREEMENT = 5e-4;

    /** That does not hold for a law that is not smooth, or for a sum that begins at a floor. */
    private static final double AGREEMENT_IF_ROUGH = 1e-7;

    private final StepChances chances;
    private final double detection;
    private final double survival;
    private final int largest;

    private final Map<List<Object>, SizeLattice> lattices = new HashMap<>();
    private final Map<Long, Double> chancesOfCounts = new HashMap<>();
    private final Map<Integer, CountBand> arrivals = new HashMap<>();

    /**
     * What a series gave. Both lists end before the first count that has no chance.
     *
     * @param logChances for each time, the logarithm of the chance of its count given the earlier ones
     * @param sizes for each time, what is then known of the size with its arrivals
     */
    record Result(List<Double> logChances, List<Sizes> sizes, boolean possible) {
        double logChance() {
            double sum = possible ? 0 : Double.NEGATIVE_INFINITY;
            for (double log : logChances) {
                sum += log;
            }
            return sum;
        }
    }

    /** Only the populations that have at least this size at this time count towards the chance of a series. */
    private record Floor(int time, int size) {
        static final Floor NONE = new Floor(-1, 0);
    }

    /**
     * Prepares the sums.
     *
     * @param survival the chance to survive a release
     * @param largest the largest size that is summed over
     */
    SeriesFilter(StepChances chances, double detection, double survival, int largest) {
        this.chances = chances;
        this.detection = detection;
        this.survival = survival;
        this.largest = largest;
    }

    boolean countsInFull() {
        return detection == 1;
    }

    /** Returns how many of a release survive it. */
    CountBand arrivals(int released) {
        return released == 0
                ? CountBand.NONE
                : arrivals.computeIfAbsent(released, count -> CountBand.survivors(count, survival));
    }

    Result run(CountSeries series) {
        return run(series, EVEN);
    }

    /** Takes the weight that each first size has before its count is known. */
    Result run(CountSeries series, IntToDoubleFunction start) {
        return run(series, start, Floor.NONE);
    }

    /** Returns the logarithm of the chance that the size at {@code time}, with its arrivals, was at least {@code size}, given a series. */
    double logChanceOfAtLeast(int size, int time, CountSeries series, IntToDoubleFunction start) {
        double ofCounts = run(series, start).logChance();
        return ofCounts == Double.NEGATIVE_INFINITY
                ? 0
                : Math.min(0, run(series, start, new Floor(time, size)).logChance() - ofCounts);
    }

    private Result run(CountSeries series, IntToDoubleFunction start, Floor floor) {
        if (detection == 1 && series.censuses().size() == 2) {
            return pass(series, start, floor, 0, FIRST_CUT);
        }
        double cut = FIRST_CUT;
        Result coarse = pass(series, start, floor, 0, cut);
        while (cut > Math.max(FINEST_CUT, neededCut(coarse))) {
            cut = Math.max(FINEST_CUT, 1e-4 * neededCut(coarse));
            coarse = pass(series, start, floor, 0, cut);
        }
        double agreement = chances.isSmooth() && floor.equals(Floor.NONE) ? AGREEMENT : AGREEMENT_IF_ROUGH;
        for (int halvings = 1; ; halvings++) {
            Result fine = pass(series, start, floor, halvings, cut);
            // A lattice can miss all sizes that are possible, but not two in a row, since their offsets differ.
            if (fine.logChance() == coarse.logChance() || Math.abs(fine.logChance() - coarse.logChance()) < agreement) {
                return fine;
            }
            coarse = fine;
        }
    }

    private static double neededCut(Result result) {
        return result.possible() ? CUT_BESIDE_CHANCE * Math.exp(Collections.min(result.logChances())) : 0;
    }

    private Result pass(CountSeries series, IntToDoubleFunction start, Floor floor, int halvings, double cut) {
        List<Double> logChances = new ArrayList<>();
        List<Sizes> sizes = new ArrayList<>();
        int end = series.censuses().size();
        while (!series.at(end - 1).isCounted()) {
            end--;
        }
        for (int time = 0; time < end; time++) {
            CountSeries.Census census = series.at(time);
            Sizes before = time == 0 ? null : sizes.get(time - 1);
            double logChance;
            Sizes now;
            if (census.isCounted() && (detection == 1 || (before == null && series.startsEmpty()))) {
                logChance = before == null ? 0 : logChanceOfSize(before, census.count());
                now = Sizes.only(census.count());
            } else {
                SizeLattice lattice = lattice(halvings, census.isCounted());
                double[] sums = census.isCounted()
                        ? partlyCounted(before, start, census.count(), lattice, cut)
                        : uncounted(requireNonNull(before), lattice, cut);
                double total = Sizes.total(sums);
                logChance = before == null ? 0 : Math.log(total);
                now = Sizes.of(lattice, sums, total, cut);
            }
            now = now.plus(arrivals(census.released()));
            if (time == floor.time()) {
                logChance += Math.log(now.mean(size -> size < floor.size() ? 0 : 1));
                now = now.givenAtLeast(floor.size());
            }
            if (logChance == Double.NEGATIVE_INFINITY) {
                return new Result(logChances, sizes, false);
            }
            logChances.add(logChance);
            sizes.add(now);
        }
        return new Result(logChances, sizes, true);
    }

    private double logChanceOfSize(Sizes before, int size) {
        LogSum sum = new LogSum();
        for (int i = 0; i < before.sizes().length; i++) {
            sum.add(Math.log(before.weights()[i])
                    + chances.from(before.sizes()[i]).logChance(size));
        }
        return sum.log();
    }

    private double[] uncounted(Sizes before, SizeLattice lattice, double cut) {
        double[] sums = new double[lattice.nodes()];
        for (int i = 0; i < before.sizes().length; i++) {
            chances.from(before.sizes()[i]).addTo(sums, 0, sums.length, lattice, before.weights()[i], cut);
        }
        return sums;
    }

    private double[] partlyCounted(
            @Nullable Sizes before, IntToDoubleFunction start, int count, SizeLattice lattice, double cut) {
        int middle = lattice.nodeAt(count / detection);
        int first = middle;
        while (first > 0 && chanceOfCount(count, lattice.size(first - 1)) > cut) {
            first--;
        }
        int end = middle + 1;
        while (end < lattice.nodes() && chanceOfCount(count, lattice.size(end)) > cut) {
            end++;
        }
        double[] sums = new double[end];
        for (int i = 0; before != null && i < before.sizes().length; i++) {
            StepChances.Row row = chances.from(before.sizes()[i]);
            for (int node = first; node < end; node++) {
                sums[node] += before.weights()[i] * row.chance(lattice.size(node));
            }
        }
        for (int node = first; node < end; node++) {
            sums[node] = (before == null ? start.applyAsDouble(lattice.size(node)) : sums[node])
                    * lattice.weight(node)
                    * chanceOfCount(count, lattice.size(node));
        }
        return sums;
    }

    private double chanceOfCount(int count, int size) {
        if (size <= count) {
            return size == count ? Math.pow(detection, count) : 0;
        }
        return chancesOfCounts.computeIfAbsent(
                count * (largest + 1L) + size,
                unused -> new BinomialDistribution(null, size, detection).probability(count));
    }

    /** The function's width at a size follows from the step into it, the step out of it, and any count of it. */
    private SizeLattice lattice(int halvings, boolean counted) {
        return lattices.computeIfAbsent(
                List.of(halvings, counted),
                unused -> new SizeLattice(
                        largest,
                        size -> Math.scalb(COARSEST, -halvings)
                                / Math.sqrt(2 / chances.variance(size)
                                        + (counted ? detection / (size * (1 - detection)) : 0)),
                        halvings % 2));
    }
}
