package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Chart;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Panel.ReferenceLine;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Numbers;

/** Offspring per individual against population size, for each of the dynamics. */
final class GrowthFigure implements FigureKind {
    /** The axis reaches this many times as far below replacement as the curves rise above it. */
    private static final double DEPTH = 2.5;

    /** If one curve reaches more than this many times as far as another, a linear axis would hide the short one. */
    private static final double WIDEST_LINEAR = 8;

    @Override
    public List<Figure> make(ReportData data) {
        RunRecord run = data.run();
        List<RunRecord.GrowthCurve> curves = run.growth();
        DoubleSummaryStatistics range = curves.stream()
                .flatMap(curve -> curve.offspringPerIndividual().stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        if (range.getCount() == 0) {
            return List.of();
        }
        double floor = floor(curves, range.getMax());
        GrowthLegend names = new GrowthLegend(curves);
        List<Series> series = IntStream.range(0, curves.size())
                .mapToObj(i -> new Series(Series.Geom.LINE, names.style(i), points(curves.get(i))))
                .toList();
        List<ReferenceLine> referenceLines = new ArrayList<>(List.of(ReferenceLine.horizontal(1, Style.GREY_SOLID)));
        run.cells().stream()
                .filter(cell -> cell.growthCurve() != null)
                .flatMap(cell -> Stream.ofNullable(cell.criticalSize()))
                .distinct()
                .forEach(size -> referenceLines.add(ReferenceLine.vertical(size, Style.GREY_DOTTED)));
        Axis x = sizeAxis(series);
        boolean years = run.cells().stream().anyMatch(cell -> cell.success().inYears());
        String unit = SuccessWording.unit(run.cells().stream(), "");
        Axis y = Axis.linear(
                years ? "Expected growth factor per " + unit : "Expected offspring per individual",
                DoubleStream.of(1, Math.max(floor, range.getMin()), range.getMax()));
        String caption = (years
                        ? "The factor by which the population is expected to grow in a " + unit
                                + ", with enough mates and no inbreeding,"
                        : "The expected number of surviving offspring per individual")
                + names.clause()
                + ". A population is expected to grow where its curve lies above 1."
                + (range.getMax() < 1 ? " Here it is expected to decline at every size." : "")
                + (referenceLines.size() > 1 ? " A dotted vertical line marks a critical size." : "")
                + (y.contains(range.getMin())
                        ? ""
                        : " The lowest values, down to " + Numbers.rounded(range.getMin(), 2) + ", are cut off.")
                + (run.cells().stream().anyMatch(cell -> cell.growthCurve() == null)
                        ? " Only the first " + curves.size() + " dynamics are drawn."
                        : "");
        Panel panel = new Panel(x, y, series, referenceLines);
        return List.of(new Figure(new Chart("Population growth", List.of(List.of(panel)), names.legends()), caption));
    }

    /**
     * Returns the lowest value that the axis need show. An Allee effect takes a curve down to 0, and an axis that
     * followed it would flatten the part near 1. The axis is not cut if that would hide a whole curve.
     */
    private static double floor(List<RunRecord.GrowthCurve> curves, double highest) {
        double floor = 1 - DEPTH * (highest - 1);
        boolean allShow = curves.stream()
                .allMatch(curve -> curve.offspringPerIndividual().stream().anyMatch(value -> value > floor));
        return highest > 1 && allShow ? floor : 0;
    }

    private static Axis sizeAxis(List<Series> curves) {
        DoubleSummaryStatistics ends = curves.stream()
                .flatMapToDouble(curve -> curve.xs().max().stream())
                .summaryStatistics();
        DoubleStream sizes = curves.stream().flatMapToDouble(Series::xs);
        return ends.getMax() > WIDEST_LINEAR * ends.getMin()
                ? Axis.logarithmic("Population size (log scale)", sizes)
                : Axis.wholeNumbers("Population size", sizes);
    }

    private static List<Point> points(RunRecord.GrowthCurve curve) {
        return IntStream.range(0, curve.sizes().size())
                .mapToObj(i -> new Point(
                        curve.sizes().get(i), curve.offspringPerIndividual().get(i)))
                .toList();
    }
}
