package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Chart;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Style;

/**
 * Stacks rows of panels into a figure, and adds the headings, legends and caption that explain its grid. Its legends
 * and caption call every line exact and every point simulated. Whatever has no values is left out: a row, a facet, a panel or an entry of a legend.
 */
final class FacetedChart {
    private static final int MOST_NAMES_SIDE_BY_SIDE = 8;

    private static final int MOST_NAMES_IN_NARROW_PANEL = 3;

    private final FacetGrid grid;
    private final List<PanelRow> panelRows;
    private final boolean lines;
    private final boolean symbols;

    /**
     * Returns a figure for each grid that has anything to show.
     *
     * @param rows gives a grid's rows from top to bottom; those that are empty are left out
     */
    static List<Figure> figures(
            String title, List<FacetGrid> grids, Function<FacetGrid, List<Optional<PanelRow>>> rows) {
        List<Figure> figures = new ArrayList<>();
        for (FacetGrid grid : grids) {
            List<PanelRow> present =
                    rows.apply(grid).stream().flatMap(Optional::stream).toList();
            if (!present.isEmpty()) {
                figures.add(withoutEmptyFacets(grid, present).figure(title));
            }
        }
        return figures;
    }

    private static FacetedChart withoutEmptyFacets(FacetGrid grid, List<PanelRow> rows) {
        List<Integer> kept = IntStream.range(0, grid.facets().size())
                .filter(i -> rows.stream().anyMatch(row -> !row.panels().get(i).isBlank()))
                .boxed()
                .toList();
        return new FacetedChart(
                new FacetGrid(
                        grid.mapping(), kept.stream().map(grid.facets()::get).toList(), grid.fixed()),
                rows.stream()
                        .map(row -> new PanelRow(
                                row.caption(),
                                kept.stream().map(row.panels()::get).toList()))
                        .toList());
    }

    private FacetedChart(FacetGrid grid, List<PanelRow> panelRows) {
        this.grid = grid;
        this.panelRows = panelRows;
        lines = series().anyMatch(series -> series.geom() == Series.Geom.LINE);
        symbols = series().anyMatch(series -> series.geom() == Series.Geom.POINT_RANGE);
    }

    private Figure figure(String title) {
        List<Legend> legends = new ArrayList<>(legends(grid.facets().get(0), true));
        legends.addAll(ReferenceLegend.of(panels()));
        return new Figure(new Chart(title, rows(), legends), caption());
    }

    private Stream<Panel> panels() {
        return panelRows.stream().flatMap(row -> row.panels().stream());
    }

    private Stream<Series> series() {
        return panels().flatMap(panel -> panel.series().stream());
    }

    private boolean hasBars() {
        return series().flatMap(series -> series.points().stream()).anyMatch(point -> point.errorBar() > 0);
    }

    /** With a single facet, its panels are wrapped into rows, unless a discrete axis needs the whole width. */
    private List<List<Panel>> rows() {
        List<List<Panel>> rows =
                new ArrayList<>(panelRows.stream().map(PanelRow::panels).toList());
        List<Panel> first = rows.get(0);
        rows.set(
                0,
                IntStream.range(0, first.size())
                        .mapToObj(i -> headed(first.get(i), grid.facets().get(i)))
                        .toList());
        int names = first.get(0).x().scale() == Axis.Scale.DISCRETE
                ? first.get(0).x().ticks().size()
                : 0;
        return first.size() > 1 || names > MOST_NAMES_SIDE_BY_SIDE
                ? rows
                : FacetPaginator.evenParts(
                        rows.stream().map(row -> row.get(0)).toList(), names > MOST_NAMES_IN_NARROW_PANEL ? 2 : 3);
    }

    private Panel headed(Panel panel, FacetGrid.Facet facet) {
        return new Panel(
                facet.title(), legends(facet, false), panel.x(), panel.y(), panel.series(), panel.referenceLines());
    }

    /** Returns either the legends that all facets share, or those that this one has to itself. */
    private List<Legend> legends(FacetGrid.Facet facet, boolean shared) {
        List<Legend> legends = new ArrayList<>();
        Variable colour = grid.mapping().colour();
        Variable line = grid.mapping().linetype();
        if (colour != null && isShared(colour) == shared) {
            legends.add(legend(colour, facet, i -> Style.of(i, 0), Style::colour));
        }
        if (line != null && isShared(line) == shared) {
            legends.add(legend(
                    line, facet, i -> colour == null ? Style.of(0, i) : new Style(Style.INK, i), Style::linetype));
        }
        return legends;
    }

    private boolean isShared(Variable variable) {
        return grid.facets().stream()
                        .map(facet -> facet.subset().of(variable))
                        .distinct()
                        .count()
                == 1;
    }

    /** Returns a variable's legend, with the values whose aesthetic, such as their colour, some series has. */
    private Legend legend(
            Variable variable, FacetGrid.Facet facet, IntFunction<Style> styles, Function<Style, Integer> aesthetic) {
        Set<Integer> used = series().map(Series::style).map(aesthetic).collect(Collectors.toSet());
        List<String> values = facet.subset().of(variable);
        return new Legend(
                variable.title(),
                IntStream.range(0, values.size())
                        .filter(i -> used.contains(aesthetic.apply(styles.apply(i))))
                        .mapToObj(i -> new Legend.Entry(values.get(i), styles.apply(i), lines, symbols))
                        .toList());
    }

    private String caption() {
        List<String> sentences = new ArrayList<>();
        if (!grid.fixed().isEmpty()) {
            sentences.add("For " + String.join(", ", grid.fixed()) + ".");
        }
        int letter = 0;
        for (PanelRow row : panelRows) {
            int drawn = (int)
                    row.panels().stream().filter(panel -> !panel.isBlank()).count();
            String letters = Chart.letter(letter) + (drawn == 1 ? "" : "–" + Chart.letter(letter + drawn - 1));
            sentences.add((panelRows.size() == 1 ? "" : "(" + letters + ") ") + row.caption());
            letter += drawn;
        }
        Variable faceted = grid.mapping().facet();
        if (faceted != null && grid.facets().size() > 1) {
            sentences.add("The columns differ in " + faceted.words() + ".");
        }
        if (lines) {
            sentences.add("Lines are exact values.");
        }
        if (symbols) {
            sentences.add("Points are simulated" + (hasBars() ? ", with bars of two standard errors to each side" : "")
                    + "; where they would overlap, only some are drawn.");
        }
        return String.join(" ", sentences);
    }
}
