package org.foothold.core.internal.analysis.fit.likelihood;

/** Adds up numbers that are given by their logarithms, without underflow. */
final class LogSum {
    private double largest = Double.NEGATIVE_INFINITY;

    /** The sum, in units of the largest term. */
    private double scaled;

    void add(double logTerm) {
        if (logTerm > largest) {
            scaled = scaled == 0 ? 1 : 1 + scaled * Math.exp(largest - logTerm);
            largest = logTerm;
        } else if (logTerm > Double.NEGATIVE_INFINITY) {
            scaled += Math.exp(logTerm - largest);
        }
    }

    double logLargest() {
        return largest;
    }

    double log() {
        return scaled == 1 ? largest : largest + Math.log(scaled);
    }
}
