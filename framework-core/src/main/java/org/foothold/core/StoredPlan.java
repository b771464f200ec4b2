package org.foothold.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.Stored;
import org.foothold.core.internal.output.Table;

/**
 * A plan that is read from its folder. {@link Foothold#drawReport} draws its report again.
 *
 * @since 0.3.0
 */
public final class StoredPlan {
    private final List<String> labelColumns;
    private final List<Results.Row> rows;

    StoredPlan(Path folder) {
        labelColumns = List.copyOf(Stored.plan(folder).record().labelColumns());
        try {
            rows = Table.read(folder.resolve(Layout.PLAN)).stream()
                    .map(Results.Row::new)
                    .toList();
        } catch (IOException e) {
            throw Results.cannotUse(folder, e);
        }
    }

    /** Returns the columns that tell the cells apart, as {@link Plan#labelColumns} does. */
    public List<String> labelColumns() {
        return labelColumns;
    }

    /** Returns the rows of plan.csv, as {@link Plan#rows} does. */
    public List<Results.Row> rows() {
        return rows;
    }
}
