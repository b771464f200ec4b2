package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.foothold.core.internal.output.CellSearch;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.PlanRecord;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Chart;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Numbers;

/** The search of a plan: each goal's column against the founders, with the goal as a line and the answers marked. */
final class SearchFigure {
    private static final int MOST_CELLS = 6 * Style.COLOURS;

    /** A search that goes on to more than this many times the smallest answer gets a logarithmic axis. */
    private static final double WIDEST_LINEAR = 10;

    private final PlanRecord plan;
    private final List<CellSearch> searches;

    private SearchFigure(PlanRecord plan, List<CellSearch> searches) {
        this.plan = plan;
        this.searches = searches;
    }

    /** Returns a figure for as many cells as there are colours. Cells without any value for a goal are left out. */
    static List<Figure> make(PlanRecord plan) {
        List<CellSearch> drawn = plan.searches().stream()
                .limit(MOST_CELLS)
                .filter(search -> Goal.of(plan).keySet().stream()
                        .flatMap(goal -> points(search, goal).stream())
                        .anyMatch(point -> Double.isFinite(point.y())))
                .toList();
        return FacetPaginator.evenParts(drawn, Style.COLOURS).stream()
                .map(part -> new SearchFigure(plan, part).figure())
                .toList();
    }

    /** Returns a sentence on the cells for which there is no room, or an empty string. */
    static String leftOut(List<CellSearch> searches) {
        return searches.size() <= MOST_CELLS
                ? ""
                : "The figures show the first " + MOST_CELLS + " of the " + Numbers.counted(searches.size(), "cell")
                        + ". " + Layout.SEARCH + " holds all.";
    }

    private static List<Point> points(CellSearch search, Goal goal) {
        return search.tried().entrySet().stream()
                .map(tried -> Optional.ofNullable(tried.getValue().get(goal.column()))
                        .map(value -> Method.point(tried.getKey(), value))
                        .orElse(Point.GAP))
                .toList();
    }

    private Figure figure() {
        Axis x = foundersAxis();
        List<Panel> panels = Goal.of(plan).entrySet().stream()
                .map(goal -> panel(x, goal.getKey(), goal.getValue()))
                .filter(panel -> !panel.isBlank())
                .toList();
        List<Legend> legends = new ArrayList<>();
        if (!plan.labelColumns().isEmpty()) {
            List<Legend.Entry> entries = new ArrayList<>();
            for (CellSearch search : searches) {
                String name = Wording.ofCell(plan.labelColumns(), search.labels());
                entries.add(new Legend.Entry(name, Style.of(entries.size(), 0), true, true));
            }
            legends.add(new Legend("", entries));
        }
        legends.addAll(Legend.ofReferenceLines(panels.stream()));
        String caption =
                "Each point is a number of founders that was tried, and lines join them; where points would overlap, only some are drawn. "
                        + (searches.stream().allMatch(CellSearch::exact)
                                ? "The values are exact."
                                : "Simulated values have bars of two standard errors to each side.")
                        + " The answer is the smallest number that reaches every goal.";
        return new Figure(new Chart("The search for the number of founders", List.of(panels), legends), caption);
    }

    private Axis foundersAxis() {
        IntSummaryStatistics tried = searches.stream()
                .flatMap(search -> search.tried().keySet().stream())
                .mapToInt(count -> count)
                .summaryStatistics();
        int smallestAnswer = searches.stream()
                .flatMapToInt(search -> search.founders().stream())
                .min()
                .orElse(tried.getMin());
        DoubleStream ends = DoubleStream.of(tried.getMin(), tried.getMax());
        return tried.getMax() > WIDEST_LINEAR * smallestAnswer
                ? Axis.logarithmic("Founders (log scale)", ends)
                : Axis.wholeNumbers("Founders", ends);
    }

    private Panel panel(Axis x, Goal goal, double least) {
        List<Series> series = new ArrayList<>();
        List<Panel.ReferenceLine> lines = new ArrayList<>(
                List.of(Panel.ReferenceLine.horizontal(least, Style.GREY_DASHED).marking("goal")));
        for (int i = 0; i < searches.size(); i++) {
            Style style = Style.of(i, 0);
            List<Point> points = points(searches.get(i), goal);
            series.add(new Series(Series.Geom.LINE, style, points));
            series.add(new Series(Series.Geom.POINT_RANGE, style, points));
            searches.get(i)
                    .founders()
                    .ifPresent(answer ->
                            lines.add(Panel.ReferenceLine.vertical(answer, new Style(style.colour(), Style.DOTTED))
                                    .marking("answer")));
        }
        series.removeIf(each -> !each.hasValues());
        return new Panel(x, PanelRow.zeroToOne(goal.title()), series, lines);
    }
}
