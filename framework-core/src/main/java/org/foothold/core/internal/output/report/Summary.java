package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.foothold.core.internal.output.Agreement;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Findings;

/**
 * What the report keeps of summary.csv: the values of the cells that are drawn, the first rows, the reasons for missing
 * results and the agreement of the methods. The table is read once, a row at a time, so its length does not matter.
 */
final class Summary {
    private static final int MOST_ROWS = 2000;
    private static final int MOST_STATUSES = 50;

    private final RunRecord run;
    private final Set<List<String>> drawnCells;
    private final Map<CellAndMethod, Table.Row> drawn = new HashMap<>();
    private final List<Table.Row> firstRows = new ArrayList<>();
    private final Set<Column> present;
    private final Map<String, Failure> failures = new LinkedHashMap<>();
    private final Agreement agreement;
    private final Outcomes outcomes = new Outcomes();
    private int rows;
    private int rowsWithoutResult;

    /** The rows that have one status other than ok, and the first of them. */
    record Failure(Table.Row first, int rows) {}

    static Summary read(Path folder, RunRecord run, Set<List<String>> drawnCells) throws IOException {
        Summary summary = new Summary(run, drawnCells);
        Table.forEachRow(folder.resolve(Layout.SUMMARY), summary::add);
        return summary;
    }

    private Summary(RunRecord run, Set<List<String>> drawnCells) {
        this.run = run;
        present = new TreeSet<>(Comparator.comparingInt(run.columns()::indexOf));
        this.drawnCells = drawnCells;
        agreement = new Agreement(run);
    }

    private void add(Table.Row row) {
        CellAndMethod source = CellAndMethod.of(row, run);
        run.columns().stream()
                .filter(column -> row.estimate(column.name()).isPresent())
                .forEach(present::add);
        agreement.add(row);
        outcomes.add(source.labels(), row);
        if (drawnCells.contains(source.labels())) {
            drawn.put(source, row);
        }
        if (++rows <= MOST_ROWS) {
            firstRows.add(row);
        }
        String status = row.text(Table.STATUS);
        if (!status.equals(Findings.OK)) {
            rowsWithoutResult++;
            if (failures.size() < MOST_STATUSES || failures.containsKey(status)) {
                failures.merge(status, new Failure(row, 1), (old, next) -> new Failure(old.first(), old.rows() + 1));
            }
        }
    }

    /** Returns a value of a cell that is drawn, if it has one. A doomed cell has only its chance of success. */
    Optional<Estimate> get(CellAndMethod source, String statistic) {
        return Optional.ofNullable(drawn.get(source))
                .filter(row -> statistic.equals(Column.SUCCESS_PROBABILITY) || !Outcomes.isDoomed(row))
                .flatMap(row -> row.estimate(statistic));
    }

    String title(String name) {
        return run.columns().stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .map(Column::title)
                .orElse(name);
    }

    /** Returns the statistics that any row has. */
    Set<Column> present() {
        return present;
    }

    List<Table.Row> firstRows() {
        return firstRows;
    }

    int rows() {
        return rows;
    }

    int rowsWithoutResult() {
        return rowsWithoutResult;
    }

    Collection<Failure> failures() {
        return failures.values();
    }

    Agreement agreement() {
        return agreement;
    }

    Outcomes outcomes() {
        return outcomes;
    }

    boolean has(String column) {
        return present.stream().anyMatch(each -> each.name().equals(column));
    }
}
