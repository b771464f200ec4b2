package org.foothold.core.internal.inspect;

import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Endpoint;
import org.foothold.core.internal.support.Column;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Endpoint} with its unit of time, as folders store it.
 *
 * @param targetSize as the experiment gives it, before any rescaling
 * @param sampleAfter the generations for which it must outlast reaching the target; 0 with a horizon
 */
public record SuccessCriterion(@Nullable Integer horizon, int targetSize, int sampleAfter, boolean inYears) {
    public static SuccessCriterion of(Cell cell) {
        boolean inYears = cell.models().inYears();
        return cell.endpoint() instanceof Endpoint.Horizon horizon
                ? new SuccessCriterion(horizon.time(), horizon.size(), 0, inYears)
                : new SuccessCriterion(
                        null, cell.endpoint().size(), cell.endpoint().fixedTime(), inYears);
    }

    /** Returns the unit of time, in the singular. */
    public String unit() {
        return inYears ? "year" : "generation";
    }

    /** Returns the name of the columns that hold times in that unit. */
    public String timeColumn() {
        return inYears ? Column.YEARS : Column.GENERATIONS;
    }
}
