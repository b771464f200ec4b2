package org.foothold.core.internal.engine.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FundamentalMatrixTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void bothProductsAreThoseOfAGeneralInverse(boolean ofChain) {
        int size = 25;
        SplittableRandom random = new SplittableRandom(1);
        double[][] chances = new double[size][];
        double[] leaving = new double[size];
        for (int i = 0; i < size; i++) {
            chances[i] = random.doubles(size).map(x -> x < 0.5 ? 0 : x / size).toArray();
            leaving[i] = 1 - Arrays.stream(chances[i]).sum();
        }
        RealMatrix inverse = MatrixUtils.inverse(
                MatrixUtils.createRealIdentityMatrix(size).subtract(MatrixUtils.createRealMatrix(chances)));
        double[] vector = random.doubles(size).toArray();

        FundamentalMatrix matrix =
                ofChain ? FundamentalMatrix.ofChain(chances, leaving) : FundamentalMatrix.ofLeakySystem(chances);

        assertClose(matrix.times(vector), inverse.operate(vector));
        assertClose(matrix.timesFromLeft(vector), inverse.preMultiply(vector));
        assertThat(matrix.hasTrap()).isFalse();
    }

    /** From i, a walk that falls r times as often as it rises reaches n before 0 with chance (r^i - 1) / (r^n - 1). */
    @Test
    void theGamblersRuinKeepsItsDigitsDownToAChanceOf1eMinus200() {
        int goal = 101;
        double up = 0.01;
        double down = 0.99;
        double[][] chances = new double[goal - 1][goal - 1];
        for (int state = 1; state < goal - 1; state++) {
            chances[state - 1][state] = up;
            chances[state][state - 1] = down;
        }
        double[] winning = new double[goal - 1];
        winning[goal - 2] = up;
        double[] leaving = winning.clone();
        leaving[0] = down;
        double[] expected = new double[goal - 1];
        Arrays.setAll(expected, state -> (Math.pow(down / up, state + 1) - 1) / (Math.pow(down / up, goal) - 1));

        assertClose(FundamentalMatrix.ofChain(chances, leaving).times(winning), expected);
    }

    /** In doubles both rows sum to 1, so a solver that subtracts finds the matrix singular. */
    @Test
    void statesThatAreHardlyEverLeftHaveTheRightTimeToLeaving() {
        FundamentalMatrix matrix =
                FundamentalMatrix.ofChain(new double[][] {{0.5, 0.5}, {0.5, 0.5}}, new double[] {0, 1e-40});

        assertClose(matrix.times(new double[] {1, 1}), new double[] {2e40, 2e40});
        assertThat(matrix.hasTrap()).isFalse();
    }

    @Test
    void statesThatAreNeverLeftAreATrap() {
        assertThat(FundamentalMatrix.ofChain(new double[][] {{0, 1}, {1, 0}}, new double[2])
                        .hasTrap())
                .isTrue();
    }

    private static void assertClose(double[] actual, double[] expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).isCloseTo(expected[i], withinPercentage(1e-10));
        }
    }
}
