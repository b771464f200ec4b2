package org.foothold.core.internal.model;

import org.foothold.api.Source;

/** The source populations of cells. */
public final class Sources {
    private Sources() {}

    /** Returns a cell's source, after any rescaling. */
    public static Source of(Cell cell) {
        return new Source(
                cell.models().effectiveOffspring().model(), Scale.of(cell).nearest(cell.sourceSize()));
    }
}
