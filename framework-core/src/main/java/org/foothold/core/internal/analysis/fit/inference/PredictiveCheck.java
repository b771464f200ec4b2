package org.foothold.core.internal.analysis.fit.inference;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * A posterior predictive check with the χ² discrepancy (Gelman, Meng and Stern 1996): the sum of the summaries' squared
 * deviations from their means, each in units of its variance.
 *
 * @param share of the data sets, the observed one included, whose discrepancy is at least the observed one: a p-value
 * @param worst the index of the observed summary that deviates most
 */
public record PredictiveCheck(double share, int worst) {
    /** Compares observed summaries with those that were simulated from the posterior. */
    public static PredictiveCheck of(List<double[]> simulated, double[] observed) {
        List<double[]> all =
                Stream.concat(Stream.of(observed), simulated.stream()).toList();
        double[] discrepancies = new double[all.size()];
        double[] ofObserved = new double[observed.length];
        for (int summary = 0; summary < observed.length; summary++) {
            double[] squares = squaredDeviates(all, summary);
            discrepancies = MathArrays.ebeAdd(discrepancies, squares);
            ofObserved[summary] = squares[0];
        }
        double own = discrepancies[0];
        double atLeast =
                Arrays.stream(discrepancies).filter(each -> each >= own).count();
        return new PredictiveCheck(atLeast / all.size(), Doubles.indexOf(ofObserved, Doubles.max(ofObserved)));
    }

    private static double[] squaredDeviates(List<double[]> rows, int column) {
        double[] values = rows.stream().mapToDouble(row -> row[column]).toArray();
        double mean = StatUtils.mean(values);
        double variance = StatUtils.variance(values);
        return Arrays.stream(values)
                .map(value -> variance > 0 ? (value - mean) * (value - mean) / variance : 0)
                .toArray();
    }
}
