package org.foothold.core.internal.output.report;

import java.util.List;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Table;

/** The cell and the method that a row of a table comes from. */
record CellAndMethod(List<String> labels, Method method) {
    static CellAndMethod of(Table.Row row, RunRecord run) {
        return new CellAndMethod(row.texts(run.labelColumns()), Method.of(row));
    }
}
