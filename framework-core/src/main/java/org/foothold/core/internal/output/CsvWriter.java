package org.foothold.core.internal.output;

import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/** Writes rows that R, pandas and spreadsheets all read as they were meant. */
public final class CsvWriter {
    /** Before a label that a spreadsheet would run as a formula. */
    private static final String TEXT_MARK = "'";

    private static final Pattern FORMULA = Pattern.compile("(?s)'*[=+\\-@\\t\\r].*");
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-\\d+(\\.\\d+)?(e-?\\d+)?");

    private final CsvGenerator csv;

    /** Starts a table with its header. The writer is flushed by {@link #flush}, and never closed. */
    public CsvWriter(Writer out, List<String> header) throws IOException {
        csv = new CsvFactory()
                .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
                .createGenerator(out);
        row(header, List.of());
    }

    /** Writes a row: first text, which is kept from being read as a formula, and then cells that are safe. */
    public void row(List<String> labels, List<String> values) throws IOException {
        csv.writeStartArray();
        for (String label : labels) {
            csv.writeString(looksLikeFormula(label) ? TEXT_MARK + label : label);
        }
        for (String value : values) {
            csv.writeString(value);
        }
        csv.writeEndArray();
    }

    public void flush() throws IOException {
        csv.flush();
    }

    /** Returns the cells of a value and of its standard error, which are empty where there is none. */
    public static List<String> cells(Optional<Estimate> estimate) {
        return estimate.map(known -> List.of(cell(known.value()), cell(known.standardError())))
                .orElse(List.of("", ""));
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Numbers.full(value);
    }

    /** Returns a label as it was before {@link #row} marked it. */
    static String unmarked(String cell) {
        return cell.startsWith(TEXT_MARK) && looksLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    private static boolean looksLikeFormula(String label) {
        boolean harmless = label.isEmpty() || Character.isLetterOrDigit(label.charAt(0));
        return !harmless
                && FORMULA.matcher(label).matches()
                && !NEGATIVE_NUMBER.matcher(label).matches();
    }
}
