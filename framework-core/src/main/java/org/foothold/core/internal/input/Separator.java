package org.foothold.core.internal.input;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a table, in the order in which a header is tried. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    SPACE(' '),
    /** A table of one column, in which a comma can only be a decimal sign. */
    NONE('\0');

    private static final CsvFactory CSV = new CsvFactory();
    private static final Pattern SPACES = Pattern.compile("[ \\t]+");
    private static final Pattern PADDING = Pattern.compile("(?m)^ | $");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Receives the cells of a row, and the line on which it starts. */
    @FunctionalInterface
    interface RowAction {
        void accept(List<String> cells, int line);
    }

    /** Splits text into rows of cells without quotes and padding. */
    void split(String text, RowAction action) throws IOException {
        String even = this == SPACE
                ? PADDING.matcher(SPACES.matcher(text).replaceAll(" ")).replaceAll("")
                : text;
        try (CsvParser parser = CSV.createParser(new StringReader(even))) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(character));
            if (this != TAB && this != SPACE) {
                parser.enable(CsvParser.Feature.TRIM_SPACES);
            }
            int line = 0;
            List<String> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING) {
                    line = cells.isEmpty() ? parser.currentTokenLocation().getLineNr() : line;
                    cells.add(Names.trim(parser.getText()));
                } else if (token == JsonToken.END_ARRAY) {
                    action.accept(cells, line);
                    cells = new ArrayList<>();
                }
            }
        }
    }

    /** Returns the cells of one line, or none if its quotes do not pair up. */
    List<String> splitLine(String line) {
        List<String> all = new ArrayList<>();
        try {
            split(line, (cells, number) -> all.addAll(cells));
            return all;
        } catch (IOException unpairedQuote) {
            return List.of();
        }
    }
}
