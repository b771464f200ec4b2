package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.foothold.core.internal.output.report.FacetGrid.Group;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Panel.ReferenceLine;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Series.Point;

/**
 * Fills panels with a whole curve for each cell of a slice, against a count such as the population size.
 *
 * @param curve gives the points of a cell by one method; none if that method was not used
 * @param referenceLines gives those of a panel, from the groups that it shows
 */
record CurvePanels(
        Slice slice,
        String xTitle,
        Function<CellAndMethod, List<Point>> curve,
        Function<List<Group>, List<ReferenceLine>> referenceLines) {
    /** Beyond this count, the horizontal axis is logarithmic. */
    private static final double LONGEST_LINEAR = 1000;

    /** Returns the content of each facet. All have the same horizontal axis. */
    List<PanelRow.Content> contents(FacetGrid grid) {
        List<List<Group>> groups =
                grid.facets().stream().map(facet -> slice.groups(grid, facet)).toList();
        List<List<Series>> series =
                groups.stream().map(each -> Method.curves(each, curve)).toList();
        double[] xs = series.stream()
                .flatMap(List::stream)
                .flatMapToDouble(Series::xs)
                .toArray();
        Axis x = Arrays.stream(xs).anyMatch(value -> value > LONGEST_LINEAR)
                ? Axis.logarithmic(xTitle + " (log scale)", Arrays.stream(xs))
                : Axis.wholeNumbers(xTitle, Arrays.stream(xs));
        List<PanelRow.Content> contents = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            contents.add(new PanelRow.Content(x, series.get(i), referenceLines.apply(groups.get(i))));
        }
        return contents;
    }
}
