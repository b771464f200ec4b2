package org.foothold.core.internal.data;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells a ditto mark, which is a cell of one quotation mark that means "as above", from the start of a quoted cell. A
 * CSV parser would take everything between two ditto marks as one cell, and the rows between them would be lost.
 */
public final class DittoMarks {
    private static final String QUOTE = "\"";
    private static final String ESCAPED_QUOTE = "\"\"\"\"";
    private static final Set<String> FORMS = Set.of(QUOTE, "''", "“", "”", "„", "〃", "-\"-", "ditto");

    /** A cell that starts with a quoted word and goes on, as a remark may: "big" female. */
    private static final Pattern TEXT_AFTER_QUOTES = Pattern.compile("\"[^\"]++\"[^\"].*");

    private DittoMarks() {}

    /** Tells whether a cell says "as above" in any of the usual ways. */
    public static boolean isDitto(String cell) {
        return FORMS.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Escapes each ditto mark, and the quotes of a cell that goes on after them, so that a CSV parser keeps them as text. */
    static Lines escape(Lines lines, TextLayout layout) {
        if (!lines.text().contains(QUOTE)) {
            return lines;
        }
        Separator separator = layout.separator();
        StringBuilder escaped = new StringBuilder();
        boolean inQuotes = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!inQuotes && hasDittoMark(lines, i, layout)) {
                line = separator.join(separator.splitIgnoringQuotes(line).stream()
                        .map(cell -> cell.equals(QUOTE) ? ESCAPED_QUOTE : cell)
                        .toList());
            } else if (!inQuotes && line.contains(QUOTE) && hasTextAfterQuotes(line, layout)) {
                line = separator.join(separator.splitIgnoringQuotes(line).stream()
                        .map(cell -> TEXT_AFTER_QUOTES.matcher(cell).matches()
                                ? QUOTE + cell.replace(QUOTE, QUOTE + QUOTE) + QUOTE
                                : cell)
                        .toList());
            }
            inQuotes = separator.endsInQuotes(line, inQuotes);
            escaped.append(line).append('\n');
        }
        return new Lines(escaped.toString());
    }

    /** A lone quotation mark is a ditto mark if only that reading makes whole rows of its line and of the next. */
    private static boolean hasDittoMark(List<String> lines, int index, TextLayout layout) {
        Separator separator = layout.separator();
        String line = lines.get(index);
        if (!line.contains(QUOTE)
                || !separator.splitIgnoringQuotes(line).contains(QUOTE)
                || !isWholeRow(line, layout)
                || separator.splitLine(line).size() == layout.width()) {
            return false;
        }
        return lines.subList(index + 1, lines.size()).stream()
                .filter(next -> !next.isBlank())
                .findFirst()
                .map(next -> isWholeRow(next, layout))
                .orElse(true);
    }

    private static boolean hasTextAfterQuotes(String line, TextLayout layout) {
        return layout.separator().splitIgnoringQuotes(line).stream().anyMatch(TEXT_AFTER_QUOTES.asMatchPredicate())
                && isWholeRow(line, layout);
    }

    private static boolean isWholeRow(String line, TextLayout layout) {
        List<String> cells = layout.separator().splitIgnoringQuotes(line);
        return cells.size() == layout.width()
                && cells.stream()
                        .allMatch(cell ->
                                cell.equals(QUOTE) || CharMatcher.is('"').countIn(cell) % 2 == 0);
    }
}
