package org.foothold.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.foothold.core.Results;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.TextTable;

/** Rows of results as a table for a log or a pipe, with rounded values and their standard errors. */
final class RowsForPeople {
    private RowsForPeople() {}

    /**
     * Returns the lines of the table.
     *
     * @param texts the columns that are shown as they are
     * @param values the measured columns that follow them
     */
    static List<String> lines(List<Results.Row> rows, List<String> texts, List<String> values) {
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(texts.stream(), values.stream()).toList());
        for (Results.Row row : rows) {
            table.add(Stream.concat(
                            texts.stream().map(row::text), values.stream().map(column -> value(row, column)))
                    .toList());
        }
        return TextTable.lines(table);
    }

    /** Returns those of the columns in which some row has a value. */
    static List<String> withValues(List<Results.Row> rows, List<String> columns) {
        return columns.stream()
                .filter(column -> rows.stream()
                        .anyMatch(row -> row.has(column) && !row.text(column).isEmpty()))
                .toList();
    }

    private static String value(Results.Row row, String column) {
        OptionalDouble value = row.number(column);
        double error = row.number(column + "_se").orElse(0);
        return value.isEmpty()
                ? "-"
                : Numbers.rounded(value.getAsDouble(), 4) + (error > 0 ? " ±" + Numbers.rounded(error, 1) : "");
    }
}
