package org.foothold.core.internal.output.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series;

/**
 * One quantity in each facet: a row of panels that share their vertical axis.
 *
 * @param caption a sentence or more, on what it shows
 */
record PanelRow(String caption, List<Panel> panels) {
    /** A panel that still lacks its vertical axis. It leaves out the series that have no values. */
    record Content(Axis x, List<Series> series, List<Panel.ReferenceLine> referenceLines) {
        Content {
            series = series.stream().filter(Series::hasValues).toList();
        }
    }

    /** Returns the axis of a chance or a share, in its whole range. */
    static Axis zeroToOne(String title) {
        return Axis.linear(title, DoubleStream.of(0, 1));
    }

    static Stream<Series> series(List<Content> contents) {
        return contents.stream().flatMap(content -> content.series().stream());
    }

    /**
     * Returns a row, or nothing if no panel has a value.
     *
     * @param vertical makes the vertical axis from the values of all panels and the ends of their error bars
     */
    static Optional<PanelRow> of(String caption, List<Content> contents, Function<DoubleStream, Axis> vertical) {
        if (series(contents).findAny().isEmpty()) {
            return Optional.empty();
        }
        Axis y = vertical.apply(series(contents).flatMapToDouble(Series::ys));
        Stream<Panel> panels =
                contents.stream().map(each -> new Panel(each.x(), y, each.series(), each.referenceLines()));
        return Optional.of(new PanelRow(caption, panels.toList()));
    }
}
