package org.foothold.core.internal.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.foothold.api.DataTable;

/** A table of text with any common separator, encoding and decimal sign. */
public final class DelimitedTable implements DataTable {
    private static final int MOST_MEGABYTES = 32;
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a");

    private static final Set<String> SUMMARY_WORDS = Set.of("total", "totals", "grand total", "sum", "mean", "average");

    private final String name;
    private final String text;

    /** Reads the file, or throws an IllegalArgumentException that says why it cannot. */
    public DelimitedTable(Path file) {
        text = TextFile.read(file, MOST_MEGABYTES);
        name = file.getFileName().toString();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void forEachRow(List<String> columns, Consumer<Row> action) {
        Header header = Header.find(name, text, columns);
        Map<String, Integer> positions = new HashMap<>();
        columns.forEach(column -> positions.put(column, header.position(name, column)));
        int start = 0;
        for (int line = 0; line < header.line(); line++) {
            int end = text.indexOf('\n', start);
            start = end < 0 ? text.length() : end + 1;
        }
        try {
            header.separator().split(text.substring(start), (cells, line) -> {
                if (!cells.stream().allMatch(String::isEmpty)) {
                    Cells row = new Cells(new Place(name, header.line() + line), header, positions, cells);
                    row.checkWidth();
                    action.accept(row);
                }
            });
        } catch (IOException e) {
            String where = e instanceof JsonProcessingException parsing && parsing.getLocation() != null
                    ? ", by line " + (header.line() + parsing.getLocation().getLineNr())
                    : "";
            throw new IllegalArgumentException(
                    name + where + ": the quotes do not pair up, or text follows a closing one", e);
        }
    }

    private record Cells(Place place, Header header, Map<String, Integer> positions, List<String> cells)
            implements Row {
        /** Spreadsheets leave out empty cells at the end of a row. Between spaces, nobody can tell which is missing. */
        void checkWidth() {
            int width = header.names().size();
            boolean tooMany = cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty());
            if (tooMany || (header.separator() == Separator.SPACE && cells.size() < width)) {
                throw new IllegalArgumentException(
                        place + ": the row has " + cells.size()
                                + " cells, but the header (line " + header.line() + ") has " + width
                                + ". Quote cells that hold the separator, write NA for a missing value, and in R use row.names = FALSE");
            }
        }

        @Override
        public int line() {
            return place.line();
        }

        @Override
        public String text(String column) {
            Integer position = positions.get(column);
            if (position == null) {
                throw new IllegalStateException("the column " + column + " was not asked for");
            }
            return position < cells.size() ? cells.get(position) : "";
        }

        @Override
        public OptionalDouble number(String column) {
            String cell = text(column);
            if (MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
                return OptionalDouble.empty();
            }
            if (SUMMARY_WORDS.contains(cells.get(0).toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException(place + ": the row " + Names.quoted(cells.get(0))
                        + " looks like a summary of the others. Remove it, or rename it if it is data");
            }
            String found = place + ": " + column + " is " + Names.quoted(cell);
            boolean pointIsDecimal = header.separator() == Separator.COMMA && cell.contains(".");
            if (!pointIsDecimal && Decimals.mayHaveThousandsMark(cell)) {
                throw new IllegalArgumentException(
                        found
                                + ", whose mark could be a decimal sign or a thousands separator. Write it without a thousands separator, and with other than three decimals");
            }
            return OptionalDouble.of(Decimals.parse(cell.replace(',', '.'))
                    .orElseThrow(() -> new IllegalArgumentException(
                            found + ", which is not a number. Leave a missing value blank, or write NA"))
                    .doubleValue());
        }
    }
}
