package org.foothold.core.internal.analysis.fit.inference;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** Least squares for several responses at once. A trace of ridge regression lets predictors be constant or collinear. */
final class LinearRegression {
    private static final double RIDGE = 1e-7;

    private final List<double[]> predictors;
    private final List<double[]> responses;
    private final double[] meanPredictors;
    private final double[] meanResponses;

    /** The inverse of X'X, where X holds the centred predictors. */
    private final RealMatrix inverse;

    private final RealMatrix slopes;

    /** Takes a row of predictors and one of responses for each case. */
    LinearRegression(List<double[]> predictors, List<double[]> responses) {
        this.predictors = predictors;
        this.responses = responses;
        meanPredictors = means(predictors);
        meanResponses = means(responses);
        RealMatrix centred = centred(predictors, meanPredictors);
        RealMatrix transposed = centred.transpose();
        RealMatrix products = transposed.multiply(centred);
        for (int i = 0; i < meanPredictors.length; i++) {
            // The second term outweighs the rounding errors of a constant predictor, and the third serves one that is
            // 0.
            double squares = predictors.size() * meanPredictors[i] * meanPredictors[i];
            products.addToEntry(i, i, RIDGE * products.getEntry(i, i) + RIDGE * RIDGE * squares + 1e-100);
        }
        DecompositionSolver solver = new CholeskyDecomposition(products, 1e-6, 0).getSolver();
        inverse = solver.getInverse();
        slopes = solver.solve(transposed.multiply(centred(responses, meanResponses)));
    }

    private static double[] means(List<double[]> rows) {
        return IntStream.range(0, rows.get(0).length)
                .mapToDouble(
                        i -> rows.stream().mapToDouble(row -> row[i]).average().orElseThrow())
                .toArray();
    }

    private static RealMatrix centred(List<double[]> rows, double[] means) {
        return MatrixUtils.createRealMatrix(
                rows.stream().map(row -> MathArrays.ebeSubtract(row, means)).toArray(double[][]::new));
    }

    /** Returns the expected value of each response. */
    double[] predict(double[] row) {
        return MathArrays.ebeAdd(meanResponses, slopes.preMultiply(MathArrays.ebeSubtract(row, meanPredictors)));
    }

    /**
     * Returns what a regression on all other cases would predict for one case. Its residual is then larger by the factor
     * 1/(1 - h), where h is the case's leverage.
     */
    double[] predictLeftOut(int index) {
        double[] centred = MathArrays.ebeSubtract(predictors.get(index), meanPredictors);
        double leverage = 1.0 / predictors.size() + MathArrays.linearCombination(centred, inverse.operate(centred));
        double[] residuals = MathArrays.ebeSubtract(responses.get(index), predict(predictors.get(index)));
        return MathArrays.ebeSubtract(responses.get(index), MathArrays.scale(1 / (1 - leverage), residuals));
    }
}
