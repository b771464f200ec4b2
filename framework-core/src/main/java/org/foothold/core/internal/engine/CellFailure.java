package org.foothold.core.internal.engine;

import com.google.common.base.Throwables;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.foothold.core.FootholdException;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.PluginFaults;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.ParameterSet;

/** Explains what was thrown while working on a cell, by naming the cell, the model and its jar. */
public final class CellFailure {
    private CellFailure() {}

    /** Returns the exception to throw. A failure of the machine, and not of a model, is passed on as it is. */
    public static RuntimeException explain(Cell cell, Throwable failure) {
        Throwables.throwIfInstanceOf(failure, OutOfMemoryError.class);
        if ((failure instanceof UncheckedIOException && !PluginFaults.thrownByPlugin(failure, cell.modelTypes()))
                || failure instanceof CancellationException
                || failure instanceof FootholdException) {
            return (RuntimeException) failure;
        }
        if (failure instanceof BrokenContract broken) {
            return new FootholdException(
                    "In " + cell + ", " + broken.model() + " failed: " + broken.getMessage(), failure);
        }
        return new FootholdException(
                "In " + cell + ", " + PluginFaults.culprit(failure, cell.modelTypes()) + " failed: "
                        + PluginFaults.reason(failure),
                failure);
    }

    /** Does the same, and names the {@code set} that the cell had. A {@link NoResult} or {@link TooLarge} stays one. */
    public static RuntimeException explain(Cell cell, ParameterSet set, Throwable failure) {
        String prefix = "with the values of " + set.place() + ": ";
        if (failure instanceof NoResult none) {
            return new NoResult(none.kind(), prefix + none.status());
        } else if (failure instanceof TooLarge) {
            return new TooLarge(prefix + failure.getMessage());
        }
        RuntimeException explained = explain(cell, failure);
        return explained instanceof FootholdException && !(explained instanceof InputException)
                ? new FootholdException("W" + prefix.substring(1) + explained.getMessage(), failure)
                : explained;
    }
}
