package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.foothold.core.internal.output.Agreement;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Chart;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Panel.ReferenceLine;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Column;

/** A strip chart of the z-scores of simulated against exact values, statistic by statistic. */
final class AgreementFigure implements FigureKind {
    /** The share of the room above each statistic over which its cells are spread. */
    private static final double SPREAD_WIDTH = 0.7;

    @Override
    public List<Figure> make(ReportData data) {
        Agreement agreement = data.summary().agreement();
        List<Column> statistics = List.copyOf(agreement.summaries().keySet());
        if (statistics.isEmpty()) {
            return List.of();
        }
        List<Agreement.ZScores> cells = agreement.listed();
        List<Point> points = new ArrayList<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            double offset = SPREAD_WIDTH * ((cell + 0.5) / cells.size() - 0.5);
            cells.get(cell)
                    .values()
                    .forEach((statistic, distance) ->
                            points.add(new Point(statistics.indexOf(statistic) + offset, distance)));
        }
        Series series = new Series(Series.Geom.POINT, Style.of(0, 0), points);
        double limit = Math.max(
                Agreement.OUTLYING + 1, series.ys().map(Math::abs).max().orElse(0));
        Panel panel = new Panel(
                Axis.discrete("", statistics.stream().map(Column::title).toList()),
                Axis.linear("Simulated − exact (standard errors)", DoubleStream.of(-limit, limit)),
                List.of(series),
                List.of(
                        ReferenceLine.horizontal(0, Style.GREY_SOLID),
                        ReferenceLine.horizontal(-Agreement.OUTLYING, Style.GREY_DASHED),
                        ReferenceLine.horizontal(Agreement.OUTLYING, Style.GREY_DASHED)));
        String caption = "How far each simulated value lies from the exact one. Each dot is a cell, in the order of the"
                + " table. With many replicates, about 95% should lie between the dashed lines. " + agreement.leftOut();
        return List.of(new Figure(
                new Chart("Agreement of the two methods", List.of(List.of(panel)), List.of()), caption.strip()));
    }
}
