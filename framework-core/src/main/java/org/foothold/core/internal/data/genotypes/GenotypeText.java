package org.foothold.core.internal.data.genotypes;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Table;
import org.foothold.core.internal.data.TextLines;

/**
 * The text of a file of genotypes, which a reader may go through more than once, and the notes on reading it.
 *
 * @param sheet the rows of a worksheet as lines with tabs between the cells, if the file is a workbook
 */
record GenotypeText(Path file, Optional<List<Line>> sheet, Consumer<String> notes) {
    private static final int LINES_AT_TOP = 9;

    /** What a spreadsheet puts between and around cells, whichever separator it uses. */
    static final CharMatcher PADDING =
            CharMatcher.whitespace().or(CharMatcher.anyOf(",;\"\u200B\uFEFF")).precomputed();

    private static final Splitter WORDS =
            Splitter.on(PADDING).omitEmptyStrings().limit(PanelLimits.WORDS_IN_LINE + 1);

    /** A line that holds more than padding. */
    record Line(Place place, String text) {
        int number() {
            return place.line();
        }

        List<String> words() {
            List<String> words = WORDS.splitToList(text);
            PanelLimits.check(place, words.size(), PanelLimits.WORDS_IN_LINE, "entries in a line");
            return words;
        }

        IllegalArgumentException refusal(String reason) {
            return place.refusal(reason);
        }
    }

    static GenotypeText of(Path file, Table sheet, Consumer<String> notes) {
        List<Line> lines = new ArrayList<>();
        CharMatcher breaks = CharMatcher.anyOf("\t\r\n\"");
        sheet.cellsByLine().forEach((line, cells) -> {
            String text =
                    cells.stream().map(cell -> breaks.replaceFrom(cell, ' ')).collect(Collectors.joining("\t"));
            lines.add(new Line(new Place(sheet.name(), line), text));
        });
        lines.removeIf(line -> PADDING.matchesAllOf(line.text()));
        return new GenotypeText(file, Optional.of(lines), notes);
    }

    /** Returns the first few lines. */
    List<Line> top() {
        List<Line> top = new ArrayList<>();
        firstLine(line -> top.add(line) && top.size() == LINES_AT_TOP);
        return top;
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    /** Passes each line to {@code action}, from that with the number {@code first} on. */
    void forEachLineFrom(int first, Consumer<Line> action) {
        firstLine(line -> {
            if (line.number() >= first) {
                action.accept(line);
            }
            return false;
        });
    }

    /** Reads lines until one passes the test, and returns that. */
    Optional<Line> firstLine(Predicate<Line> test) {
        if (sheet.isPresent()) {
            return sheet.get().stream().filter(test).findFirst();
        }
        try (TextLines lines = new TextLines(file, PanelLimits.TEXT, notes)) {
            for (String text = lines.next(); text != null; text = lines.next()) {
                Line line = new Line(lines.place(), text);
                // Excel takes a first line such as "sep=;" for the separator.
                boolean separator = line.number() == 1 && text.matches("(?i)\"?sep=.?[\",;\\s]*+");
                if (!separator && !PADDING.matchesAllOf(text) && test.test(line)) {
                    return Optional.of(line);
                }
            }
            return Optional.empty();
        }
    }

    void note(String finding) {
        notes.accept(name() + ": " + finding);
    }

    IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(name() + " " + reason);
    }
}
