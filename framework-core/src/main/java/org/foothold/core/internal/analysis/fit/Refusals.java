package org.foothold.core.internal.analysis.fit;

import java.util.Arrays;
import org.foothold.core.InputException;
import org.foothold.core.internal.engine.CellFailure;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;

/** Tells values that a model refuses, which only have no likelihood, from faults that end a fit. */
final class Refusals {
    private Refusals() {}

    /** Returns in words why values were refused, or throws if this was no refusal. */
    static String reason(Cell cell, Throwable failure) {
        if (failure instanceof BrokenContract broken) {
            return broken.model() + " cannot be used: " + broken.getMessage();
        } else if (failure instanceof TooLarge) {
            return "it is too large to compute: " + failure.getMessage();
        } else if (failure instanceof InputException || failure instanceof NoResult || isModelsRefusal(failure)) {
            return String.valueOf(failure.getMessage());
        }
        throw CellFailure.explain(cell, failure);
    }

    /** Models refuse values with a plain IllegalArgumentException. One that the core throws is a fault of its own. */
    private static boolean isModelsRefusal(Throwable failure) {
        return failure.getClass() == IllegalArgumentException.class
                && Arrays.stream(failure.getStackTrace())
                        .limit(1)
                        .noneMatch(frame -> frame.getClassName().startsWith("org.foothold.core.internal."));
    }
}
