package org.foothold.core.internal.wiring;

import com.google.common.base.Throwables;
import com.google.inject.ProvisionException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.foothold.core.FootholdException;
import org.foothold.core.internal.catalog.Blame;
import org.foothold.core.internal.experiment.Cell;
import org.foothold.core.internal.population.BrokenContract;

/** Explains what was thrown while working on a cell, by naming the cell, the model and its jar. */
public final class CellFailure {
    private CellFailure() {}

    /** Returns what was thrown, without Guice's wrapping. */
    static Throwable unwrap(Throwable failure) {
        return failure instanceof ProvisionException && failure.getCause() != null
                ? unwrap(failure.getCause())
                : failure;
    }

    /** Returns the exception to throw. A failure of the machine, and not of a model, is passed on as it is. */
    public static RuntimeException explain(Cell cell, Throwable thrown) {
        Throwable failure = unwrap(thrown);
        Throwables.throwIfInstanceOf(failure, OutOfMemoryError.class);
        if ((failure instanceof UncheckedIOException && !Blame.thrownByPlugin(failure, cell.modelTypes()))
                || failure instanceof CancellationException
                || failure instanceof FootholdException) {
            return (RuntimeException) failure;
        }
        if (failure instanceof BrokenContract broken) {
            return new FootholdException(
                    "In " + cell + ", " + broken.model() + " failed: " + broken.getMessage(), failure);
        }
        return new FootholdException(
                "In " + cell + ", " + Blame.culprit(failure, cell.modelTypes()) + " failed: " + Blame.reason(failure),
                failure);
    }
}
