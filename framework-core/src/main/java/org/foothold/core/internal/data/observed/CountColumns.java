package org.foothold.core.internal.data.observed;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.foothold.api.DataTable;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.data.TableRequest;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** Reads the cells of one table as counts, and keeps track of what the user should know about them. */
final class CountColumns {
    private final TableRequest table;
    private final boolean round;
    private int rounded;
    private final Map<String, Integer> skipped = new TreeMap<>();

    /** Opens the table of one kind of data, from its canonical keys. */
    CountColumns(JsonNode keys, TableFiles files) {
        table = TableRequest.of(keys, files);
        round = keys.path("round").asBoolean();
    }

    TableRequest table() {
        return table;
    }

    void forEachRow(List<String> columns, Consumer<DataTable.Row> action) {
        if (columns.stream().map(Names::normal).distinct().count() < columns.size()) {
            throw new IllegalArgumentException(
                    "one column is named for two purposes, among " + String.join(", ", columns));
        }
        skipped.put("left out by 'where'", table.forEachRow(columns, action));
    }

    /** Counts a row that is not used. The {@code reason} follows "3 rows". */
    void skip(String reason) {
        skipped.merge(reason, 1, Integer::sum);
    }

    /** Returns a cell as a count, or nothing if it is missing. Halves are rounded to the even neighbour, as in R. */
    OptionalInt count(DataTable.Row row, String column) {
        OptionalDouble number = row.number(column);
        if (number.isEmpty()) {
            return OptionalInt.empty();
        }
        double value = number.getAsDouble();
        if (value < 0 || value > Limits.POPULATION_SIZE) {
            throw refusal(
                    row,
                    column,
                    "a count is from 0 to " + Numbers.grouped(Limits.POPULATION_SIZE)
                            + ". Leave a missing one blank, or write NA");
        } else if (value != Math.rint(value) && !round) {
            throw refusal(row, column, "a count is a whole number. To round such counts, add 'round: true'");
        }
        rounded += value == Math.rint(value) ? 0 : 1;
        return OptionalInt.of((int) Math.rint(value));
    }

    Place place(DataTable.Row row) {
        return new Place(table.name(), row.line());
    }

    IllegalArgumentException refusal(DataTable.Row row, String column, String rule) {
        return place(row).refusal(column + " is " + Names.quoted(row.text(column)) + ", but " + rule);
    }

    /** Returns a sentence on what was read, with the number of rows that were skipped for each reason. */
    String summary(String used) {
        StringBuilder text = new StringBuilder(table.name() + ": " + used);
        text.append(rounded == 0 ? "" : ", with " + Numbers.counted(rounded, "count") + " rounded");
        skipped.forEach(
                (reason, rows) -> text.append(rows == 0 ? "" : "; " + Numbers.counted(rows, "row") + " " + reason));
        return text + ".";
    }
}
