package org.foothold.core.internal.data;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A table of text with any common separator, such as a CSV file. */
record DelimitedText(String name, String text) implements TableSource {
    private static final String UNPAIRED_QUOTES = ": the quotes do not pair up, or text follows a closing one";

    /** A spreadsheet's errors, such as #N/A and #DIV/0!, start with # too. */
    private static final Pattern COMMENT = Pattern.compile("\\s*#(?!(?i:n/a)|[A-Z/0]+[!?])");

    @Override
    public Body find(List<String> columns, Consumer<String> notes) {
        TextLayout layout = TextLayout.find(name, text, columns);
        TextRows rows = new TextRows(layout, columns, notes);
        return new Body(layout.header(), rows, rows::isComment);
    }

    /** The rows below one header. */
    private final class TextRows implements Rows {
        private final TextLayout layout;
        private final int headerLine;
        private final List<Integer> wanted;
        private final Consumer<String> notes;
        private final Lines lines;
        private final boolean hashStartsNames;

        TextRows(TextLayout layout, List<String> columns, Consumer<String> notes) {
            this.layout = layout;
            this.notes = notes;
            headerLine = layout.header().line();
            wanted = columns.stream()
                    .map(column -> layout.header().position(name, column))
                    .toList();
            lines = DittoMarks.escape(new Lines(text).skip(headerLine), layout);
            // If every row starts with #, it is part of names such as #12.
            hashStartsNames = lines.stream().allMatch(line -> line.isBlank() || startsWithHash(line));
        }

        @Override
        public boolean allMatch(Predicate<RawRow> test) {
            List<String> comments = new ArrayList<>();
            List<String> spans = new ArrayList<>();
            try {
                boolean all = layout.separator().split(lines.text(), (cells, line) -> {
                    if (cells.stream().allMatch(String::isEmpty)) {
                        return true;
                    }
                    Place place = new Place(name, headerLine + line);
                    checkQuotedLines(place, line - 1).ifPresent(spans::add);
                    boolean hash = !hashStartsNames && startsWithHash(lines.get(line - 1));
                    if (hash && !hasFormOfData(cells)) {
                        comments.add(place + ": a comment that starts with # was skipped");
                        return true;
                    }
                    checkWidth(place, cells);
                    List<RawRow.Cell> row = cells.stream().map(this::cell).toList();
                    return test.test(new RawRow(place.line(), row, hash));
                });
                if (all) {
                    noteFirst(spans);
                    noteFirst(comments);
                }
                return all;
            } catch (IOException e) {
                String where = e instanceof JsonProcessingException parsing && parsing.getLocation() != null
                        ? ", by line " + (headerLine + parsing.getLocation().getLineNr())
                        : "";
                throw new IllegalArgumentException(name + where + UNPAIRED_QUOTES, e);
            }
        }

        boolean isComment(int line) {
            return startsWithHash(lines.get(line - headerLine - 1));
        }

        private void noteFirst(List<String> findings) {
            if (!findings.isEmpty()) {
                notes.accept(findings.get(0)
                        + (findings.size() == 1 ? "." : " (and " + (findings.size() - 1) + " more below)."));
            }
        }

        private RawRow.Cell cell(String text) {
            boolean pointIsDecimal = layout.separator() == Separator.COMMA && text.contains(".");
            return new RawRow.Cell(text, pointIsDecimal ? RawRow.Kind.DECIMAL_POINT : RawRow.Kind.TEXT);
        }

        private static boolean startsWithHash(String line) {
            return COMMENT.matcher(line).lookingAt();
        }

        /** Tells whether a line that starts with # could also be a row whose first cell starts with #. */
        private boolean hasFormOfData(List<String> cells) {
            boolean hashAlone =
                    layout.separator() == Separator.SPACE && cells.get(0).equals("#");
            return cells.size() > 1 && !hashAlone && fits(cells);
        }

        /** Spreadsheets leave out empty cells at the end of a row. Between spaces, nobody can tell which is missing. */
        private boolean fits(List<String> cells) {
            return cells.stream().skip(layout.width()).allMatch(String::isEmpty)
                    && (layout.separator() != Separator.SPACE || cells.size() >= layout.width());
        }

        private void checkWidth(Place place, List<String> cells) {
            if (!fits(cells)) {
                throw place.refusal(
                        "the row has " + cells.size() + " cells, but the header (line " + headerLine + ") has "
                                + layout.width()
                                + ". Quote cells that hold the separator, write NA for a missing value, and in R use row.names = FALSE");
            }
        }

        /**
         * Describes a row whose quoted cell runs over several lines. If more than one of those lines has a number in a
         * wanted column, a stray quotation mark has probably swallowed rows, and the table is refused.
         */
        private Optional<String> checkQuotedLines(Place place, int first) {
            int last = first;
            while (last + 1 < lines.size() && layout.separator().endsInQuotes(lines.get(last), last > first)) {
                last++;
            }
            if (last == first) {
                return Optional.empty();
            }
            String found =
                    name + ": a quoted cell spans lines " + place.line() + " to " + (place.line() + last - first);
            List<List<String>> rows = lines.subList(first, last + 1).stream()
                    .map(layout.separator()::splitIgnoringQuotes)
                    .toList();
            if (wanted.stream().anyMatch(position -> countNumbers(rows, position) > 1)) {
                throw new IllegalArgumentException(
                        found
                                + ", which look like rows of their own. Remove the stray quotation marks, or put the cell on one line");
            }
            return Optional.of(found + ", which were read as one row");
        }

        private static long countNumbers(List<List<String>> rows, int position) {
            return rows.stream()
                    .filter(cells -> position < cells.size() && Decimals.isNumberInAnyLocale(cells.get(position)))
                    .count();
        }
    }

    /** The separator is the strongest that gives most lines near the top more than one cell. */
    @Override
    public List<RawRow> rows() {
        Lines lines = new Lines(text);
        List<String> top = lines.stream()
                .filter(line -> !line.isBlank())
                .limit(Header.LINES_SEARCHED)
                .toList();
        Separator separator = Arrays.stream(Separator.values())
                .filter(each -> 2 * top.stream().filter(each::divides).count() >= top.size())
                .findFirst()
                .orElse(Separator.NONE);
        List<RawRow> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = lines.get(i).isBlank() ? List.of("") : separator.splitLine(lines.get(i));
            if (cells.isEmpty()) {
                throw new IllegalArgumentException(new Place(name, i + 1) + UNPAIRED_QUOTES);
            }
            if (!cells.stream().allMatch(String::isEmpty)) {
                rows.add(new RawRow(
                        i + 1, cells.stream().map(RawRow.Cell::ofText).toList(), false));
            }
        }
        return rows;
    }
}
