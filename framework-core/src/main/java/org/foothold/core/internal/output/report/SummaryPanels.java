package org.foothold.core.internal.output.report;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.report.FacetGrid.Facet;
import org.foothold.core.internal.output.report.FacetGrid.Group;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Panel.ReferenceLine;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Column;

/**
 * Fills panels with a column of summary.csv, against the variable that is mapped to x. Without one, they stay empty.
 */
record SummaryPanels(ReportData data, FacetGrid grid) {
    /** On a discrete axis, the share of the room above each value that its groups take. */
    private static final double DODGE_WIDTH = 0.7;

    Optional<PanelRow> diversity() {
        return proportion(
                Column.DIVERSITY,
                "The proportion of the source’s genetic variation that successful populations maintain.");
    }

    /** The baseline's change from itself is 0, so a reference line stands in for its groups. */
    Optional<PanelRow> diversityChange() {
        String change = Column.DIVERSITY_CHANGE_PERCENT;
        Predicate<Group> compared = group -> !group.subset().cells().stream().allMatch(data.cells()::isBaseline);
        return PanelRow.of(
                "The per-cent change in that proportion from the baseline that ‘compare’ names.",
                contents(change, compared, List.of(ReferenceLine.horizontal(0, Style.GREY_SOLID))),
                values -> Axis.linear(data.summary().title(change), DoubleStream.concat(values, DoubleStream.of(0))));
    }

    /** Returns a row on a linear axis that is not extended for error bars below 0. */
    Optional<PanelRow> proportion(String statistic, String caption) {
        return PanelRow.of(
                caption,
                contents(statistic),
                values -> Axis.linear(data.summary().title(statistic), values.map(value -> Math.max(0, value))));
    }

    /** Returns a row whose facets have a line for the source's value, where that is the same in all their cells. */
    Optional<PanelRow> besideSource(String statistic, String ofSource, String caption) {
        List<PanelRow.Content> own = contents(statistic);
        List<PanelRow.Content> source = contents(ofSource);
        List<PanelRow.Content> marked = new ArrayList<>();
        DoubleStream.Builder levels = DoubleStream.builder().add(0);
        for (int facet = 0; facet < own.size(); facet++) {
            PanelRow.Content content = own.get(facet);
            List<ReferenceLine> lines = new ArrayList<>(content.referenceLines());
            commonValue(source.get(facet)).ifPresent(level -> {
                lines.add(ReferenceLine.horizontal(level, Style.GREY_DASHED).marking("the source’s sample"));
                levels.add(level);
            });
            marked.add(new PanelRow.Content(content.x(), content.series(), lines));
        }
        return PanelRow.of(
                caption,
                marked,
                values -> Axis.linear(
                        data.summary().title(statistic),
                        DoubleStream.concat(values.map(value -> Math.max(0, value)), levels.build())));
    }

    /** Returns the mean of some points, if they are equal, or each has an error bar and is within twice that of it. */
    private static OptionalDouble commonValue(PanelRow.Content content) {
        List<Point> points = content.series().stream()
                .flatMap(series -> series.points().stream())
                .filter(point -> Double.isFinite(point.y()))
                .toList();
        return points.stream().mapToDouble(Point::y).average().stream()
                .filter(mean -> points.stream().map(Point::y).distinct().count() == 1
                        || points.stream().allMatch(point -> Math.abs(point.y() - mean) <= 2 * point.errorBar()))
                .findAny();
    }

    /** Returns the content of each facet. */
    List<PanelRow.Content> contents(String statistic) {
        return contents(statistic, group -> true, List.of());
    }

    /** Returns the content of each facet, over a band for each group that runs between two other columns. */
    List<PanelRow.Content> contentsWithBands(String statistic, String low, String high) {
        List<PanelRow.Content> contents = contents(statistic);
        Variable x = grid.mapping().x();
        if (x == null || !isContinuous()) {
            return contents;
        }
        List<PanelRow.Content> banded = new ArrayList<>();
        for (int facet = 0; facet < contents.size(); facet++) {
            PanelRow.Content content = contents.get(facet);
            List<Series> series = new ArrayList<>();
            grid.groups(grid.facets().get(facet)).forEach(group -> series.add(band(x, group, low, high)));
            series.addAll(content.series());
            banded.add(new PanelRow.Content(content.x(), series, content.referenceLines()));
        }
        return banded;
    }

