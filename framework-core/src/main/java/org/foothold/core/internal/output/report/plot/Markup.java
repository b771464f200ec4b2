package org.foothold.core.internal.output.report.plot;

import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Keeps text from being read as HTML or SVG. */
public final class Markup {
    /** What XML forbids, what has no shape, and what would turn the direction of the text that follows. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF\\u202A-\\u202E\\u2066-\\u2069]");

    private Markup() {}

    /** Returns one line of text, fit for an element or a quoted attribute. */
    public static String escape(String text) {
        return StringEscapeUtils.escapeXml10(printable(text));
    }

    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(found -> found.group().isBlank() ? " " : "\uFFFD");
    }
}
