package org.foothold.core.internal.model;

import java.util.stream.IntStream;

/** The population sizes at which models are tried before a run. */
public final class TrialSizes {
    /** Every size up to this is tried, and larger ones in steps of an eighth. */
    public static final int DENSE = 300;

    private TrialSizes() {}

    public static IntStream upTo(double largest) {
        return IntStream.iterate(1, size -> size <= largest, size -> size + (size < DENSE ? 1 : size / 8));
    }
}
