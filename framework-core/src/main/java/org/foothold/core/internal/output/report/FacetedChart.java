package org.foothold.core.internal.output.report;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
                figures.add(new FacetedChart(grid, present).figure(title));
            }
        }
        return figures;
    }

    private FacetedChart(FacetGrid whole, List<PanelRow> rows) {
        List<Integer> kept = IntStream.range(0, whole.facets().size())
                .filter(i -> rows.stream().anyMatch(row -> !row.panels().get(i).isBlank()))
                .boxed()
                .toList();
        grid = new FacetGrid(whole.mapping(), Lists.transform(kept, whole.facets()::get), whole.fixed());
        panelRows = rows.stream()
                .map(row -> new PanelRow(row.caption(), Lists.transform(kept, row.panels()::get)))
                .toList();
        lines = series().anyMatch(series -> series.geom() == Series.Geom.LINE);
        symbols = series().anyMatch(series -> series.geom() == Series.Geom.POINT_RANGE);
    }

    private Figure figure(String title) {
        List<Legend> legends = new ArrayList<>(legends(grid.facets().get(0), true));
        legends.addAll(Legend.ofReferenceLines(panels()));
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
        List<List<Panel>> rows = new ArrayList<>(Lists.transform(panelRows, PanelRow::panels));
        List<Panel> first = rows.get(0);
        rows.set(
                0,
                Streams.zip(first.stream(), grid.facets().stream(), this::headed)
                        .toList());
        int names = first.get(0).x().names().size();
        if (first.size() > 1 || names > MOST_NAMES_SIDE_BY_SIDE) {
            return rows;
        }
        List<Panel> column = rows.stream().map(row -> row.get(0)).toList();
        return FacetPaginator.evenParts(column, names > MOST_NAMES_IN_NARROW_PANEL ? 2 : 3);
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
        List<String> first = grid.facets().get(0).subset().of(variable);
        return grid.facets().stream()
                .allMatch(facet -> facet.subset().of(variable).equals(first));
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
