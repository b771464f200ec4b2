package org.foothold.core.internal.analysis.fit;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Turns the summaries of all populations into the predictors on which the estimated keys are regressed. Populations
 * with the same known keys are alike, so each such group enters by the means of its summaries, and by their spread.
 *
 * @param groups the indices of each group's populations
 */
record GenotypePredictors(List<List<Integer>> groups) {
    /** Up to this number of groups, the products of a group's means are predictors too, which lets the regression bend. */
    private static final int MOST_GROUPS_WITH_PRODUCTS = 8;

    double[] of(double[][] summaries) {
        DoubleStream.Builder predictors = DoubleStream.builder();
        for (List<Integer> group : groups) {
            List<double[]> columns = IntStream.range(0, summaries[0].length)
                    .mapToObj(i -> group.stream()
                            .mapToDouble(population -> summaries[population][i])
                            .toArray())
                    .toList();
            double[] means = columns.stream().mapToDouble(StatUtils::mean).toArray();
            for (int i = 0; i < means.length; i++) {
                predictors.add(means[i]);
                if (group.size() > 2) {
                    predictors.add(Math.sqrt(StatUtils.variance(columns.get(i))));
                }
                for (int j = 0; j <= i && groups.size() <= MOST_GROUPS_WITH_PRODUCTS; j++) {
                    predictors.add(means[i] * means[j]);
                }
            }
        }
        return predictors.build().toArray();
    }
}
