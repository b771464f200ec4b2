package org.foothold.core.internal.support;

import com.google.common.collect.Maps;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** The running count, sum and sum of squares of some values, with no rounding. */
final class Sums {
    private final ExactSum sum = new ExactSum();
    private final ExactSum squares = new ExactSum();
    private long count;
    private int latestReplicate = -1;
    private double latest;

    void add(double value) {
        double square = value * value;
        count++;
        sum.add(value);
        squares.add(square);
        // What rounding took from the square.
        squares.add(Math.fma(value, value, -square));
    }

    /** Remembers the value of a replicate, until the next is marked. */
    void mark(int replicate, double value) {
        latestReplicate = replicate;
        latest = value;
    }

    void unmark() {
        latestReplicate = -1;
    }

    OptionalDouble markedBy(int replicate) {
        return replicate == latestReplicate ? OptionalDouble.of(latest) : OptionalDouble.empty();
    }

    static Map<String, Moments> moments(Map<String, Sums> byColumn) {
        Map<String, Moments> moments = new TreeMap<>();
        Maps.filterValues(byColumn, sums -> sums.count > 0)
                .forEach((name, sums) ->
                        moments.put(name, new Moments(sums.count, sums.sum.value(), sums.squares.value())));
        return moments;
    }
}
