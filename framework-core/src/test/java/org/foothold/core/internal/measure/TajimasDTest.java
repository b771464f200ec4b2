package org.foothold.core.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TajimasDTest {
    /** Returns 1 + 1/2^power + ... + 1/last^power. */
    private static double harmonic(int last, int power) {
        return IntStream.rangeClosed(1, last)
                .mapToDouble(i -> Math.pow(i, -power))
                .sum();
    }

    /**
     * The variance is worked out by another route than Tajima's constants: from the covariances of the site frequency
     * spectrum (Fu 1995, "Statistical properties of segregating sites"), of which D's numerator is a weighted sum.
     */
    @ParameterizedTest
    @CsvSource({"4, 1, 0.5", "5, 3, 1.8", "10, 16, 3.9", "20, 7, 3.1", "63, 100000, 20000"})
    void theDifferenceIsDividedByItsStandardDeviationUnderNeutrality(int copies, long sites, double differences) {
        double a1 = harmonic(copies - 1, 1);
        double theta = sites / a1;
        double thetaSquared = sites * (sites - 1) / (a1 * a1 + harmonic(copies - 1, 2));
        double[] weights = new double[copies];
        for (int i = 1; i < copies; i++) {
            weights[i] = 2.0 * i * (copies - i) / copies / (copies - 1) - 1 / a1;
        }
        double variance = 0;
        for (int i = 1; i < copies; i++) {
            variance += weights[i] * weights[i] * (theta / i + thetaSquared * sigma(copies, i));
            for (int j = 1; j < i; j++) {
                variance += 2 * weights[i] * weights[j] * thetaSquared * sigma(copies, i, j);
            }
        }

        assertThat(new TajimasD(copies).of(sites, differences).orElseThrow())
                .isCloseTo((differences - theta) / Math.sqrt(variance), withinPercentage(1e-8));
    }

    /** The coefficient of θ² in the variance of the number of sites with i derived copies among n. */
    private static double sigma(int n, int i) {
        if (2 * i == n) {
            return 2 * (harmonic(n - 1, 1) - harmonic(i - 1, 1)) / (n - i) - 1.0 / i / i;
        }
        return 2 * i < n ? beta(n, i + 1) : beta(n, i) - 1.0 / i / i;
    }

    /** The coefficient of θ² in the covariance of the numbers with i and with j, for i above j. */
    private static double sigma(int n, int i, int j) {
        if (i + j == n) {
            return (harmonic(n - 1, 1) - harmonic(i - 1, 1)) / (n - i)
                    + (harmonic(n - 1, 1) - harmonic(j - 1, 1)) / (n - j)
                    - (beta(n, i) + beta(n, j + 1)) / 2
                    - 1.0 / i / j;
        }
        return i + j < n ? (beta(n, i + 1) - beta(n, i)) / 2 : (beta(n, j) - beta(n, j + 1)) / 2 - 1.0 / i / j;
    }

    private static double beta(int n, int i) {
        return 2.0 * n / (n - i + 1) / (n - i) * (harmonic(n, 1) - harmonic(i - 1, 1)) - 2.0 / (n - i);
    }

    @Test
    void itIsUndefinedWithoutSitesOrWithFewerThanFourCopies() {
        assertThat(new TajimasD(10).of(0, 0)).isEmpty();
        assertThat(new TajimasD(2).of(5, 5)).isEmpty();
        assertThat(new TajimasD(3).of(3, 2)).isEmpty();
    }
}
