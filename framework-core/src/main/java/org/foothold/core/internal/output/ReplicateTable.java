package org.foothold.core.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.ReplicateValues;

/** The rows of replicates.csv. */
final class ReplicateTable {
    /** The columns of summary.csv that only many replicates together have. */
    private static final Set<String> OF_CELLS = Set.of(
            Column.SUCCESS_PROBABILITY,
            Column.SUCCESS_LOW,
            Column.SUCCESS_HIGH,
            Column.DIVERSITY_CHANGE_PERCENT,
            Column.MEDIAN_EXTINCTION_TIME);

    private final List<String> numbers;

    ReplicateTable(RunRecord record) {
        Stream<String> measured = record.columns().stream().map(Column::name).filter(name -> !OF_CELLS.contains(name));
        numbers = Stream.concat(Stream.of(ReplicateValues.UNCERTAINTY_LINE), measured)
                .toList();
    }

    /** Returns the columns that follow the labels and the method. */
    List<String> columns() {
        return Stream.concat(Stream.of("replicate", "success"), numbers.stream())
                .toList();
    }

    /** Writes the rows of the next cell. One that has no result has none. */
    void write(CsvWriter csv, JournalReader journal, RunRecord.CellInfo info, CellRecord cell) throws IOException {
        boolean hasResult = cell.simulated() != null && cell.simulated().failure() == null;
        journal.readValues(info, cell, replicate -> {
            if (hasResult) {
                csv.row(info.labels(), cells(replicate));
            }
        });
    }

    private List<String> cells(ReplicateValues replicate) {
        List<String> cells = new ArrayList<>(
                List.of(Table.SIMULATE, String.valueOf(replicate.replicate() + 1), replicate.succeeded() ? "1" : "0"));
        for (String column : numbers) {
            Double value = replicate.values().get(column);
            cells.add(value == null ? "" : Numbers.full(value));
        }
        return cells;
    }
}
