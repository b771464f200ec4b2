package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.OverTime;
import org.foothold.core.internal.support.TimeColumn;

/** With a horizon: a row of panels for each column of over_time.csv that its measure wants drawn. */
final class OverTimeFigure implements FigureKind {
    /** Where the largest size is more than this many times the smallest, their axis is logarithmic. */
    private static final double WIDEST_LINEAR = 2000;

    /** The axis of gene diversity reaches at least this far down. */
    private static final double USUAL_GOAL = 0.9;

    @Override
    public List<Figure> make(ReportData data) throws IOException {
        if (data.timeGrids().isEmpty()) {
            return List.of();
        }
        TimeCurves curves = TimeCurves.read(data);
        return FacetedChart.figures(
                "The population over time",
                data.timeGrids(),
                grid -> data.run().overTimeColumns().stream()
                        .filter(TimeColumn::drawn)
                        .map(new Rows(data.cells(), curves, grid)::row)
                        .toList());
    }

    /** A value for the founders alone makes no curve. */
    private static boolean outlastsFounding(Series series) {
        return series.points().stream().anyMatch(point -> point.x() > 0 && Double.isFinite(point.y()));
    }

    private static Axis sizeAxis(String title, DoubleStream values) {
        DoubleSummaryStatistics sizes =
                values.filter(Double::isFinite).map(size -> Math.max(1, size)).summaryStatistics();
        return sizes.getMax() > WIDEST_LINEAR * sizes.getMin()
                ? Axis.logarithmic(title + " (log scale)", DoubleStream.of(sizes.getMin(), sizes.getMax()))
                : Axis.wholeNumbers(title, DoubleStream.of(0, sizes.getMax()));
    }

    private static Axis geneDiversityAxis(String title, DoubleStream values) {
        DoubleStream shares = values.map(value -> Math.max(0, Math.min(1, value)));
        return Axis.linear(title, DoubleStream.concat(shares, DoubleStream.of(USUAL_GOAL, 1)));
    }

    /** Makes the rows of panels of one figure. */
    private record Rows(CellIndex cells, TimeCurves curves, FacetGrid grid) {
        Optional<PanelRow> row(TimeColumn column) {
            String name = column.name();
            String title = column.title();
            String note = switch (name) {
                case OverTime.ALIVE, OverTime.SIZE -> "";
                case Column.GENE_DIVERSITY -> whereNotDrawn("Size and gene diversity are");
                default -> whereNotDrawn("It is");
            };
            return PanelRow.of(column.meaning() + note, contents(name), values -> switch (name) {
                case OverTime.ALIVE -> PanelRow.zeroToOne(title);
                case OverTime.SIZE -> sizeAxis(title, values);
                case Column.GENE_DIVERSITY -> geneDiversityAxis(title, values);
                default -> Axis.linear(title, values);
            });
        }

        private String whereNotDrawn(String subject) {
            return grid.cells().anyMatch(curves::diesOut)
                    ? " " + subject + " not drawn where fewer than 1 in "
                            + Numbers.grouped(Math.round(1 / TimeCurves.RAREST_SURVIVAL)) + " populations are alive."
                    : "";
        }

        /** All facets reach to the longest horizon, so that their slopes can be compared. */
        private List<PanelRow.Content> contents(String column) {
            int horizon = cells.in(grid)
                    .flatMap(cell -> Stream.ofNullable(cell.horizon()))
                    .reduce(0, Math::max);
            String unit = SuccessWording.unit(cells.in(grid), "");
            Axis x = Axis.wholeNumbers(Wording.capitalised(unit), DoubleStream.of(0, horizon));
            return grid.facets().stream()
                    .map(facet -> new PanelRow.Content(x, series(grid.groups(facet), column), List.of()))
                    .toList();
        }

        private List<Series> series(List<FacetGrid.Group> groups, String column) {
            List<Series> series = new ArrayList<>();
            if (column.equals(OverTime.SIZE)) {
                for (FacetGrid.Group group : groups) {
                    series.add(new Series(Series.Geom.RIBBON, group.style(), curves.sizeBand(group.onlyCell())));
                }
            }
            series.addAll(Method.curves(groups, source -> curves.points(source, column)));
            return series.stream().filter(OverTimeFigure::outlastsFounding).toList();
        }
    }
}
