package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.support.Numbers;

/** The row of panels with the generations that populations spend at each size, from time_at_size.csv. */
final class TimeAtSizePanels {
    /** In a curve of fewer points, none counts as a peak. */
    private static final int FEWEST_WITH_PEAK = 10;

    /** A value is a peak if it is this many times as high as any other. */
    private static final double PEAK = 1.25;

    private final CellIndex cells;
    private final Slice slice;
    private final String units;
    private final BinnedCurves times;

    /** By scenario, which is a cell's first label, the number by which its times are divided. */
    private final Map<String, Double> timeScale;

    TimeAtSizePanels(ReportData data) throws IOException {
        cells = data.cells();
        slice = new Slice(data, data.run().figures().timeAtSize());
        times = BinnedCurves.read(
                data, Layout.TIME_AT_SIZE, Table.SIZE, data.run().timeColumns(), slice);
        units = SuccessWording.unit(data.run().cells().stream(), "s");
        timeScale = data.run().figures().timeScale();
    }

    Optional<PanelRow> row(FacetGrid grid) {
        List<PanelRow.Content> contents =
                new CurvePanels(slice, "Population size", this::points, cells::criticalSizes).contents(grid);
        Set<List<String>> shown = slice.cells(List.of(grid));
        List<String> divisors = timeScale.entrySet().stream()
                .filter(scale -> shown.stream().anyMatch(labels -> labels.get(0).equals(scale.getKey())))
                .map(scale -> Numbers.rounded(scale.getValue(), 3) + " for “" + scale.getKey() + "”")
                .toList();
        double top = PanelRow.series(contents)
                .mapToDouble(TimeAtSizePanels::topWithoutPeak)
                .max()
                .orElse(0);
        double highest = PanelRow.series(contents)
                .mapToDouble(series -> descending(series).get(0))
                .max()
                .orElse(0);
        Axis y = Axis.linear(
                (divisors.isEmpty() ? Wording.capitalised(units) : "Scaled " + units) + " at this size",
                DoubleStream.of(0, top));
        String caption = "The mean number of " + units
                + " that successful populations spend at each size before they reach the target"
                + slice.clause() + "."
                + (divisors.isEmpty() ? "" : " Times are divided by " + String.join(", ", divisors) + ".")
                + (shown.stream().anyMatch(labels -> sizeDivisor(labels) != 1)
                        ? " A rescaled model’s time at each of its sizes is drawn at the size before rescaling."
                        : "")
                + times.binningNote(shown, this::sizeDivisor)
                + (y.contains(highest)
                        ? ""
                        : " Peaks at a single size, such as the founding generation makes, run off the top; the highest is "
                                + Numbers.rounded(highest, 3) + ".");
        return PanelRow.of(caption, contents, values -> y);
    }

    private List<Point> points(CellAndMethod source) {
        double divisor =
                timeScale.isEmpty() ? 1 : timeScale.getOrDefault(source.labels().get(0), 1.0);
        return times.points(source, sizeDivisor(source.labels()), 1 / divisor);
    }

    private double sizeDivisor(List<String> labels) {
        return cells.get(labels).map(RunRecord.CellInfo::sizeDivisor).orElse(1.0);
    }

    /**
     * Returns how high the axis must reach for a curve and its error bars. The founding generation adds 1 at the
     * founders' size, and an axis that held this peak would flatten all the rest.
     */
    private static double topWithoutPeak(Series series) {
        List<Double> values = descending(series);
        double second = values.size() < FEWEST_WITH_PEAK ? 0 : values.get(1);
        boolean peak = second > 0 && values.get(0) > PEAK * second;
        return series.points().stream()
                .filter(point -> !peak || point.y() <= second)
                .mapToDouble(point -> point.errorBar() > 0 ? point.y() + point.errorBar() : point.y())
                .max()
                .orElse(0);
    }

    private static List<Double> descending(Series series) {
        return series.points().stream()
                .map(Point::y)
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
