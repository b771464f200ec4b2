package org.foothold.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.foothold.core.internal.input.Names;
import org.foothold.core.internal.results.Table;

/** A finished result folder. */
public final class Results {
    private final Path folder;
    private final long seed;
    private final List<Row> summary;

    Results(Path folder, long seed, List<Table.Row> summary) {
        this.folder = folder;
        this.seed = seed;
        this.summary = summary.stream().map(row -> new Row(row.cells())).toList();
    }

    /** Returns the folder, which holds the other tables. */
    public Path folder() {
        return folder;
    }

    /** Returns the seed, also if it was drawn. */
    public long seed() {
        return seed;
    }

    /** Returns the rows of summary.csv: one for each cell and method. */
    public List<Row> summary() {
        return summary;
    }

    /** A row of summary.csv. Asking for a column that it does not have throws an IllegalArgumentException. */
    public static final class Row {
        private final Map<String, String> cells;

        private Row(Map<String, String> cells) {
            this.cells = cells;
        }

        /** Returns a cell as text, such as that of {@code method}, {@code status} or a swept key. */
        public String text(String column) {
            String cell = cells.get(column);
            if (cell == null) {
                throw new IllegalArgumentException(
                        "summary.csv has no column '" + column + "'. " + Names.advice(column, cells.keySet()));
            }
            return cell;
        }

        /** Returns a cell as a number, or nothing if it is empty. */
        public OptionalDouble number(String column) {
            String cell = text(column);
            return cell.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(cell));
        }

        @Override
        public String toString() {
            return cells.toString();
        }
    }
}
