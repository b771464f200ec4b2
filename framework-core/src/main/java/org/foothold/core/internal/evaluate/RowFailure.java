package org.foothold.core.internal.evaluate;

import static java.util.Objects.requireNonNull;

import org.foothold.core.FootholdException;
import org.foothold.core.InputException;
import org.foothold.core.internal.engine.CellFailure;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;

/** Names the row of an uncertain cell's table in what was thrown while working with its values. */
final class RowFailure {
    private RowFailure() {}

    /** Returns the exception to throw, which is a {@link NoResult} if the cell is only to get a status. */
    static RuntimeException explain(Cell cell, int row, Throwable failure) {
        String prefix =
                "with the values of " + requireNonNull(cell.uncertainty()).place(row) + ": ";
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
