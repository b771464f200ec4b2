package org.foothold.core.internal.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The header and the separator of a table of text. They are found together: each line near the top is split at each
 * separator, until the pieces include the wanted columns.
 */
record TextLayout(Header header, Separator separator) {
    private static final int LONGEST_LINE = 1_000_000;

    static TextLayout find(String table, String text, List<String> columns) {
        List<String> lines = text.lines()
                .limit(Header.LINES_SEARCHED)
                .map(line -> line.length() > LONGEST_LINE ? "" : line)
                .toList();
        List<TextLayout> candidates = candidates(lines);
        List<TextLayout> matches = candidates.stream()
                .filter(layout -> layout.header.hasAll(columns))
                .toList();
        // A title can mention a column, and so look like a header. Then the rows below it do not fit.
        return matches.stream()
                .filter(layout -> layout.fitsRowBelow(lines, matches))
                .findFirst()
                .or(() -> matches.stream().findFirst())
                .orElseThrow(() -> Header.notFound(table, columns, likeliest(candidates, columns)));
    }

    int width() {
        return header.names().size();
    }

    /**
     * Returns the ways to split each line. Once a separator gives a line as many cells as most lines below it, weaker
     * ones are not tried: between tabs, "lrs total" is one name, and not the two names "lrs" and "total".
     */
    private static List<TextLayout> candidates(List<String> lines) {
        Map<Separator, List<List<String>>> splits = new EnumMap<>(Separator.class);
        for (Separator separator : Separator.values()) {
            splits.put(separator, lines.stream().map(separator::splitLine).toList());
        }
        List<TextLayout> candidates = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            for (Map.Entry<Separator, List<List<String>>> split : splits.entrySet()) {
                Separator separator = split.getKey();
                List<String> names = split.getValue().get(i);
                if (separator == Separator.NONE || names.size() > 1) {
                    candidates.add(new TextLayout(new Header(i + 1, names), separator));
                    if (separator.isDelimiter() && mostFit(split.getValue().subList(i + 1, lines.size()), names)) {
                        break;
                    }
                }
            }
        }
        return candidates;
    }

    private static boolean mostFit(List<List<String>> rows, List<String> names) {
        List<List<String>> filled =
                rows.stream().filter(cells -> !isBlank(cells)).toList();
        return 2 * filled.stream().filter(cells -> fits(cells, names)).count() > filled.size();
    }

    /** One cell too many may be a row name or follow a last separator, unless the header has a space that explains it. */
    private static boolean fits(List<String> cells, List<String> names) {
        return cells.size() == names.size()
                || (cells.size() == names.size() + 1
                        && (cells.get(names.size()).isEmpty() || names.stream().noneMatch(name -> name.contains(" "))));
    }

    private boolean fitsRowBelow(List<String> lines, List<TextLayout> matches) {
        for (int below = header.line(); below < lines.size(); below++) {
            List<String> cells = separator.splitLine(lines.get(below));
            if (!isBlank(cells)) {
                int number = below + 1;
                return cells.size() == width() && matches.stream().noneMatch(other -> other.header.line() == number);
            }
        }
        return false;
    }

    private static boolean isBlank(List<String> cells) {
        return cells.stream().allMatch(String::isEmpty);
    }

    private static Optional<Header> likeliest(List<TextLayout> candidates, List<String> columns) {
        return candidates.stream()
                .max(Comparator.<TextLayout>comparingLong(layout -> layout.header.countOf(columns))
                        .thenComparing(layout -> layout.separator != Separator.SPACE)
                        .thenComparing(TextLayout::width))
                .map(TextLayout::header);
    }
}
