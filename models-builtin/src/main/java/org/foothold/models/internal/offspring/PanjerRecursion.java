package org.foothold.models.internal.offspring;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.foothold.api.CountTable;

/**
 * The law g of the total of a Poisson number of families, up to some total. With λ families expected and family law f,
 * g(0) = exp(-λ(1 - f(0))) and g(m) = (λ/m) Σ k f(k) g(m - k) (Panjer 1981, Recursive evaluation of a family of compound
 * distributions). Immutable.
 */
final class PanjerRecursion {
    /** g(0) underflows for large λ, so g is kept relative to it, and scaled down by 2^this whenever it gets as large. */
    private static final int SCALE_STEP = 400;

    private static final double LOST_TO_ROUNDING = 1e-17;

    /** The number of terms between two tests. A test after each would cost more than the term. */
    private static final int TERMS_PER_TEST = 8;

    private final FamilySizes family;
    private final double expectedFamilies;

    /** g(m) = g(0) scaled[m] 2^exponent[m]. */
    private final double[] scaled;

    private final int[] exponent;

    /** The largest of g(0) to g(m), in the unit of scaled[m]. It bounds the terms that a sum leaves out. */
    private final double[] ceiling;

    /** A function of the family size k, times f(k). */
    static final class Weights {
        private final double[] ofSize;

        /** The sum of the weights from each size on. */
        private final double[] fromSize;

        Weights(CountTable family, IntToDoubleFunction function) {
            ofSize = new double[family.largest() + 1];
            fromSize = new double[ofSize.length + 1];
            for (int k = family.largest(); k >= 0; k--) {
                ofSize[k] = function.applyAsDouble(k) * family.probability(k);
                fromSize[k] = fromSize[k + 1] + ofSize[k];
            }
        }
    }

    /** Starts with the total 0 alone. */
    PanjerRecursion(FamilySizes family, double expectedFamilies) {
        this.family = family;
        this.expectedFamilies = expectedFamilies;
        scaled = new double[] {1};
        exponent = new int[] {0};
        ceiling = new double[] {1};
    }

    private PanjerRecursion(PanjerRecursion start, int length) {
        family = start.family;
        expectedFamilies = start.expectedFamilies;
        scaled = Arrays.copyOf(start.scaled, length);
        exponent = Arrays.copyOf(start.exponent, length);
        ceiling = Arrays.copyOf(start.ceiling, length);
        for (int m = start.scaled.length; m < length; m++) {
            double value = expectedFamilies * convolve(family.childWeights(), m) / m;
            int step = Math.getExponent(value) > SCALE_STEP ? SCALE_STEP : 0;
            scaled[m] = value * ScaledBlock.powerOfTwo(-step);
            exponent[m] = exponent[m - 1] + step;
            ceiling[m] = Math.max(ceiling[m - 1], value) * ScaledBlock.powerOfTwo(-step);
        }
    }

    boolean reaches(int total) {
        return total < scaled.length;
    }

    /** Returns a longer recursion, which goes a little beyond a total that this one does not reach. */
    PanjerRecursion extendedTo(int total) {
        return new PanjerRecursion(this, total + total / 32 + 32);
    }

    double logProbability(int total) {
        double logOfNone = -expectedFamilies * (1 - family.table().probability(0));
        return logOfNone + Math.log(scaled[total]) + exponent[total] * ScaledBlock.LOG_2;
    }

    /** Returns the chance that two of m children are full siblings: λ Σ k (k - 1) f(k) g(m - k) / (m (m - 1) g(m)). */
    double siblingChance(int total) {
        if (total < 2 || scaled[total] == 0) {
            return 0;
        }
        double pairs = expectedFamilies * convolve(family.pairWeights(), total) / total;
        return Math.min(1, pairs / rescaled(scaled, total, exponent[total - 1]) / (total - 1));
    }

    /** Returns Σ weight(k) g(m - k) over k from 1, in the unit of scaled[m - 1]. */
    private double convolve(Weights weights, int m) {
        double[] weight = weights.ofSize;
        int unit = exponent[m - 1];
        int largest = Math.min(m, weight.length - 1);
        double sum = 0;
        for (int k = 1;
                k <= largest && weights.fromSize[k] * rescaled(ceiling, m - k, unit) > LOST_TO_ROUNDING * sum;
                k += TERMS_PER_TEST) {
            int last = k + TERMS_PER_TEST - 1;
            double part = 0;
            if (last <= largest && exponent[m - last] == unit) {
                for (int i = 0; i < TERMS_PER_TEST; i++) {
                    part += weight[k + i] * scaled[m - k - i];
                }
            } else {
                for (int size = k; size <= Math.min(last, largest); size++) {
                    part += weight[size] * rescaled(scaled, m - size, unit);
                }
            }
            sum += part;
        }
        return sum;
    }

    private double rescaled(double[] values, int total, int unit) {
        return exponent[total] == unit ? values[total] : Math.scalb(values[total], exponent[total] - unit);
    }

    /**
     * Draws the sizes of the families that are not empty, given their total. Of m children, any one is in a family of k
     * with chance λ k f(k) g(m - k) / (m g(m)). That is repeated on the children who are left.
     */
    int[] drawFamilies(int total, RandomGenerator random) {
        double[] weights = family.childWeights().ofSize;
        double perFamily = 1 / expectedFamilies;
        int[] sizes = new int[total];
        int families = 0;
        for (int left = total; left > 0; ) {
            int unit = exponent[left];
            int largest = Math.min(left, weights.length - 1);
            double rest = random.nextDouble() * perFamily * left * scaled[left];
            int size = 0;
            // A branch on each size would be mispredicted. So the first sizes are all subtracted, and the sign bit
            // counts those that leave a rest.
            if (unit == 0 && largest >= TERMS_PER_TEST) {
                for (int k = 1; k <= TERMS_PER_TEST; k++) {
                    rest -= weights[k] * scaled[left - k];
                    size += (int) (~Double.doubleToRawLongBits(rest) >>> 63);
                }
                size += rest < 0 ? 1 : 0;
            }
            while (rest >= 0 && size < largest) {
                size++;
                rest -= weights[size] * rescaled(scaled, left - size, unit);
            }
            // Rounding can carry the search past its last term, to a size that may be impossible.
            while (weights[size] == 0 || scaled[left - size] == 0) {
                size--;
            }
            sizes[families++] = size;
            left -= size;
        }
        return Arrays.copyOf(sizes, families);
    }
}
