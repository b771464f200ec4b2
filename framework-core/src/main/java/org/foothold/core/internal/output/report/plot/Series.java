package org.foothold.core.internal.output.report.plot;

import java.util.List;
import java.util.stream.DoubleStream;

/** Values that are drawn in one style. */
public record Series(Geom geom, Style style, List<Point> points) {
    /** The geometric object that stands for the values, named as in ggplot2. */
    public enum Geom {
        LINE,
        /** Symbols with error bars. One that would cover the one before it is left out. */
        POINT_RANGE,
        /** Small dots, all of them. */
        POINT,
        /** A translucent band between the ends of the bars. */
        RIBBON
    }

    /**
     * A value. NaN leaves a gap, and a line that leaves the panel is cut at its edge.
     *
     * @param errorBar how far it reaches to each side; 0 or NaN for none
     */
    public record Point(double x, double y, double errorBar) {
        public static final Point GAP = new Point(Double.NaN, Double.NaN);

        public Point(double x, double y) {
            this(x, y, 0);
        }

        /** Returns a point whose bar reaches from one value to another. */
        public static Point between(double x, double low, double high) {
            return new Point(x, (low + high) / 2, (high - low) / 2);
        }
    }

    public boolean hasValues() {
        return points.stream().anyMatch(point -> Double.isFinite(point.y()));
    }

    public DoubleStream xs() {
        return points.stream().mapToDouble(Point::x);
    }

    /** Returns the values and the ends of their bars. */
    public DoubleStream ys() {
        return points.stream()
                .flatMapToDouble(point ->
                        DoubleStream.of(point.y(), point.y() - point.errorBar(), point.y() + point.errorBar()));
    }
}
