package org.foothold.core.internal.catalog;

import java.util.StringJoiner;
import org.foothold.core.internal.support.Numbers;

/** The bounds of a number. An infinite one is no bound. */
public record Range(double above, double atLeast, double below, double atMost) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    public static final Range ANY = between(-NONE, NONE);
    public static final Range POSITIVE = new Range(0, 0, NONE, NONE);

    /** Returns the range that includes both ends. */
    public static Range between(double atLeast, double atMost) {
        return new Range(-NONE, atLeast, NONE, atMost);
    }

    /** Returns the part of this range that an int can hold. */
    public Range withinInt() {
        return new Range(above, Math.max(atLeast, Integer.MIN_VALUE), below, Math.min(atMost, Integer.MAX_VALUE));
    }

    /** Returns the lower bound, whether or not it is itself allowed. */
    public double lowest() {
        return Math.max(above, atLeast);
    }

    /** Returns the upper bound, whether or not it is itself allowed. */
    public double highest() {
        return Math.min(below, atMost);
    }

    public boolean contains(double value) {
        return value > above && value >= atLeast && value < below && value <= atMost;
    }

    /** Returns the bounds in words, or nothing if there are none. */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" and ");
        if (above > -NONE) {
            words.add("above " + Numbers.full(above));
        }
        if (atLeast > Math.max(above, Integer.MIN_VALUE)) {
            words.add("at least " + Numbers.full(atLeast));
        }
        if (below < NONE) {
            words.add("below " + Numbers.full(below));
        }
        if (atMost < below && atMost != Integer.MAX_VALUE) {
            words.add("at most " + Numbers.full(atMost));
        }
        return words.toString();
    }
}
