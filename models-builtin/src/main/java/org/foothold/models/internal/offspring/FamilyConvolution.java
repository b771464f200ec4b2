package org.foothold.models.internal.offspring;

import static org.foothold.models.internal.offspring.ScaledBlock.LENGTH;

import java.util.Arrays;
import org.foothold.api.CountTable;

/**
 * Adds one family to the law of a total: P(j, m) = Σ f(k) P(j - 1, m - k), for j families with m children.
 *
 * <p>Any of the j families may hold a pair of siblings, so two of the m children are siblings with chance j Σ k (k - 1)
 * f(k) P(j - 1, m - k) / (m (m - 1) P(j, m)).
 */
final class FamilyConvolution {
    private final double[] logChances;

    /** Entry d has the family sizes that lead from a block of totals to the one d blocks further on. */
    private final Window[] windows;

    /** f(k) and k (k - 1) f(k) over 2^exponent, for the sizes k from (d - 1) LENGTH up to (d + 1) LENGTH. */
    private static final class Window {
        final int exponent;
        final double[] chances = new double[2 * LENGTH];
        final double[] pairs = new double[2 * LENGTH];

        Window(CountTable family, int distance) {
            int first = (distance - 1) * LENGTH;
            Arrays.setAll(chances, i -> family.probability(first + i));
            double peak = Arrays.stream(chances).max().orElseThrow();
            exponent = peak == 0 ? ScaledBlock.ZERO_EXPONENT : Math.getExponent(peak);
            for (int i = 0; i < chances.length; i++) {
                chances[i] = Math.scalb(chances[i], -exponent);
                pairs[i] = chances[i] * (first + i) * (first + i - 1);
            }
        }
    }

    FamilyConvolution(CountTable family) {
        logChances = new double[family.largest() + 1];
        Arrays.setAll(logChances, k -> Math.log(family.probability(k)));
        windows = new Window[(family.largest() + LENGTH - 1) / LENGTH + 1];
        Arrays.setAll(windows, distance -> new Window(family, distance));
    }

    /** Returns log f(size). */
    double logChance(int size) {
        return size < logChances.length ? logChances[size] : Double.NEGATIVE_INFINITY;
    }

    /**
     * Returns one block of the law of the total of {@code families} families.
     *
     * @param table by block and number of families. It holds the blocks up to {@code index} for one family fewer.
     */
    ScaledBlock block(ScaledBlock[][] table, int index, int families) {
        int farthest = Math.min(index, windows.length - 1);
        int unit = Integer.MIN_VALUE;
        for (int d = 0; d <= farthest; d++) {
            unit = Math.max(unit, windows[d].exponent + table[index - d][families - 1].exponent);
        }
        if (unit < ScaledBlock.ZERO_EXPONENT / 2) {
            return ScaledBlock.ZERO;
        }
        double[] sums = new double[LENGTH];
        double[] pairs = new double[LENGTH];
        int negligible = Double.MIN_EXPONENT;
        for (int d = 0; d <= farthest; d++) {
            ScaledBlock others = table[index - d][families - 1];
            int exponent = windows[d].exponent + others.exponent - unit;
            if (exponent > negligible) {
                addProducts(windows[d], others.scaled, ScaledBlock.powerOfTwo(exponent), sums, pairs);
                negligible = Math.max(negligible, ScaledBlock.negligibleExponent(sums));
            }
        }
        return finish(table, index, families, unit, sums, pairs);
    }

    private static void addProducts(Window window, double[] others, double factor, double[] sums, double[] pairs) {
        for (int i = 0; i < LENGTH; i++) {
            double sum = 0;
            double pairSum = 0;
            for (int other = 0; other < LENGTH; other++) {
                sum += window.chances[LENGTH + i - other] * others[other];
                pairSum += window.pairs[LENGTH + i - other] * others[other];
            }
            sums[i] += factor * sum;
            pairs[i] += factor * pairSum;
        }
    }

    /** Turns the sums into a block. Those that may have underflowed are done again in logarithms. */
    private ScaledBlock finish(
            ScaledBlock[][] table, int index, int families, int unit, double[] sums, double[] pairs) {
        double[] logs = null;
        for (int i = 0; i < LENGTH; i++) {
            int total = index * LENGTH + i;
            double pairsInFirstFamily;
            if (sums[i] >= ScaledBlock.SMALLEST_EXACT) {
                pairsInFirstFamily = pairs[i] / sums[i];
            } else {
                LogSum exact = sumInLogs(table, families, total);
                pairsInFirstFamily = exact.pairsInFirstFamily();
                if (Double.isFinite(exact.logChance())) {
                    logs = logs == null ? logsOf(sums, unit) : logs;
                    logs[i] = exact.logChance();
                }
            }
            pairs[i] = total < 2 ? 0 : families * pairsInFirstFamily / total / (total - 1);
        }
        return logs == null ? ScaledBlock.of(unit, sums, pairs) : ScaledBlock.ofLogs(logs, pairs);
    }

    private static double[] logsOf(double[] sums, int unit) {
        return Arrays.stream(sums)
                .map(sum -> Math.log(sum) + unit * ScaledBlock.LOG_2)
                .toArray();
    }

    /** The logarithm of P(j, m), and the mean of k (k - 1) for one of the families, given their total. */
    private record LogSum(double logChance, double pairsInFirstFamily) {}

    /** Sums relative to the largest term so far (log-sum-exp), which cannot underflow. */
    private LogSum sumInLogs(ScaledBlock[][] table, int families, int total) {
        double peak = Double.NEGATIVE_INFINITY;
        double sum = 0;
        double pairs = 0;
        long smallest = Math.max(0, total - (families - 1L) * (logChances.length - 1));
        for (int k = (int) smallest; k <= total && k < logChances.length; k++) {
            if (logChances[k] == Double.NEGATIVE_INFINITY) {
                continue;
            }
            double term = logChances[k] + table[(total - k) / LENGTH][families - 1].logChance((total - k) % LENGTH);
            if (term > peak) {
                double shrink = Math.exp(peak - term);
                sum *= shrink;
                pairs *= shrink;
                peak = term;
            }
            if (term > peak - ScaledBlock.NEGLIGIBLE_BITS * ScaledBlock.LOG_2) {
                double weight = Math.exp(term - peak);
                sum += weight;
                pairs += weight * k * (k - 1);
            }
        }
        return sum == 0 ? new LogSum(peak, 0) : new LogSum(peak + Math.log(sum), pairs / sum);
    }
}
