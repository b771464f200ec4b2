package org.foothold.core.internal.evaluate;

import org.foothold.core.FootholdException;
import org.foothold.core.InputException;
import org.foothold.core.internal.engine.CellFailure;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.ParameterSet;

/** Names a parameter set in what was thrown while working with its values. */
final class ParameterSetFailure {
    private ParameterSetFailure() {}

    /** Returns the exception to throw, which is a {@link NoResult} if the cell is only to get a status. */
    static RuntimeException explain(Cell cell, ParameterSet set, Throwable failure) {
        String prefix =
                "with the values of " + set.place() + ": ";
        if (failure instanceof NoResult none) {
            return new NoResult(none.kind(), prefix + none.status());
        } else if (failure instanceof TooLarge) {
            return new TooLarge(prefix + failure.getMessage());
        }
        RuntimeException explained = CellFailure.explain(cell, failure);
        return explained instanceof FootholdException && !(explained instanceof InputException)
                ? new FootholdException("W" + prefix.substring(1) + explained.getMessage(), failure)
                : explained;
    }
}
