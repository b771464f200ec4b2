package org.foothold.core.internal.data;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;

/** What stands between the cells of a table of text, from the strongest sign of a new cell to the weakest. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    SPACE(' '),
    /** A table of one column, in which a comma can only be a decimal sign. */
    NONE('\0');

    private static final CsvFactory CSV = new CsvFactory();
    private static final CsvFactory TRIMMING_CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);
    private static final Pattern SPACES = Pattern.compile("[ \\t]+");
    private static final Pattern PADDING = Pattern.compile("(?m)^ | $");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Tells whether this is a character that is put between cells on purpose, unlike a space. */
    boolean isDelimiter() {
        return this != SPACE && this != NONE;
    }

    /**
     * Splits text into rows of cells without quotes and padding, and tells whether the action took them all.
     *
     * @param action receives the cells of a row and the line on which it starts, and tells whether to read on
     */
    boolean split(String text, BiPredicate<List<String>, Integer> action) throws IOException {
        String even = this == SPACE
                ? PADDING.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("")
                : text;
        CsvFactory factory = this == TAB || this == SPACE ? CSV : TRIMMING_CSV;
        try (CsvParser parser = factory.createParser(new StringReader(even))) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(character));
            int line = 0;
            List<String> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    line = cells.isEmpty() ? parser.currentTokenLocation().getLineNr() : line;
                    cells.add(Names.trim(parser.getText()));
                } else if (token == JsonToken.END_ARRAY) {
                    if (!action.test(cells, line)) {
                        return false;
                    }
                    cells = new ArrayList<>();
                }
            }
        }
        return true;
    }

    /** Tells whether {@code line} falls into more than one filled cell. */
    boolean divides(String line) {
        return splitLine(line).stream().filter(cell -> !cell.isEmpty()).count() > 1;
    }

    /** Splits a line at every separator, as if quotation marks were ordinary characters. */
    List<String> splitIgnoringQuotes(String line) {
        Splitter splitter = this == SPACE ? Splitter.on(SPACES).omitEmptyStrings() : Splitter.on(character);
        return splitter.trimResults().splitToList(line);
    }

    String join(List<String> cells) {
        return String.join(String.valueOf(character), cells);
    }

    /** Tells whether a quoted cell is still open at the end of a line. Only a quote at a cell's start opens one. */
    boolean endsInQuotes(String line, boolean startsInQuotes) {
        boolean open = startsInQuotes;
        boolean mayOpen = true;
        for (int i = 0; i < line.length(); i++) {
            char next = line.charAt(i);
            if (next == '"') {
                // A doubled quote closes the cell and opens it again.
                open = !open && mayOpen;
            } else if (!open) {
                boolean padding = this != TAB && (next == ' ' || next == '\t');
                mayOpen = next == character || (padding && (mayOpen || this == SPACE));
            }
        }
        return open;
    }

    /** Returns the cells of one line, or none if its quotes do not pair up. */
    List<String> splitLine(String line) {
        List<String> all = new ArrayList<>();
        try {
            split(line, (cells, number) -> {
                all.addAll(cells);
                return true;
            });
            return all;
        } catch (IOException unpairedQuote) {
            return List.of();
        }
    }
}
