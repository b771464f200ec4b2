package org.foothold.core.internal.output.report.plot;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.stream.Stream;

/**
 * Rows of panels above their legends.
 *
 * @param title for screen readers and the caption; it is not drawn
 */
public record Chart(String title, List<List<Panel>> rows, List<Legend> legends) {
    /** Returns the letter of the panel at {@code index}, from 0: a to z, and then aa, ab and so on. */
    public static String letter(int index) {
        return (index < 26 ? "" : letter(index / 26 - 1)) + (char) ('a' + index % 26);
    }

    public Drawing draw(Abbreviations abbreviations) {
        return new ChartPainter(this, abbreviations).paint();
    }

    /** Returns the texts that tell its series, panels and categories apart. */
    Stream<String> names() {
        List<Panel> panels = rows.stream().flatMap(List::stream).toList();
        Stream<String> entries = Stream.concat(
                        legends.stream(), panels.stream().flatMap(panel -> panel.legends().stream()))
                .flatMap(legend -> legend.entries().stream())
                .map(Legend.Entry::text);
        Stream<String> categories = panels.stream().flatMap(panel -> panel.x().names().stream());
        return Streams.concat(entries, panels.stream().map(Panel::title), categories);
    }
}
