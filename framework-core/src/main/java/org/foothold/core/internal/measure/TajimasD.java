package org.foothold.core.internal.measure;

import java.util.OptionalDouble;

/** Tajima's D for one sample size: the pairwise differences less Watterson's estimate, over its standard deviation. */
final class TajimasD {
    /** With fewer copies the two estimates are the same number, and D is 0/0. */
    private static final int FEWEST_COPIES = 4;

    private final int copies;
    private final double harmonic;
    private final double linear;
    private final double quadratic;

    TajimasD(int copies) {
        this.copies = copies;
        double a1 = 0;
        double a2 = 0;
        for (int i = 1; i < copies; i++) {
            a1 += 1.0 / i;
            a2 += 1.0 / i / i;
        }
        double n = copies;
        double b1 = (n + 1) / (3 * (n - 1));
        double b2 = 2 * (n * n + n + 3) / (9 * n * (n - 1));
        harmonic = a1;
        linear = (b1 - 1 / a1) / a1;
        quadratic = (b2 - (n + 2) / (a1 * n) + a2 / (a1 * a1)) / (a1 * a1 + a2);
    }

    OptionalDouble of(long sites, double pairwiseDifferences) {
        if (sites == 0 || copies < FEWEST_COPIES) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                (pairwiseDifferences - sites / harmonic) / Math.sqrt(linear * sites + quadratic * sites * (sites - 1)));
    }
}
