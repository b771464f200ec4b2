package org.foothold.core.internal.analysis.fit.likelihood;

import java.util.Optional;
import java.util.function.Supplier;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** Adds up a log-likelihood, and keeps apart the observations that have no chance at all. */
public final class LogLikelihood {
    /** What a search loses for each observation without a chance: far more than any other row could cost. */
    public static final double PENALTY = 1e9;

    private double value;
    private int impossible;
    private @Nullable Supplier<String> first;

    /** Adds a term. The words say which observation it is and what would allow it, if it has no chance. */
    void add(double logChance, Supplier<String> words) {
        if (Double.isFinite(logChance)) {
            value += logChance;
        } else if (impossible++ == 0) {
            first = words;
        }
    }

    /** Returns the sum over the observations that are possible. */
    public double value() {
        return value;
    }

    /** Returns the value with a penalty for impossible observations, which leads a search to where there are none. */
    public double score() {
        return value - PENALTY * impossible;
    }

    /** Returns words on the first observation that has no chance, if there is one. */
    public Optional<String> whyImpossible() {
        return Optional.ofNullable(first)
                .map(words -> words.get()
                        + (impossible == 1 ? "" : " The same holds for " + Numbers.grouped(impossible - 1) + " more."));
    }
}
