package org.foothold.core.internal.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.foothold.core.internal.data.RawRow.Cell;

/**
 * Turns the cells of a worksheet into the text that a table of text would hold. A value of an unknown type or form stays
 * text, so that it is refused only where it is read as a number.
 */
final class WorkbookCells {
    /** A spreadsheet shows 15 digits, which hides the rounding errors of formulas. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    /** A function that summarises a range within one column. The groups are the column's $, if any, and its letters. */
    private static final Pattern SUMMARY_FORMULA =
            Pattern.compile("\\b(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|COUNTA?|MIN|MAX|VAR[.A-Z]*|STDEV[.A-Z]*)\\((?:\\d+,)?"
                    + "(\\$?)([A-Z]{1,3})\\$?\\d+:\\$?\\2\\$?\\d+\\)");

    /** Excel's tables give their row of totals formulas such as SUBTOTAL(109,Table1[lrs]). */
    private static final Pattern TABLE_TOTAL = Pattern.compile("SUBTOTAL\\(\\d+,\\w*\\[[^]\\[@]+]\\)");

    private final List<String> sharedStrings;
    private final WorkbookDates dates;
    private final boolean awaitsCalculation;

    /** By the index of a formula that was filled into several cells: the columns in which it summarises its own. */
    private final Map<String, IntPredicate> sharedFormulas = new HashMap<>();

    WorkbookCells(List<String> sharedStrings, WorkbookDates dates, boolean awaitsCalculation) {
        this.sharedStrings = sharedStrings;
        this.dates = dates;
        this.awaitsCalculation = awaitsCalculation;
    }

    /** Returns the column, from 0, of an address such as AB7. */
    static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
            column = Math.addExact(Math.multiplyExact(26, column), Character.toUpperCase(address.charAt(i)) - 'A' + 1);
        }
        return column - 1;
    }

    /** Reads the cell at whose start {@code xml} stands, which is in {@code column}. */
    Cell read(WorkbookXml xml, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = "";
        boolean isFormula = false;
        boolean isSummary = false;
        while (xml.nextWithin("c")) {
            if (xml.is("f")) {
                isFormula = true;
                isSummary = readFormula(xml, column).test(column);
            } else if (xml.is("v") || xml.is("is")) {
                String text = Names.trim(xml.is("v") ? xml.text() : xml.richText());
                value = text.isEmpty() ? value : text;
            }
        }
        // The result of a formula may rightly be empty if it is text.
        if (isFormula && (awaitsCalculation || (value.isEmpty() && !type.equals("str")))) {
            return new Cell("", RawRow.Kind.UNCALCULATED);
        }
        if (value.isEmpty()) {
            return Cell.BLANK;
        }
        return switch (type) {
            case "", "n" -> number(value, style.isEmpty() ? 0 : Integer.parseInt(style), isSummary);
            case "s" -> Cell.ofText(Names.trim(sharedStrings.get(Integer.parseInt(value))));
            case "b" -> Cell.ofText(WorkbookXml.isTrue(value) ? "TRUE" : "FALSE");
            case "d" -> Cell.ofText(WorkbookDates.ofText(value));
            default -> Cell.ofText(value);
        };
    }

    private Cell number(String value, int style, boolean isSummary) {
        Optional<BigDecimal> number = Decimals.parseCell(value);
        if (number.isEmpty()) {
            return Cell.ofText(value);
        }
        return dates.isDateStyle(style) && !isSummary
                ? Cell.ofText(dates.ofDays(number.get().doubleValue()))
                : new Cell(shown(number.get()), isSummary ? RawRow.Kind.COLUMN_SUMMARY : RawRow.Kind.DECIMAL_POINT);
    }

    /** Returns the columns in which the formula would summarise its own column, if it were filled into them. */
    private IntPredicate readFormula(WorkbookXml xml, int column) throws XMLStreamException {
        String index = xml.attribute("si");
        String formula = xml.text();
        if (formula.isEmpty()) {
            return sharedFormulas.getOrDefault(index, filled -> false);
        }
        boolean isTableTotal = TABLE_TOTAL.matcher(formula).matches();
        List<MatchResult> ranges = SUMMARY_FORMULA.matcher(formula).results().toList();
        // A column without a $ moves with the formula.
        IntPredicate summarises = filled -> isTableTotal
                || ranges.stream()
                        .anyMatch(range ->
                                column(range.group(2)) == (range.group(1).isEmpty() ? column : filled));
        if (!index.isEmpty()) {
            sharedFormulas.put(index, summarises);
        }
        return summarises;
    }

    private static String shown(BigDecimal number) {
        BigDecimal rounded = number.round(SHOWN_DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 2 * SHOWN_DIGITS.getPrecision()
                ? rounded.toString()
                : rounded.toPlainString();
    }
}
