package org.foothold.benchmarks;

import java.util.function.DoubleSupplier;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.foothold.core.internal.support.Numbers;

/** Two times or sizes, measured in turns so that a change in the machine's speed hits both. */
record Duel(DescriptiveStatistics first, DescriptiveStatistics second, DescriptiveStatistics ratios) {
    private static final int ROUNDS = 7;

    /** Measures, after one round that warms up the compiler. */
    static Duel of(DoubleSupplier first, DoubleSupplier second) {
        Duel duel = new Duel(new DescriptiveStatistics(), new DescriptiveStatistics(), new DescriptiveStatistics());
        for (int round = 0; round <= ROUNDS; round++) {
            double one = first.getAsDouble();
            double other = second.getAsDouble();
            if (round > 0) {
                duel.first.addValue(one);
                duel.second.addValue(other);
                duel.ratios.addValue(one / other);
            }
        }
        return duel;
    }

    /** Returns the median of the first over the second, with the least and the greatest. */
    String ratio() {
        return median(ratios, 1) + "x (" + Numbers.rounded(ratios.getMin(), 3) + " to "
                + Numbers.rounded(ratios.getMax(), 3) + ")";
    }

    static String median(DescriptiveStatistics values, double factor) {
        return Numbers.rounded(values.getPercentile(50) * factor, 3);
    }
}
