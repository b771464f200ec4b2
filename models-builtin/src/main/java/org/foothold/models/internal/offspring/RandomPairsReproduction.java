package org.foothold.models.internal.offspring;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.Mating;
import org.foothold.api.PairChances;

/**
 * The law of a Poisson number of families, by Panjer's recursion: with λ pairs expected and family law f, the total
 * has g(0) = exp(-λ(1 - f(0))) and g(m) = (λ/m) Σ k f(k) g(m - k).
 */
final class RandomPairsReproduction implements ExactReproduction {
    /** g(0) underflows for large λ, so g is kept relative to it, and scaled down by 2^this whenever it gets as large. */
    private static final int SCALE_STEP = 400;

    private static final double LOST_TO_ROUNDING = 1e-20;

    private static final int AT_ONCE = 8;

    private final int parents;
    private final FamilySizes family;
    private final double expectedPairs;
    private final PoissonDraws pairs;
    private final Mating mating;
    private volatile Totals known = new Totals(0);

    RandomPairsReproduction(int parents, double expectedSize, FamilySizes family) {
        this.parents = parents;
        this.family = family;
        expectedPairs = expectedSize / family.table().mean();
        pairs = new PoissonDraws(expectedPairs);
        mating = Mating.random(parents);
    }

    /** g(m) = g(0) scaled[m] 2^exponent[m], and the chance that two of m children are full siblings. */
    private static final class Totals {
        final double[] scaled;
        final int[] exponent;
        final double[] siblingChance;

        Totals(int length) {
            scaled = new double[length];
            exponent = new int[length];
            siblingChance = new double[length];
        }

        double inUnitsOf(int unit, int total) {
            return exponent[total] == unit ? scaled[total] : Math.scalb(scaled[total], exponent[total] - unit);
        }
    }

    private Totals totalsUpTo(int children) {
        Totals totals = known;
        if (children >= totals.scaled.length) {
            totals = extend(totals, children + children / 8 + 32);
            known = totals;
        }
        return totals;
    }

    private Totals extend(Totals old, int length) {
        Totals totals = new Totals(length);
        int done = old.scaled.length;
        System.arraycopy(old.scaled, 0, totals.scaled, 0, done);
        System.arraycopy(old.exponent, 0, totals.exponent, 0, done);
        System.arraycopy(old.siblingChance, 0, totals.siblingChance, 0, done);
        totals.scaled[0] = 1;
        double[] weights = family.childWeights();
        double peak = 0;
        for (int m = 0; m < done; m++) {
            peak = Math.max(peak, totals.inUnitsOf(totals.exponent[done - 1], m));
        }
        for (int m = Math.max(1, done); m < length; m++) {
            int unit = totals.exponent[m - 1];
            peak = Math.max(peak, totals.scaled[m - 1]);
            double sum = 0;
            double siblings = 0;
            for (int k = 1; k <= m && family.childWeightAbove(k - 1) * peak > LOST_TO_ROUNDING * sum; k++) {
                double term = weights[k] * totals.inUnitsOf(unit, m - k);
                sum += term;
                siblings += (k - 1) * term;
            }
            double value = expectedPairs * sum / m;
            int step = Math.getExponent(value) > SCALE_STEP ? SCALE_STEP : 0;
            totals.scaled[m] = Math.scalb(value, -step);
            totals.exponent[m] = unit + step;
            peak = Math.scalb(peak, -step);
            totals.siblingChance[m] = siblings == 0 ? 0 : siblings / sum / (m - 1);
        }
        return totals;
    }

    @Override
    public Generation draw(RandomGenerator random) {
        return Generation.ofFamilies(FamilySizes.draw(family.table(), pairs.draw(random), random), mating);
    }

    @Override
    public double probability(int children) {
        Totals totals = totalsUpTo(children);
        double logOfNone = -expectedPairs * (1 - family.table().probability(0));
        return Math.exp(logOfNone + Math.log(totals.scaled[children]) + totals.exponent[children] * Math.log(2));
    }

    @Override
    public int longestGap() {
        return FamilySizes.longestGap(family.table());
    }

    @Override
    public PairChances pairChances(int children) {
        return RandomPairs.pairChances(totalsUpTo(children).siblingChance[children], parents);
    }

    /** Of m children, any one is in a family of k with chance λ k f(k) g(m - k) / (m g(m)). Repeats on the rest. */
    @Override
    public Generation drawGivenSize(int children, RandomGenerator random) {
        Totals totals = totalsUpTo(children);
        double[] weights = family.childWeights();
        double[] scaled = totals.scaled;
        double perPair = 1 / expectedPairs;
        int[] sizes = new int[children];
        int families = 0;
        for (int left = children; left > 0; ) {
            int unit = totals.exponent[left];
            int largest = Math.min(left, weights.length - 1);
            double rest = random.nextDouble() * perPair * left * scaled[left];
            int size = 0;
            // A branch on each size would be mispredicted, so the first sizes are all added up, and then counted.
            if (unit == 0 && largest >= AT_ONCE) {
                for (int k = 1; k <= AT_ONCE; k++) {
                    rest -= weights[k] * scaled[left - k];
                    size += (int) (~Double.doubleToRawLongBits(rest) >>> 63);
                }
                size += rest < 0 ? 1 : 0;
            }
            while (rest >= 0 && size < largest) {
                size++;
                rest -= weights[size] * totals.inUnitsOf(unit, left - size);
            }
            // Rounding can carry the search past its last term, to a size that may be impossible.
            while (weights[size] == 0 || scaled[left - size] == 0) {
                size--;
            }
            sizes[families++] = size;
            left -= size;
        }
        return Generation.ofFamilies(Arrays.copyOf(sizes, families), mating);
    }
}
