package org.foothold.core.internal.output.report;

import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Style;

/** Explains the reference lines of some panels, each by the meaning that it carries. */
final class ReferenceLegend {
    private ReferenceLegend() {}

    /** Returns one legend, or none if no line that is drawn needs explaining. */
    static List<Legend> of(Stream<Panel> panels) {
        List<Legend.Entry> entries = panels.flatMap(Panel::visibleReferenceLines)
                .filter(line -> !line.meaning().isEmpty())
                .map(line -> new Legend.Entry(
                        (line.isVertical() ? "vertical: " : "horizontal: ") + line.meaning(),
                        new Style(Style.GREY, line.style().linetype()),
                        true,
                        false))
                .distinct()
                .toList();
        return entries.isEmpty() ? List.of() : List.of(new Legend("", entries));
    }
}
