package org.foothold.core.internal.output.report.plot;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.output.report.plot.Drawing.Dots;
import org.foothold.core.internal.output.report.plot.Drawing.Lines;
import org.foothold.core.internal.output.report.plot.Drawing.Mark;
import org.foothold.core.internal.output.report.plot.Drawing.Pen;
import org.foothold.core.internal.output.report.plot.Drawing.Position;
import org.foothold.core.internal.output.report.plot.Series.Point;

/** Draws the series and reference lines of a panel. */
record SeriesPainter(List<Mark> marks, Viewport viewport) {
    static final double LINE_WIDTH = 0.9;

    private static final double RIBBON_OPACITY = 0.2;
    private static final double RIBBON_EDGE = 0.25;
    private static final double THIN = 0.45;
    private static final double LEAST_HORIZONTAL_DISTANCE = 3.2;
    private static final double LEAST_VERTICAL_DISTANCE = 20;
    private static final double LONE_HALF_LENGTH = 3;

    /** The corners of the open symbols, for each line type after the first: a square, a triangle and a diamond. */
    private static final List<List<Position>> OUTLINES = List.of(
            List.of(new Position(-0.9, -0.9), new Position(0.9, -0.9), new Position(0.9, 0.9), new Position(-0.9, 0.9)),
            List.of(new Position(0, -1.3), new Position(1.15, 0.75), new Position(-1.15, 0.75)),
            List.of(new Position(0, -1.25), new Position(1.25, 0), new Position(0, 1.25), new Position(-1.25, 0)));

    static Mark symbols(Style style, double radius, List<Position> centres) {
        if (style.linetype() == 0) {
            return new Dots(style.colour(), radius, centres);
        }
        List<Position> corners = OUTLINES.get(style.linetype() - 1);
        List<List<Position>> outlines = centres.stream()
                .map(centre -> Stream.concat(corners.stream(), corners.stream().limit(1))
                        .map(corner -> new Position(centre.x() + radius * corner.x(), centre.y() + radius * corner.y()))
                        .toList())
                .toList();
        return new Lines(Pen.solid(style.colour(), THIN), outlines);
    }

    void paint(Panel panel) {
        panel.visibleReferenceLines().forEach(this::paintReferenceLine);
        long ribbons = panel.series().stream()
                .filter(series -> series.geom() == Series.Geom.RIBBON)
                .count();
        for (Series series : panel.series()) {
            switch (series.geom()) {
                case LINE -> paintLine(series);
                case POINT_RANGE -> paintSymbols(series);
                case POINT -> paintDots(series);
                // The more there are, the paler each is, so that lines show where all overlap.
                case RIBBON -> paintRibbon(series, RIBBON_OPACITY / Math.max(1, 0.7 * ribbons));
            }
        }
    }

    private void paintReferenceLine(Panel.ReferenceLine line) {
        Pen pen = line.style().pen(line.style().linetype() == 0 ? THIN : LINE_WIDTH);
        if (line.isVertical()) {
            double x = viewport.x(line.value());
            marks.add(Lines.straight(pen, x, viewport.top(), x, viewport.bottom()));
        } else {
            double y = viewport.y(line.value());
            marks.add(Lines.straight(pen, viewport.left(), y, viewport.right(), y));
        }
    }

    private void paintRibbon(Series series, double opacity) {
        Deque<Position> outline = new ArrayDeque<>();
        for (Point point : Iterables.concat(series.points(), List.of(Point.GAP))) {
            if (isInside(point)) {
                List<Position> ends = barEnds(point);
                outline.addLast(ends.get(0));
                outline.addFirst(ends.get(1));
            } else if (!outline.isEmpty()) {
                List<Position> corners = List.copyOf(outline);
                marks.add(new Drawing.Area(series.style().colour(), opacity, corners));
                // Overlapping fills blend, so only its edges tell whose a band is.
                marks.add(new Lines(series.style().pen(RIBBON_EDGE), Lists.partition(corners, corners.size() / 2)));
                outline.clear();
            }
        }
    }

