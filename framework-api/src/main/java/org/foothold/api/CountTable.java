package org.foothold.api;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A count distribution held as a table, which gives its moments and draws from it quickly. Immutable.
 *
 * <p>A draw inverts the cumulative distribution. A guide table says where to start the search, so that it takes about
 * one step (Chen and Asau 1974; Devroye 1986, Non-Uniform Random Variate Generation, section III.2.4).
 */
public final class CountTable implements CountDistribution {
    private static final int LARGEST_COUNT = 1_000_000;
    private static final double SUM_TOLERANCE = 1e-9;

    /** Rare successes can hinge on very rare counts, so a tail is kept nearly as far as a double reaches. */
    private static final double NEGLIGIBLE = 1e-300;

    /** The length of a run of negligible chances that ends a distribution whose chances sum to 1. */
    private static final int NEGLIGIBLE_RUN = 64;

    /** The search for further possible counts goes this far. A slow formula would take hours to reach a million. */
    private static final int LONGEST_GAP = 20_000;

    /** A last chance below this is taken for an endless tail that faded out, and one above it for a largest count. */
    private static final double FADED = 1e-100;

    /** What rounding can take from a sum of chances. */
    private static final double ROUNDING = 1e-13;

    /** The step of the search beyond a tail that has faded out with no chance missing. */
    private static final int SPARSE_STEP = 64;

    private final double[] probabilities;
    private final double[] cumulative;

    /** A uniform number in the i-th of guide.length equal intervals draws a count of at least guide[i]. */
    private final int[] guide;

    private final double mean;
    private final double variance;

    private CountTable(double[] weights, double total) {
        int length = weights.length;
        while (weights[length - 1] / total < NEGLIGIBLE) {
            length--;
        }
        probabilities = new double[length];
        cumulative = new double[length];
        double sum = 0;
        double firstMoment = 0;
        for (int k = 0; k < length; k++) {
            probabilities[k] = weights[k] / total;
            sum += probabilities[k];
            cumulative[k] = sum;
            firstMoment += k * probabilities[k];
        }
        cumulative[length - 1] = 1;
        mean = firstMoment;
        double spread = 0;
        for (int k = 0; k < length; k++) {
            spread += (k - mean) * (k - mean) * probabilities[k];
        }
        variance = spread;
        guide = new int[256];
        for (int i = 0, k = 0; i < guide.length; i++) {
            while (cumulative[k] <= (double) i / guide.length) {
                k++;
            }
            guide[i] = k;
        }
    }

    /**
     * Tabulates a distribution. Rare counts are found across gaps of up to 19,999 impossible ones. Only where a tail has
     * faded out, and the chances so far sum to 1 within 1e-13, can a peak narrower than 64 counts be missed beyond it.
     *
     * @throws IllegalArgumentException if a chance is not between 0 and 1, or the chances do not sum to 1
     */
    public static CountTable of(CountDistribution distribution) {
        if (distribution instanceof CountTable table) {
            return table;
        }
        double[] chances = new double[256];
        double sum = 0;
        int last = -1;
        int foundAhead = -1;
        int k = 0;
        for (int end = NEGLIGIBLE_RUN; k < end && k <= LARGEST_COUNT; k++) {
            double chance = distribution.probability(k);
            if (!(chance >= 0 && chance <= 1 + SUM_TOLERANCE)) {
                throw new IllegalArgumentException(
                        "the probability of the count " + k + " is " + chance + ", but must lie between 0 and 1");
            }
            if (k == chances.length) {
                chances = Arrays.copyOf(chances, 2 * k);
            }
            chances[k] = chance;
            sum += chance;
            last = chance < NEGLIGIBLE ? last : k;
            int gap = sum < 1 - SUM_TOLERANCE ? LONGEST_GAP : NEGLIGIBLE_RUN;
            end = 1 + Math.max(foundAhead, last < 0 ? k + 1 : last + gap);
            if (end <= k + 1 && sum >= 1 - SUM_TOLERANCE) {
                int step = chances[last] < FADED && sum > 1 - ROUNDING ? SPARSE_STEP : 1;
                foundAhead = nextPossible(distribution, k + 1, last + LONGEST_GAP, step);
                end = 1 + Math.max(k, foundAhead);
            }
        }
        if (sum < 1 - SUM_TOLERANCE && k <= LARGEST_COUNT) {
            throw new IllegalArgumentException("the probabilities of the counts from 0 to " + last + " sum to " + sum
                    + ", but must sum to 1. If larger counts have the rest, they lie beyond the limit of 19,999"
                    + " impossible counts in a row");
        }
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            throw new IllegalArgumentException(
                    "the probabilities of the counts from 0 to a million sum to " + sum + ", but must sum to 1");
        }
        return new CountTable(chances, sum);
    }

    /** Looks beyond what seems to be the end of a distribution, and returns a count that is possible, or -1. */
    private static int nextPossible(CountDistribution distribution, int from, int to, int step) {
        try {
            for (int count = from; count <= Math.min(to, LARGEST_COUNT); count += step) {
                double chance = distribution.probability(count);
                if (!(chance >= 0 && chance <= SUM_TOLERANCE)) {
                    // No such chance is left, so the formula has overflowed: its tail had ended.
                    return -1;
                }
                if (chance >= NEGLIGIBLE) {
                    return count;
                }
            }
            return -1;
        } catch (ArithmeticException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException
                | StackOverflowError beyondItsFormula) {
            return -1;
        }
    }

    /**
     * Returns the distribution in which the chance of k is proportional to {@code weights[k]}.
     *
     * @throws IllegalArgumentException if a weight is negative or not finite, or all are 0
     */
    public static CountTable ofWeights(double... weights) {
        double total = 0;
        for (double weight : weights) {
            if (!(weight >= 0)) {
                throw new IllegalArgumentException("a weight is " + weight + ", but must be 0 or more");
            }
            total += weight;
        }
        if (total == 0 || Double.isInfinite(total)) {
            throw new IllegalArgumentException("the weights sum to " + total + ", but must have a finite sum above 0");
        }
        return new CountTable(weights, total);
    }

    @Override
    public double probability(int count) {
        return count >= 0 && count < probabilities.length ? probabilities[count] : 0;
    }

    /** Returns the largest count in the table. Every larger one has a chance below 1e-300. */
    public int largest() {
        return probabilities.length - 1;
    }

    /** Returns the mean count. */
    public double mean() {
        return mean;
    }

    /** Returns the variance of the count. */
    public double variance() {
        return variance;
    }

    /** Draws a count, in nearly constant time. */
    public int draw(RandomGenerator random) {
        long bits = random.nextLong();
        double uniform = (bits >>> 11) * 0x1p-53;
        int count = guide[(int) (bits >>> 56)];
        while (cumulative[count] <= uniform) {
            count++;
        }
        return count;
    }
}
