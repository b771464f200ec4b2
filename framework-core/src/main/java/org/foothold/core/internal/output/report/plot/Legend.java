package org.foothold.core.internal.output.report.plot;

import java.util.List;

/** What some styles mean. The title may be empty. */
public record Legend(String title, List<Entry> entries) {
    /** A sample of a style, as a line, a symbol or both, and its meaning. */
    public record Entry(String text, Style style, boolean line, boolean symbol) {}
}
