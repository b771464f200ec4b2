package org.foothold.core.internal.output.report;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.RunRecord;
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

    /** Makes the rows of panels of one figure. */
    private record Rows(CellIndex cells, TimeCurves curves, FacetGrid grid) {
        Optional<PanelRow> row(TimeColumn column) {
            String name = column.name();
            List<PanelRow.Content> contents = contents(groups ->
                    Stream.concat(name.equals(OverTime.SIZE) ? bands(groups) : Stream.of(), series(groups, name)));
            return switch (name) {
                case OverTime.ALIVE ->
                    PanelRow.of(column.meaning(), contents, values -> PanelRow.zeroToOne(column.title()));
                case OverTime.SIZE ->
                    PanelRow.of(column.meaning(), contents, values -> sizeAxis(column.title(), values));
                case Column.GENE_DIVERSITY ->
                    PanelRow.of(
                            column.meaning() + whereNotDrawn("Size and gene diversity are"),
                            contents,
                            values -> Axis.linear(
                                    column.title(),
                                    DoubleStream.concat(
                                            values.map(value -> Math.max(0, Math.min(1, value))),
                                            DoubleStream.of(USUAL_GOAL, 1))));
                default ->
                    PanelRow.of(
                            column.meaning() + whereNotDrawn("It is"),
                            contents,
                            values -> Axis.linear(column.title(), values));
            };
        }

        private String whereNotDrawn(String subject) {
            return grid.cells().anyMatch(curves::diesOut)
                    ? " " + subject + " not drawn where fewer than 1 in "
                            + Numbers.grouped(Math.round(1 / TimeCurves.RAREST_SURVIVAL)) + " populations are alive."
                    : "";
        }

        /** All facets reach to the longest horizon, so that their slopes can be compared. */
        private List<PanelRow.Content> contents(Function<List<FacetGrid.Group>, Stream<Series>> series) {
            int horizon = grid.cells()
                    .flatMap(labels -> cells.get(labels).map(RunRecord.CellInfo::horizon).stream())
                    .reduce(0, Math::max);
            String unit = SuccessWording.unit(
                    grid.cells().flatMap(labels -> cells.get(labels).stream()).map(RunRecord.CellInfo::success), "");
            Axis x = Axis.wholeNumbers(Wording.capitalised(unit), DoubleStream.of(0, horizon));
            return grid.facets().stream()
                    .map(facet -> new PanelRow.Content(
                            x,
                            series.apply(grid.groups(facet))
                                    .filter(OverTimeFigure::outlastsFounding)
                                    .toList(),
                            List.of()))
                    .toList();
        }

        private Stream<Series> series(List<FacetGrid.Group> groups, String column) {
            return Stream.of(Method.values())
                    .flatMap(method -> groups.stream()
                            .map(group -> method.series(
                                    group.style(), curves.points(new CellAndMethod(labels(group), method), column))));
        }

        private Stream<Series> bands(List<FacetGrid.Group> groups) {
            return groups.stream()
                    .map(group -> new Series(Series.Geom.RIBBON, group.style(), curves.sizeBand(labels(group))));
        }

        /** No variable is mapped to x, so a group is one cell. */
        private static List<String> labels(FacetGrid.Group group) {
            return group.subset().cells().get(0);
        }
    }
}
