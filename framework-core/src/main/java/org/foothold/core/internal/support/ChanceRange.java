package org.foothold.core.internal.support;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Beta;

/** The 2.5% and 97.5% points of the chance of success, over sets of parameters that are equally likely. */
public record ChanceRange(double low, double high) {
    private static final double TAIL = 0.025;

    /** Bounds on a + b of the beta distribution: from chances that are all but 0 or 1, to ones that are all but equal. */
    private static final double LEAST_CONCENTRATION = 0.05;

    private static final double MOST_CONCENTRATION = 1e6;

    /** Returns the range of chances that are known. */
    public static ChanceRange of(double[] chances) {
        double[] sorted = Arrays.stream(chances).sorted().toArray();
        return new ChanceRange(sorted[rank(TAIL, sorted.length) - 1], sorted[rank(1 - TAIL, sorted.length) - 1]);
    }

    /**
     * Estimates the range from {@code trials} trials with each set. The shares of successes vary more than the chances do. So
     * a beta distribution is fitted to the chances by its moments, and the points are those of the mean of the sets'
     * posteriors under it (Shen and Louis 1998). With many trials, they are the points of the shares themselves.
     */
    public static ChanceRange ofTrials(int[] successes, int trials) {
        double mean = Arrays.stream(successes).average().orElseThrow() / trials;
        double binomial = mean * (1 - mean);
        if (binomial == 0) {
            return new ChanceRange(mean, mean);
        }
        double seen = Arrays.stream(successes)
                .mapToDouble(count -> Math.pow((double) count / trials - mean, 2))
                .average()
                .orElseThrow();
        double variance = Math.max(0, (seen - binomial / trials) / (1 - 1.0 / trials));
        double concentration = Math.max(LEAST_CONCENTRATION, Math.min(MOST_CONCENTRATION, binomial / variance - 1));
        Map<Integer, Long> sets = Arrays.stream(successes)
                .boxed()
                .collect(Collectors.groupingBy(count -> count, TreeMap::new, Collectors.counting()));
        DoubleUnaryOperator setsBelow = chance -> sets.entrySet().stream()
                .mapToDouble(entry -> entry.getValue()
                        * Beta.regularizedBeta(
                                chance,
                                concentration * mean + entry.getKey(),
                                concentration * (1 - mean) + (trials - entry.getKey())))
                .sum();
        return new ChanceRange(
                solve(setsBelow, rank(TAIL, successes.length) - 0.5),
                solve(setsBelow, rank(1 - TAIL, successes.length) - 0.5));
    }

    /** Returns the rank, from 1, of the {@code share} quantile in a sample of size {@code values}. */
    private static int rank(double share, int values) {
        return (int) Math.ceil(share * values - 1e-9);
    }

    private static double solve(DoubleUnaryOperator rising, double value) {
        return new BrentSolver(1e-9).solve(1000, chance -> rising.applyAsDouble(chance) - value, 0, 1);
    }
}
