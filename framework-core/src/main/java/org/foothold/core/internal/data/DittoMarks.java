package org.foothold.core.internal.data;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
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
    private static final Predicate<String> TEXT_AFTER_QUOTES =
            Pattern.compile("\"[^\"]++\"[^\"].*").asMatchPredicate();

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
            if (!inQuotes && line.contains(QUOTE) && isWholeRow(line, layout)) {
                List<String> cells = new ArrayList<>(separator.splitIgnoringQuotes(line));
                if (cells.contains(QUOTE) && isDittoMark(lines, i, layout)) {
                    Collections.replaceAll(cells, QUOTE, ESCAPED_QUOTE);
                    line = separator.join(cells);
                } else if (cells.stream().anyMatch(TEXT_AFTER_QUOTES)) {
                    cells.replaceAll(cell ->
                            TEXT_AFTER_QUOTES.test(cell) ? QUOTE + cell.replace(QUOTE, QUOTE + QUOTE) + QUOTE : cell);
                    line = separator.join(cells);
                }
            }
            inQuotes = separator.endsInQuotes(line, inQuotes);
            escaped.append(line).append('\n');
        }
        return new Lines(escaped.toString());
    }

    /** A lone quotation mark is a ditto mark if only that reading makes whole rows of its line and of the next. */
    private static boolean isDittoMark(List<String> lines, int index, TextLayout layout) {
        return layout.separator().splitLine(lines.get(index)).size() != layout.width()
                && lines.subList(index + 1, lines.size()).stream()
                        .filter(next -> !next.isBlank())
                        .limit(1)
                        .allMatch(next -> isWholeRow(next, layout));
    }

    private static boolean isWholeRow(String line, TextLayout layout) {
        List<String> cells = layout.separator().splitIgnoringQuotes(line);
        Predicate<String> paired =
                cell -> cell.equals(QUOTE) || CharMatcher.is('"').countIn(cell) % 2 == 0;
        return cells.size() == layout.width() && cells.stream().allMatch(paired);
    }
}
