package org.foothold.models.internal.lifehistory;

import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;

/** A rate that varies between years by a beta distribution with this mean and standard deviation. */
record BetaRate(double mean, double sd) {
    /** No simulation could tell a smaller standard deviation from 0. */
    private static final double NEGLIGIBLE_SD = 1e-9;

    /** Where both shapes are larger, the beta distribution is nearly normal, and its quantiles are slow to find. */
    private static final double LARGE_SHAPE = 1e4;

    private static final double ACCURACY = 1e-13;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    /** Returns the rate's mean between its quantiles {@code from} and {@code to}. */
    double meanBetween(double from, double to) {
        if (sd < NEGLIGIBLE_SD) {
            return mean;
        }
        // Doubles are denser near 0 than near 1.
        if (mean > 0.5) {
            return 1 - new BetaRate(1 - mean, sd).meanBetween(1 - to, 1 - from);
        }
        // Rounding can give 0 at the largest standard deviation, with which the rate is either 0 or 1.
        double weight = Math.max(mean * (1 - mean) / (sd * sd) - 1, ACCURACY);
        if (mean * weight > LARGE_SHAPE) {
            double skewness = 2 * (1 - 2 * mean) * Math.sqrt((weight + 1) / (mean * (1 - mean))) / (weight + 2);
            return mean
                    + sd * (nearlyNormalIntegral(to, skewness) - nearlyNormalIntegral(from, skewness)) / (to - from);
        }
        BetaDistribution beta = new BetaDistribution(null, mean * weight, (1 - mean) * weight, ACCURACY);
        double low = beta.inverseCumulativeProbability(from);
        double high = beta.inverseCumulativeProbability(to);
        double between = (integral(beta, to, high) - integral(beta, from, low)) / (to - from);
        // A range so narrow that rounding spoils the difference is known by its ends.
        return Math.max(low, Math.min(high, between));
    }

    /** Integrates the quantile function from 0 to {@code share}, at which its value is {@code quantile}. */
    private double integral(BetaDistribution beta, double share, double quantile) {
        // x times the density of Beta(a, b) is its mean times the density of Beta(a + 1, b).
        BetaDistribution weighted = new BetaDistribution(null, beta.getAlpha() + 1, beta.getBeta());
        // The second term is the mass that the rounded quantile misses, which is large where it piles up at 0 or 1.
        return mean * weighted.cumulativeProbability(quantile)
                + quantile * (share - beta.cumulativeProbability(quantile));
    }

    /** Integrates the Cornish-Fisher expansion of a standardised quantile, z + skewness (z² - 1) / 6, from 0 to {@code share}. */
    private static double nearlyNormalIntegral(double share, double skewness) {
        double z = NORMAL.inverseCumulativeProbability(share);
        return Double.isInfinite(z) ? 0 : -NORMAL.density(z) * (1 + skewness * z / 6);
    }
}
