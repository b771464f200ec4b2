package org.foothold.core;

import com.google.common.base.Suppliers;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.output.FinishedRun;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.IoFailures;

/** A finished result folder. */
public final class Results {
    private final FinishedRun run;
    private final List<String> earlierWarnings;

    /** Read at once, so that the summary outlives the folder. It is parsed only if it is asked for. */
    private final ByteSource summaryBytes;

    private final Supplier<List<Row>> summary = Suppliers.memoize(this::parseSummary);

    Results(Path folder, List<String> earlierWarnings) {
        this.earlierWarnings = earlierWarnings;
        try {
            run = FinishedRun.open(folder);
            summaryBytes = ByteSource.wrap(Files.readAllBytes(folder.resolve(Layout.SUMMARY)));
        } catch (IOException e) {
            throw cannotUse(folder, e);
        }
    }

    /** Returns the folder, which holds the other tables. */
    public Path folder() {
        return run.stored().folder();
    }

    /** Returns the seed, also if it was drawn. */
    public long seed() {
        return run.stored().record().seed();
    }

    /**
     * Returns the columns that tell the cells apart: {@code scenario}, if there are scenarios, and the swept keys.
     *
     * @since 0.2.0
     */
    public List<String> labelColumns() {
        return List.copyOf(run.stored().record().labelColumns());
    }

    /** Returns the rows of summary.csv: one for each cell and method. */
    public List<Row> summary() {
        return summary.get();
    }

    private List<Row> parseSummary() {
        List<Row> rows = new ArrayList<>();
        parse(Layout.SUMMARY, summaryBytes, rows::add);
        return List.copyOf(rows);
    }

    /**
     * Passes on the rows of a table one at a time, so that a long one need not fit in memory. Whatever {@code action}
     * throws is passed on as it is.
     *
     * @param table its file name, such as {@code time_at_size.csv}
     * @throws InputException if the table was cut, changed or removed
     * @since 0.2.0
     */
    public void forEachRow(String table, Consumer<Row> action) {
        run.verify(table);
        parse(table, MoreFiles.asByteSource(folder().resolve(table)), action);
    }

    private void parse(String table, ByteSource bytes, Consumer<Row> action) {
        try {
            Table.forEachRow(folder().resolve(table), bytes, row -> action.accept(new Row(row)));
        } catch (IOException e) {
            throw cannotUse(folder(), e);
        }
    }

    /**
     * Returns sentences that a user should not miss: on cells without a result, and on cells whose two methods disagree.
     *
     * @since 0.2.0
     */
    public List<String> warnings() {
        try {
            return Stream.concat(earlierWarnings.stream(), run.warnings().stream())
                    .toList();
        } catch (IOException e) {
            throw cannotUse(folder(), e);
        }
    }

    /**
     * Writes report.html and the figures into the folder, in place of earlier ones.
     *
     * @return a failure for each part that could not be drawn, such as the PNG files on a machine without fonts
     * @since 0.2.0
     */
    public List<FootholdException> drawReport() {
        return Foothold.drawReport(folder());
    }

    static FootholdException cannotUse(Path folder, IOException cause) {
        return new FootholdException("Cannot use " + folder + ": " + IoFailures.reason(cause) + ".", cause);
    }

    /** A row of a table. Asking for a column that it does not have throws an IllegalArgumentException. */
    public static final class Row {
        private final Map<String, String> cells;

        Row(Table.Row row) {
            cells = row.cells();
        }

        /** Tells whether the table has a column. Times are in {@code generations} or in {@code years}, and few tables have both. */
        public boolean has(String column) {
            return cells.containsKey(column);
        }

        /** Returns a cell as text, such as that of {@code method}, {@code status} or a swept key. */
        public String text(String column) {
            String cell = cells.get(column);
            if (cell == null) {
                throw new IllegalArgumentException(
                        "The table has no column '" + column + "'. " + Names.advice(column, cells.keySet()));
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
