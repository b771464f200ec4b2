package org.foothold.core.internal.analysis.fit.inference;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.Gamma;

/** A multivariate t distribution: like a normal one, but with the heavier tails that importance sampling needs. */
final class StudentT {
    private static final int FREEDOM = 6;

    private final double[] centre;

    /** The lower Cholesky factor of its scale matrix. */
    private final double[][] factor;

    private final double height;

    /**
     * Makes the distribution whose scale matrix is the covariance of some positions.
     *
     * @param least a standard deviation for each coordinate, which is added so that no direction is left out
     */
    StudentT(List<double[]> positions, double[] least) {
        int size = least.length;
        centre = new double[size];
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (double[] position : positions) {
                centre[i] += position[i] / positions.size();
            }
            for (int j = 0; j <= i; j++) {
                for (double[] position : positions) {
                    covariance[i][j] += (position[i] - centre[i]) * (position[j] - centre[j]) / positions.size();
                }
                covariance[j][i] = covariance[i][j];
            }
            covariance[i][i] = covariance[i][i] * (1 + 1e-9) + least[i] * least[i];
        }
        factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 0, 0)
                .getL()
                .getData();
        height = Math.exp(Gamma.logGamma((FREEDOM + size) / 2.0)
                - Gamma.logGamma(FREEDOM / 2.0)
                - size / 2.0 * Math.log(FREEDOM * Math.PI)
                - IntStream.range(0, size)
                        .mapToDouble(i -> Math.log(factor[i][i]))
                        .sum());
    }

    double[] draw(RandomGenerator random) {
        double chiSquare = 0;
        for (int i = 0; i < FREEDOM / 2; i++) {
            chiSquare += 2 * random.nextExponential();
        }
        double[] position = centre.clone();
        for (int j = 0; j < position.length; j++) {
            double deviate = random.nextGaussian() * Math.sqrt(FREEDOM / chiSquare);
            for (int i = j; i < position.length; i++) {
                position[i] += factor[i][j] * deviate;
            }
        }
        return position;
    }

    double density(double[] position) {
        double squares = 0;
        for (double deviate : standardised(position)) {
            squares += deviate * deviate;
        }
        return height * Math.pow(1 + squares / FREEDOM, -(FREEDOM + centre.length) / 2.0);
    }

    /** Returns a position in coordinates whose centre is 0 and whose scale matrix is the identity. */
    double[] standardised(double[] position) {
        double[] deviates = new double[position.length];
        for (int i = 0; i < deviates.length; i++) {
            double rest = position[i] - centre[i];
            for (int j = 0; j < i; j++) {
                rest -= factor[i][j] * deviates[j];
            }
            deviates[i] = rest / factor[i][i];
        }
        return deviates;
    }
}