    /** Takes the exact ends where there are both kinds. */
    private Series band(Variable x, Group group, String low, String high) {
        boolean exact = points(x, group, Method.EXACT, low).stream().anyMatch(point -> Double.isFinite(point.y()));
        Method method = exact ? Method.EXACT : Method.SIMULATE;
        Stream<Point> bars = Streams.zip(
                points(x, group, method, low).stream(),
                points(x, group, method, high).stream(),
                (from, to) -> Double.isFinite(from.y()) ? Point.between(from.x(), from.y(), to.y()) : Point.GAP);
        return new Series(Series.Geom.RIBBON, group.style(), bars.toList());
    }

    private List<PanelRow.Content> contents(String statistic, Predicate<Group> drawn, List<ReferenceLine> lines) {
        Variable x = grid.mapping().x();
        if (x == null) {
            return List.of();
        }
        List<PanelRow.Content> contents = new ArrayList<>();
        for (Facet facet : grid.facets()) {
            List<Group> groups = grid.groups(facet);
            List<ReferenceLine> referenceLines = new ArrayList<>(lines);
            if (x.countsFounders() && isContinuous()) {
                referenceLines.addAll(data.cells().criticalSizes(groups));
            }
            contents.add(new PanelRow.Content(
                    axis(x, facet.subset().of(x)), series(x, groups, drawn, statistic), referenceLines));
        }
        return contents;
    }

    private boolean isContinuous() {
        return grid.mapping().hasContinuousX();
    }

    private List<Series> series(Variable x, List<Group> groups, Predicate<Group> drawn, String statistic) {
        List<Series> series = new ArrayList<>();
        for (Method method : Method.values()) {
            for (int i = 0; i < groups.size(); i++) {
                Group group = groups.get(i);
                if (drawn.test(group)) {
                    List<Point> points = points(x, group, method, statistic);
                    series.add(method.series(
                            group.style(), isContinuous() ? points : dodged(points, method, i, groups.size())));
                }
            }
        }

        return series;
    }

    private List<Point> points(Variable x, Group group, Method method, String statistic) {
        List<Point> points = new ArrayList<>();
        for (List<String> labels : group.subset().cells()) {
            double position = isContinuous() ? Double.parseDouble(labels.get(x.position())) : points.size();
            points.add(data.summary()
                    .get(new CellAndMethod(labels, method), statistic)
                    .map(value -> Method.point(position, value))
                    .orElse(Point.GAP));
        }
        return points;
    }

    /**
     * Moves a group's points sideways on a discrete axis, so that the groups stand side by side. An exact value becomes
     * a short horizontal line.
     */
    private static List<Point> dodged(List<Point> points, Method method, int group, int groups) {
        double room = DODGE_WIDTH / Math.max(2, groups);
        List<Point> moved = new ArrayList<>();
        for (Point point : points) {
            double middle = point.x() + room * (group - (groups - 1) / 2.0);
            moved.addAll(
                    method == Method.EXACT
                            ? List.of(
                                    new Point(middle - 0.45 * room, point.y()),
                                    new Point(middle + 0.45 * room, point.y()),
                                    Point.GAP)
                            : List.of(new Point(middle, point.y(), point.errorBar())));
        }
        return moved;
    }

    /** Numbers that crowd at the low end of a wide range, such as 1, 10, 100, get a logarithmic axis. */
    private Axis axis(Variable x, List<String> values) {
        if (!isContinuous()) {
            return Axis.discrete(x.title(), values);
        }
        double[] numbers = values.stream().mapToDouble(Double::parseDouble).toArray();
        double largest = numbers[numbers.length - 1];
        double median = numbers[(numbers.length - 1) / 2];
        if (numbers[0] > 0 && largest >= 50 * numbers[0] && median < 0.15 * largest) {
            return Axis.logarithmic(x.title() + " (log scale)", Arrays.stream(numbers));
        }
        return Arrays.stream(numbers).allMatch(number -> number == Math.rint(number))
                ? Axis.wholeNumbers(x.title(), Arrays.stream(numbers))
                : Axis.linear(x.title(), Arrays.stream(numbers));
    }
}