    /** Returns the upper and the lower end of a point's bar, each kept within the panel. */
    private List<Position> barEnds(Point point) {
        double x = viewport.x(point.x());
        return List.of(
                new Position(x, Math.max(viewport.top(), viewport.y(point.y() + point.errorBar()))),
                new Position(x, Math.min(viewport.bottom(), viewport.y(point.y() - point.errorBar()))));
    }

    private void paintLine(Series series) {
        List<List<Position>> pieces = new ArrayList<>();
        List<Position> unbroken = new ArrayList<>();
        for (Point point : series.points()) {
            if (viewport.horizontal().contains(point.x()) && Double.isFinite(viewport.y(point.y()))) {
                unbroken.add(position(point));
            } else {
                pieces.addAll(clipped(unbroken));
                unbroken.clear();
            }
        }
        pieces.addAll(clipped(unbroken));
        marks.add(new Lines(series.style().pen(LINE_WIDTH), pieces));
    }

    /** Returns the parts of an unbroken line that lie between the top and the bottom of the panel. */
    private List<List<Position>> clipped(List<Position> unbroken) {
        List<Position> line = unbroken.size() == 1 ? shortDash(unbroken.get(0)) : unbroken;
        List<List<Position>> pieces = new ArrayList<>();
        for (int i = 1; i < line.size(); i++) {
            Position from = line.get(i - 1);
            Position to = line.get(i);
            if (Math.max(from.y(), to.y()) < viewport.top() || Math.min(from.y(), to.y()) > viewport.bottom()) {
                continue;
            }
            Position start = clippedEnd(from, to);
            if (pieces.isEmpty() || !start.equals(from)) {
                pieces.add(new ArrayList<>(List.of(start)));
            }
            pieces.get(pieces.size() - 1).add(clippedEnd(to, from));
        }
        return pieces;
    }

    /** Returns an end of a segment, moved along it to the panel's edge if it lies beyond. */
    private Position clippedEnd(Position end, Position other) {
        double y = Math.max(viewport.top(), Math.min(viewport.bottom(), end.y()));
        return y == end.y()
                ? end
                : new Position(end.x() + (other.x() - end.x()) * (y - end.y()) / (other.y() - end.y()), y);
    }

    /** Stands in for a value with no neighbour, which would be a line of no length. */
    private static List<Position> shortDash(Position position) {
        return List.of(
                new Position(position.x() - LONE_HALF_LENGTH, position.y()),
                new Position(position.x() + LONE_HALF_LENGTH, position.y()));
    }

    private void paintSymbols(Series series) {
        List<Position> centres = new ArrayList<>();
        List<List<Position>> bars = new ArrayList<>();
        for (Point point : series.points()) {
            Position position = position(point);
            if (!isInside(point) || (!centres.isEmpty() && covers(position, centres.get(centres.size() - 1)))) {
                continue;
            }
            centres.add(position);
            if (point.errorBar() > 0) {
                bars.add(barEnds(point));
            }
        }
        marks.add(new Lines(Pen.solid(series.style().colour(), THIN), bars));
        boolean sparse = viewport.width() / series.points().size() > 8;
        marks.add(symbols(series.style(), sparse ? 1.7 : 1.15, centres));
    }

    /**
     * Tells whether a symbol is too near the one before it. The vertical distance that parts them is large, since
     * keeping just the points that stray a little would show more scatter than there is.
     */
    private static boolean covers(Position one, Position other) {
        return Math.abs(one.x() - other.x()) < LEAST_HORIZONTAL_DISTANCE
                && Math.abs(one.y() - other.y()) < LEAST_VERTICAL_DISTANCE;
    }

    private void paintDots(Series series) {
        List<Position> centres = series.points().stream()
                .filter(this::isInside)
                .map(this::position)
                .toList();
        marks.add(new Dots(series.style().colour(), centres.size() > 50 ? 0.7 : 1.5, centres));
    }

    private boolean isInside(Point point) {
        return viewport.horizontal().contains(point.x()) && viewport.vertical().contains(point.y());
    }

    private Position position(Point point) {
        return new Position(viewport.x(point.x()), viewport.y(point.y()));
    }
}
