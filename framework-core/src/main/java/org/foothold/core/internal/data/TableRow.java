package org.foothold.core.internal.data;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.foothold.api.DataTable;

/**
 * Reads the cells of one row as text or as numbers, and refuses those that could mean two things.
 *
 * @param positions where each column that was asked for stands
 */
record TableRow(String table, RawRow row, Map<String, Integer> positions, SummaryRows summaries)
        implements DataTable.Row {
    /** NA is R's missing value, #N/A a spreadsheet's, and a lone point that of SAS and Stata. */
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", ".");

    static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    @Override
    public int line() {
        return row.line();
    }

    @Override
    public String text(String column) {
        RawRow.Cell cell = row.cell(position(column));
        if (cell.kind() == RawRow.Kind.MERGED) {
            throw refusal(column + " is merged with the cell above it. Unmerge the cells, and give each row its value");
        }
        if (cell.kind() == RawRow.Kind.UNCALCULATED) {
            throw refusal(
                    column
                            + " is a formula without a saved result. Recalculate and save the workbook in a spreadsheet program");
        }
        if (DittoMarks.isDitto(cell.text())) {
            throw refusal(column + " is a ditto mark. Write out the value that it stands for");
        }
        return cell.text();
    }

    @Override
    public OptionalDouble number(String column) {
        String text = text(column);
        if (isMissing(text)) {
            return OptionalDouble.empty();
        }
        if (row.mayBeComment()) {
            throw refusal("the row starts with #, so it may be a comment or data. Delete it, or else remove the #"
                    + " or put its first cell in quotes");
        }
        summaries.checkLabel(row);
        RawRow.Kind kind = row.cell(position(column)).kind();
        if (kind == RawRow.Kind.COLUMN_SUMMARY) {
            throw refusal(column + " is a formula that gives a summary of other rows. Remove the row");
        }
        if (kind != RawRow.Kind.DECIMAL_POINT && Decimals.mayHaveThousandsMark(text)) {
            throw refusal(
                    column + " is " + Names.quoted(text)
                            + ", whose mark could be a decimal sign or a thousands separator. Write it without a thousands separator, and with other than three decimals");
        }
        double number = Decimals.parseCell(text.replace(',', '.'))
                .orElseThrow(() -> refusal(column + " is " + Names.quoted(text)
                        + ", which is not a number. Leave a missing value blank, or write NA"))
                .doubleValue();
        summaries.checkNumber(row, position(column), number);
        return OptionalDouble.of(number);
    }

    private int position(String column) {
        Integer position = positions.get(column);
        if (position == null) {
            throw new IllegalStateException("the column " + column + " was not asked for");
        }
        return position;
    }

    private IllegalArgumentException refusal(String reason) {
        return new Place(table, row.line()).refusal(reason);
    }
}
