package org.foothold.core.internal.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The header of a table: the first line that names the wanted columns. Whatever stands above it is a title.
 *
 * @param line counted from 1
 */
record Header(int line, Separator separator, List<String> names) {
    private static final int LINES_SEARCHED = 100;
    private static final int LONGEST_LINE = 1_000_000;

    static Header find(String file, String text, List<String> columns) {
        List<String> lines = text.lines()
                .limit(LINES_SEARCHED)
                .map(line -> line.length() > LONGEST_LINE ? "" : line)
                .toList();
        List<Header> candidates = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            for (Separator separator : Separator.values()) {
                List<String> names = separator.splitLine(lines.get(i));
                if (separator == Separator.NONE || names.size() > 1) {
                    candidates.add(new Header(i + 1, separator, names));
                }
            }
        }
        List<Header> headers = candidates.stream()
                .filter(header -> columns.stream().allMatch(header::has))
                .toList();
        // A title can mention a column, and so look like a header. Then the rows below it do not fit.
        return headers.stream()
                .filter(header -> header.fitsRowBelow(lines, headers))
                .findFirst()
                .or(() -> headers.stream().findFirst())
                .orElseThrow(() -> notFound(file, columns, candidates));
    }

    private boolean fitsRowBelow(List<String> lines, List<Header> headers) {
        for (int below = line; below < lines.size(); below++) {
            List<String> cells = separator.splitLine(lines.get(below));
            if (!cells.stream().allMatch(String::isEmpty)) {
                int number = below + 1;
                return cells.size() == names.size() && headers.stream().noneMatch(header -> header.line == number);
            }
        }
        return false;
    }

    private static IllegalArgumentException notFound(String file, List<String> columns, List<Header> candidates) {
        Optional<Header> likeliest = candidates.stream()
                .max(Comparator.<Header>comparingLong(
                                header -> columns.stream().filter(header::has).count())
                        .thenComparing(header -> header.separator != Separator.SPACE)
                        .thenComparing(header -> header.names.size()));
        if (likeliest.isEmpty()) {
            return new IllegalArgumentException(file + " is empty; it needs a header row and rows of data");
        }
        Header header = likeliest.get();
        String missing = columns.stream()
                .filter(column -> !header.has(column))
                .findFirst()
                .orElseThrow();
        return new IllegalArgumentException(file + " has no column " + Names.quoted(missing) + " in its header (line "
                + header.line + "). " + Names.advice(missing, header.names));
    }

    private boolean has(String column) {
        return names.stream().anyMatch(name -> Names.same(name, column));
    }

    /** Returns the position of a column. Where names differ in letter case only, the exact one is meant. */
    int position(String file, String column) {
        List<String> exact = names.stream().filter(column::equals).toList();
        List<String> matches = exact.isEmpty()
                ? names.stream().filter(name -> Names.same(name, column)).toList()
                : exact;
        if (matches.size() > 1) {
            throw new IllegalArgumentException(file + ", line " + line + ": " + matches.size() + " columns are called "
                    + Names.quoted(column) + "; rename all but one");
        }
        return names.indexOf(matches.get(0));
    }
}
