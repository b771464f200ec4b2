package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Estimate;

/** The two ways to a result, and how each is drawn: exact values as lines, simulated ones as points with error bars. */
enum Method {
    EXACT,
    SIMULATE;

    /** Error bars reach this many standard errors to each side. */
    private static final double BAR = 2;

    static Method of(Table.Row row) {
        return row.isExact() ? EXACT : SIMULATE;
    }

    static Series.Point point(double x, Estimate estimate) {
        return new Series.Point(x, estimate.value(), BAR * estimate.standardError());
    }

    /** Returns a series for each method and each group of one cell, except those without a value. */
    static List<Series> curves(List<FacetGrid.Group> groups, Function<CellAndMethod, List<Series.Point>> curve) {
        List<Series> series = new ArrayList<>();
        for (Method method : values()) {
            for (FacetGrid.Group group : groups) {
                series.add(method.series(group.style(), curve.apply(new CellAndMethod(group.onlyCell(), method))));
            }
        }
        series.removeIf(each -> !each.hasValues());
        return series;
    }

    Series series(Style style, List<Series.Point> points) {
        return new Series(this == EXACT ? Series.Geom.LINE : Series.Geom.POINT_RANGE, style, points);
    }
}
