package org.foothold.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which streams go to a terminal, and breaks text to fit one. What goes to a file or a pipe is never fitted. */
public final class Terminal {
    /** The columns that every terminal has. */
    static final int WIDTH = 80;

    private static final String HANGING_INDENT = "  ";
    private static final Pattern WORD_WITH_GAP = Pattern.compile("( *+)([^ ]++)");

    private Terminal() {}

    /** The start script finds that out. The one for Windows cannot, and leaves it to Java. */
    @SuppressWarnings("SystemConsoleNull") // That script selects the JDK's own console, which only a terminal has.
    public static boolean showsOutput() {
        String terminal = System.getProperty("foothold.terminal.out", "false");
        return terminal.equals("true") || (terminal.equals("detect") && System.console() != null);
    }

    /** Tells whether standard error, with its progress and messages, goes to a terminal. */
    static boolean showsMessages() {
        return Boolean.getBoolean("foothold.terminal");
    }

    /** Breaks a line between words, and indents what follows the first part. A word that fits no line, such as a long path, stays whole. */
    static List<String> wrap(String line) {
        if (line.length() <= WIDTH) {
            return List.of(line);
        }
        String indent = " ".repeat(line.length() - line.stripLeading().length()) + HANGING_INDENT;
        List<String> lines = new ArrayList<>();
        StringBuilder current = new StringBuilder();
        for (Matcher word = WORD_WITH_GAP.matcher(line.stripTrailing()); word.find(); ) {
            if (!current.isEmpty() && current.length() + word.group().length() > WIDTH) {
                lines.add(current.toString());
                current = new StringBuilder(indent).append(word.group(2));
            } else {
                current.append(word.group());
            }
        }
        lines.add(current.toString());
        return lines;
    }

    /** Returns users' text with spaces for its control characters, which a terminal would obey rather than show. */
    static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
