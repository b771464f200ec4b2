package org.foothold.core.internal.support;

/**
 * A value with its standard error.
 *
 * @param standardError 0 for an exact value, and NaN for the mean of a single replicate
 */
public record Estimate(double value, double standardError) {
    /** The fall of a log-likelihood that ends a 95% interval: half the 95% point of χ² with one degree of freedom (Wilks 1938). */
    public static final double LIKELIHOOD_FALL = 1.9207294103470620;

    public static Estimate exactly(double value) {
        return new Estimate(value, 0);
    }

    /**
     * Returns the share of successes among trials. Its standard error counts two more successes and failures than were
     * seen (Agresti and Coull 1998), since seeing only one kind would otherwise claim certainty.
     */
    static Estimate proportion(long successes, long trials) {
        double shrunk = (successes + 2.0) / (trials + 4);
        return new Estimate((double) successes / trials, Math.sqrt(shrunk * (1 - shrunk) / (trials + 4)));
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
