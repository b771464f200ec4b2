package org.foothold.core;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.internal.analysis.plan.PlanTable;
import org.foothold.core.internal.analysis.plan.PlanWriter;

/**
 * The smallest number of founders that meets some goals, for each cell of an experiment.
 *
 * @since 0.2.0
 */
public final class Plan {
    private final PlanTable table;
    private final PlanWriter writer;

    Plan(PlanTable table) {
        this.table = table;
        writer = new PlanWriter(table);
    }

    /** Returns the columns that tell the cells apart: {@code scenario}, if there are scenarios, and the swept keys. */
    public List<String> labelColumns() {
        return List.copyOf(table.experiment().labelColumns());
    }

    /** Returns a row for each cell. Its {@code founders} is empty if no number will do, and its {@code status} says why. */
    public List<Results.Row> rows() {
        return table.rows().stream().map(Results.Row::new).toList();
    }

    /** Writes the rows as CSV with a header. The writer is flushed, and left open. */
    public void writeCsv(Writer out) throws IOException {
        table.writeCsv(out);
    }

    /**
     * Writes plan.csv, search.csv and a report of the search into a folder, in place of an earlier plan.
     *
     * @return a failure for each part that could not be drawn, such as the PNG files on a machine without fonts,
     *     and one if an earlier table had been changed, which is then kept under another name
     * @throws InputException if {@link Foothold#checkPlanFolder} refuses the folder
     */
    public List<FootholdException> write(Path folder) {
        return writer.write(folder);
    }
}
