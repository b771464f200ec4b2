package org.foothold.core.internal.output.report.plot;

import java.util.List;
import java.util.stream.Stream;

/** What some styles mean. The title may be empty. */
public record Legend(String title, List<Entry> entries) {
    public static Legend of(Entry... entries) {
        return new Legend("", List.of(entries));
    }

    /** Explains the reference lines of some panels. Returns one legend, or none if no line that is drawn has a meaning. */
    public static List<Legend> ofReferenceLines(Stream<Panel> panels) {
        List<Entry> entries = panels.flatMap(Panel::visibleReferenceLines)
                .filter(line -> !line.meaning().isEmpty())
                .map(line -> Entry.ofLine(
                        (line.isVertical() ? "vertical: " : "horizontal: ") + line.meaning(),
                        new Style(Style.GREY, line.style().linetype())))
                .distinct()
                .toList();
        return entries.isEmpty() ? List.of() : List.of(new Legend("", entries));
    }

    /** A sample of a style, as a line, a symbol or both, and its meaning. */
    public record Entry(String text, Style style, boolean line, boolean symbol) {
        public static Entry ofLine(String text, Style style) {
            return new Entry(text, style, true, false);
        }
    }
}
