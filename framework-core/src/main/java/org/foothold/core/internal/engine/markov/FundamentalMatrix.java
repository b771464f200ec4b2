package org.foothold.core.internal.engine.markov;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.support.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies by (I - Q)^-1, for a matrix Q of chances, with the relative accuracy of every entry kept.
 *
 * <p>Gaussian elimination on such a matrix subtracts only to get its pivots. Where the chance of leaving each state for
 * good is known, a pivot is instead the sum of all ways out (Grassmann, Taksar and Heyman), and nothing is subtracted.
 * So a result of 1e-200 is as good as one of 1, which a general solver's pivoting does not promise.
 */
public final class FundamentalMatrix {
    private static final double SMALLEST = 1e-290;

    /** The multipliers below the diagonal, and the reduced chances above it. All are 0 or more. */
    private final double[][] factors;

    private final double[] pivots;

    private FundamentalMatrix(double[][] chances, double @Nullable [] leaving) {
        int size = chances.length;
        factors = chances;
        pivots = new double[size];
        int[] ends = new int[size];
        for (int i = 0; i < size; i++) {
            Interruption.check();
            double[] row = factors[i];
            for (int k = 0; k < i; k++) {
                double multiplier = row[k] < SMALLEST ? 0 : row[k] / pivots[k];
                row[k] = multiplier;
                if (multiplier > 0) {
                    addMultiple(row, factors[k], multiplier, k + 1, ends[k]);
                    if (leaving != null) {
                        leaving[i] += multiplier * leaving[k];
                    }
                }
            }
            pivots[i] = leaving == null
                    ? 1 - row[i]
                    : leaving[i] + Arrays.stream(row, i + 1, size).sum();
            pivots[i] = Math.max(pivots[i], SMALLEST);
            ends[i] = size;
            while (ends[i] > i && row[ends[i] - 1] < SMALLEST) {
                ends[i]--;
            }
        }
    }

    /** For the transitions among the sizes below {@code target}, given the {@code rows} by size. Size 0 is failure, and leads to none of them. */
    public static FundamentalMatrix belowTarget(int target, IntFunction<CountBand> rows) {
        double[][] chances = new double[target][target];
        double[] leaving = new double[target];
        leaving[0] = 1;
        for (int size = 1; size < target; size++) {
            CountBand row = rows.apply(size);
            for (int next = row.first(); next <= row.last(); next++) {
                if (next < target) {
                    chances[size][next] = row.probability(next);
                } else {
                    leaving[size] += row.probability(next);
                }
            }
        }
        return ofChain(chances, leaving);
    }

    /** For the transient states of a chain, each with its chance of leaving them. Both arrays are overwritten. */
    public static FundamentalMatrix ofChain(double[][] chances, double[] leaving) {
        return new FundamentalMatrix(chances, leaving);
    }

    /** For a system in which no state is returned to almost surely, so that pivots are safe. The array is overwritten. */
    public static FundamentalMatrix ofLeakySystem(double[][] chances) {
        return new FundamentalMatrix(chances, null);
    }

    /** Tells whether some states are left so rarely that the chance underflows. Results from them mean nothing. */
    boolean hasTrap() {
        return Arrays.stream(pivots).anyMatch(pivot -> !(pivot > SMALLEST));
    }

    private static void addMultiple(double[] sum, double[] row, double multiplier, int from, int to) {
        for (int j = from; j < to; j++) {
            sum[j] += multiplier * row[j];
        }
    }

    /** Returns (I - Q)^-1 times a column. */
    public double[] times(double[] column) {
        double[] x = column.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] += dot(factors[i], x, 0, i);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = (x[i] + dot(factors[i], x, i + 1, x.length)) / pivots[i];
        }
        return x;
    }

    /** Returns a row times (I - Q)^-1. */
    double[] timesFromLeft(double[] row) {
        double[] x = row.clone();
        for (int i = 0; i < x.length; i++) {
            x[i] /= pivots[i];
            addMultiple(x, factors[i], x[i], i + 1, x.length);
        }
        for (int i = x.length - 1; i > 0; i--) {
            addMultiple(x, factors[i], x[i], 0, i);
        }
        return x;
    }

    private static double dot(double[] row, double[] x, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += row[j] * x[j];
        }
        return sum;
    }
}
