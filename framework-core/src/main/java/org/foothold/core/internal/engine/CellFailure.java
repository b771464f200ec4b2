package org.foothold.core.internal.engine;

import com.google.common.base.Throwables;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.foothold.core.FootholdException;
import org.foothold.core.internal.catalog.PluginFaults;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.Cell;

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
}
