package org.foothold.core.internal.output.report.plot;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;

/** A size and weight of text, with its widths estimated for a typeface like Helvetica. */
record TextStyle(double size, boolean bold) {
    static final TextStyle EXPONENT = new TextStyle(5.5, false);
    static final TextStyle SMALL = new TextStyle(7, false);
    static final TextStyle PLAIN = new TextStyle(8, false);
    static final TextStyle SMALL_BOLD = new TextStyle(7, true);
    static final TextStyle BOLD = new TextStyle(8, true);

    /** Scripts from here on have square characters. */
    private static final int FIRST_SQUARE = 0x2E80;

    /** A few words in brackets stay together. */
    private static final Splitter WORDS = Splitter.onPattern("(?<=[ -])(?![a-z ]{1,12}\\))");

    double lineHeight() {
        return 1.2 * size;
    }

    double width(String text) {
        return text.codePoints().mapToDouble(TextStyle::ems).sum() * size * (bold ? 1.08 : 1);
    }

    private static double ems(int character) {
        if ("ijl'|".indexOf(character) >= 0) {
            return 0.23;
        } else if (" .,:;!ftI/[]r-()".indexOf(character) >= 0) {
            return 0.31;
        } else if ("mMW%@…".indexOf(character) >= 0 || character >= FIRST_SQUARE) {
            return 0.96;
        }
        return Character.isUpperCase(character) || character == 'w' ? 0.72 : 0.56;
    }

    /** Breaks text at spaces and after hyphens into at most {@code mostLines} lines, and shortens any that is still too wide. */
    List<String> wrap(String text, double width, int mostLines) {
        return breakLines(text, width, mostLines).stream()
                .map(line -> shorten(line, width))
                .toList();
    }

    /** Tells whether {@link #wrap} keeps all of a text. */
    boolean fits(String text, double width, int mostLines) {
        return breakLines(text, width, mostLines).stream().allMatch(line -> width(line) <= width);
    }

    private List<String> breakLines(String text, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : WORDS.split(Markup.printable(text))) {
            if (!line.isEmpty() && lines.size() < mostLines - 1 && width((line + word).strip()) > width) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(word);
        }
        lines.add(line.toString());
        return lines.stream().filter(each -> !each.isBlank()).map(String::strip).toList();
    }

    /** Cuts the middle out of text that is too wide: long names tend to differ at one of their ends. */
    String shorten(String text, double width) {
        String printable = Markup.printable(text);
        int[] characters = printable.codePoints().toArray();
        String shortened = printable;
        for (int kept = Math.min(characters.length / 2, (int) width); kept > 0 && width(shortened) > width; kept--) {
            shortened = new String(characters, 0, kept) + "…" + new String(characters, characters.length - kept, kept);
        }
        return shortened;
    }
}
