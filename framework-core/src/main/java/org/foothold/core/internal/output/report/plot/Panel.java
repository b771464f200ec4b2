package org.foothold.core.internal.output.report.plot;

import java.util.List;
import java.util.stream.Stream;

/**
 * One pair of axes. It shares its vertical axis with the panel to its left if the two are equal.
 *
 * @param legends for styles that mean something else in other panels; their titles are not drawn
 */
public record Panel(
        String title, List<Legend> legends, Axis x, Axis y, List<Series> series, List<ReferenceLine> referenceLines) {
    /** A panel with no title and no legends of its own. */
    public Panel(Axis x, Axis y, List<Series> series, List<ReferenceLine> referenceLines) {
        this("", List.of(), x, y, series, referenceLines);
    }

    /** Tells whether it has no series. Such a panel only keeps a place in its row, and has nothing drawn but its heading. */
    public boolean isBlank() {
        return series.isEmpty();
    }

    /** Returns the reference lines that lie within its axes, and so are drawn. */
    public Stream<ReferenceLine> visibleReferenceLines() {
        return referenceLines.stream().filter(line -> !isBlank() && (line.isVertical() ? x : y).contains(line.value()));
    }

    /**
     * A thin line across the panel, at a value of one axis.
     *
     * @param meaning what it marks, for a legend; empty if that needs no saying
     */
    public record ReferenceLine(boolean isVertical, double value, Style style, String meaning) {
        public static ReferenceLine horizontal(double y, Style style) {
            return new ReferenceLine(false, y, style, "");
        }

        public static ReferenceLine vertical(double x, Style style) {
            return new ReferenceLine(true, x, style, "");
        }

        public ReferenceLine marking(String meaning) {
            return new ReferenceLine(isVertical, value, style, meaning);
        }
    }
}
