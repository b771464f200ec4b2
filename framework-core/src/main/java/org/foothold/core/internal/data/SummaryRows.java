package org.foothold.core.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Watches the numbers that are read from a table for a row that summarises the others, such as their total. Counted as
 * data, one such row would distort the mean and the variance. A row that is surely a summary is refused, and one that
 * may be gets a note.
 */
final class SummaryRows {
    /** A whole cell that labels a summary: "Total", "Sum:", "Mean (all years)". */
    private static final Pattern LABEL = Pattern.compile(
            "(?i)[^\\p{L}\\d]*(?:(?:grand |sub[- ]?)?totals?|sum|mean|average|median)(?: ?\\(.*\\))?[^\\p{L}\\d]*");

    /** Words for a total, in several languages, that can also be part of an ordinary name. */
    private static final Pattern TOTAL_WORD = Pattern.compile(
            "(?i)(?<!\\p{L})(?:(?:sub)?totals?|sum|all|overall|totale|totaal|totalt|summe|gesamt|somme|suma|summa)(?!\\p{L})");

    private static final Pattern STATISTIC_WORD =
            Pattern.compile("(?i)(?<!\\p{L})(?:totals?|sum|mean|average|avg|median|variance|stdev)(?!\\p{L})");

    private static final int LONGEST_LABEL = 100;
    private static final double TOLERANCE = 1e-9;

    private final String table;
    private final Map<Integer, Column> columns = new HashMap<>();
    private @Nullable String doubtfulLabel;

    /** The numbers read from one column so far. */
    private static final class Column {
        private final Sum all = new Sum();
        private Sum ofGroup = new Sum();
        private int lastLine;
        private boolean lastIsSum;
    }

    private static final class Sum {
        private double value;
        private int terms;

        void add(double number) {
            value += number;
            terms += number == 0 ? 0 : 1;
        }

        /** With fewer than two terms other than zero, a match is too easily chance. */
        boolean matches(double number) {
            return terms > 1 && Math.abs(number - value) <= TOLERANCE * Math.abs(value);
        }
    }

    SummaryRows(String table) {
        this.table = table;
    }

    /** Refuses a row whose first filled cell is the label of a summary. */
    void checkLabel(RawRow row) {
        String label = label(row);
        if (LABEL.matcher(label).matches()) {
            throw refusal(row, label);
        }
        if (doubtfulLabel == null && STATISTIC_WORD.matcher(label).find()) {
            doubtfulLabel = new Place(table, row.line()) + ": the row " + Names.quoted(label)
                    + " was read as data. If it is a summary of other rows, remove it.";
        }
    }

    /** Takes in a number, and refuses it if it is the sum of those above it and its row has a word for a total. */
    void checkNumber(RawRow row, int position, double number) {
        Column column = columns.computeIfAbsent(position, unused -> new Column());
        if (column.lastLine == row.line()) {
            return;
        }
        // A blank or skipped row may start a group with a subtotal of its own.
        if (row.line() > column.lastLine + 1) {
            column.ofGroup = new Sum();
        }
        column.lastLine = row.line();
        column.lastIsSum = column.all.matches(number);
        if (column.lastIsSum || column.ofGroup.matches(number)) {
            for (String text : row.texts()) {
                if (TOTAL_WORD.matcher(text).find() && (column.lastIsSum || text.equals(label(row)))) {
                    throw refusal(row, text);
                }
            }
        }
        column.all.add(number);
        column.ofGroup.add(number);
    }

    /** Returns the doubts that remain when the whole table has been read. */
    List<String> notes(int lastLine) {
        List<String> notes = new ArrayList<>();
        if (doubtfulLabel != null) {
            notes.add(doubtfulLabel);
        }
        if (!columns.isEmpty()
                && columns.values().stream().allMatch(column -> column.lastLine == lastLine && column.lastIsSum)) {
            notes.add(
                    new Place(table, lastLine)
                            + ": the last row equals the sum of the rows above it, and was read as data. If it is a row of totals, remove it.");
        }
        return notes;
    }

    private static String label(RawRow row) {
        return row.cells().stream()
                .map(RawRow.Cell::text)
                .filter(text -> !TableRow.isMissing(text))
                .findFirst()
                .filter(text -> text.length() <= LONGEST_LABEL)
                .orElse("");
    }

    private IllegalArgumentException refusal(RawRow row, String label) {
        return new Place(table, row.line())
                .refusal("the row " + Names.quoted(label)
                        + " looks like a summary of the others. Remove it, or rename it if it is data");
    }
}
