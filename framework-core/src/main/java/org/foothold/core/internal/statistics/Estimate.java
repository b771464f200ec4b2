package org.foothold.core.internal.statistics;

/**
 * A value with its standard error.
 *
 * @param standardError 0 for an exact value, and NaN for the mean of a single replicate
 */
public record Estimate(double value, double standardError) {
    public static Estimate exactly(double value) {
        return new Estimate(value, 0);
    }

    public Estimate times(double factor) {
        return new Estimate(value * factor, standardError * factor);
    }

    /** Returns the per-cent change from an independent estimate, with its error by the delta method. */
    public Estimate percentChangeFrom(Estimate baseline) {
        double ratio = value / baseline.value;
        return new Estimate(
                100 * (ratio - 1), 100 * Math.hypot(standardError, ratio * baseline.standardError) / baseline.value);
    }
}
