package org.foothold.core.internal.output.report.plot;

import java.util.ArrayList;
import java.util.List;
import org.foothold.core.internal.output.report.plot.Drawing.Anchor;
import org.foothold.core.internal.output.report.plot.Drawing.Mark;
import org.foothold.core.internal.output.report.plot.Drawing.Text;

/** Lays out a chart from top to bottom, at the width of a journal's column or page. */
final class ChartPainter {
    private static final double COLUMN_WIDTH = 252;
    private static final double PAGE_WIDTH = 510;
    private static final double HEIGHT_OF_ALL_PANELS = 480;
    private static final double EDGE = 8;
    private static final double GAP = 11;
    private static final double LETTER_WIDTH = 10;
    private static final int MOST_CATEGORIES_IN_COLUMN = 4;

    private final Chart chart;
    private final Abbreviations abbreviations;
    private final List<Mark> marks = new ArrayList<>();

    /** Whether the panels are marked a, b, c and so on. */
    private final boolean lettered;

    /** Whether the panels of each row have one vertical axis, so that only the first needs labels. */
    private final boolean sharedY;

    private final double width;
    private final double panelHeight;
    private final double axisWidth;
    private final double gap;
    private final double panelWidth;
    private int letters;

    ChartPainter(Chart chart, Abbreviations abbreviations) {
        this.abbreviations = abbreviations;
        this.chart = chart;
        List<Panel> panels = chart.rows().stream().flatMap(List::stream).toList();
        int columns = chart.rows().stream().mapToInt(List::size).max().orElseThrow();
        boolean crowded = panels.stream().anyMatch(panel -> panel.x().names().size() > MOST_CATEGORIES_IN_COLUMN);
        lettered = panels.stream().filter(panel -> !panel.isBlank()).count() > 1;
        width = columns > 1 || crowded ? PAGE_WIDTH : COLUMN_WIDTH;
        panelHeight = Math.min(
                columns > 3 ? 100 : columns == 3 ? 115 : 140,
                HEIGHT_OF_ALL_PANELS / chart.rows().size());
        axisWidth = panels.stream()
                .mapToDouble(panel -> AxisPainter.widthOfVertical(panel.y(), panelHeight))
                .max()
                .orElseThrow();
        sharedY = chart.rows().stream()
                .allMatch(row -> row.stream().map(Panel::y).distinct().count() == 1);
        gap = sharedY ? GAP : GAP + axisWidth;
        panelWidth = (width - 2 * EDGE - axisWidth - (columns - 1) * gap) / columns;
    }

    Drawing paint() {
        double top = EDGE / 2;
        for (List<Panel> row : chart.rows()) {
            top = paintRow(row, top) + EDGE / 2;
        }
        double bottom = new LegendPainter(marks, abbreviations, left(0), width - EDGE).paint(chart.legends(), top + 2);
        return new Drawing(chart.title(), width, Math.ceil(bottom + EDGE / 2), marks);
    }

    private double left(int column) {
        return EDGE + axisWidth + column * (panelWidth + gap);
    }

    /** Returns where the row ends. */
    private double paintRow(List<Panel> row, double top) {
        double below = top;
        for (int column = 0; column < row.size(); column++) {
            below = Math.max(below, paintHeading(row.get(column), left(column), top));
        }
        double frameTop = below + 3;
        for (int column = 0; column < row.size(); column++) {
            Panel panel = row.get(column);
            if (panel.isBlank()) {
                continue;
            }
            Viewport viewport = new Viewport(panel.x(), panel.y(), left(column), frameTop, panelWidth, panelHeight);
            AxisPainter axes = new AxisPainter(marks, viewport, abbreviations);
            Panel before = column == 0 ? null : row.get(column - 1);
            axes.paintVertical(before == null || before.isBlank() || !panel.y().equals(before.y()), axisWidth);
            below = Math.max(below, axes.paintHorizontal());
            new SeriesPainter(marks, viewport).paint(panel);
        }
        return paintTitlesBelow(row, below);
    }

    private double paintHeading(Panel panel, double left, double top) {
        TextStyle bold = TextStyle.BOLD;
        if (lettered && !panel.isBlank()) {
            marks.add(new Text(Chart.letter(letters++), bold, left, top + bold.size(), Anchor.START));
        }
        List<String> title = abbreviations.wrap(panel.title(), bold, panelWidth - 2 * LETTER_WIDTH, 3);
        double below =
                Math.max(centre(title, bold, left + panelWidth / 2, top), lettered ? top + bold.lineHeight() : top);
        LegendPainter legends = new LegendPainter(marks, abbreviations, left, left + panelWidth);
        for (Legend legend : panel.legends()) {
            for (Legend.Entry entry : legend.entries()) {
                below = legends.paint(List.of(Legend.of(entry)), below);
            }
        }
        return below;
    }

    /** Panels that share both their vertical axis and the title of the horizontal one get that title once. */
    private double paintTitlesBelow(List<Panel> row, double top) {
        boolean once = sharedY
                && row.stream().noneMatch(Panel::isBlank)
                && row.stream().map(panel -> panel.x().title()).distinct().count() == 1;
        double span = once ? left(row.size() - 1) + panelWidth - left(0) : panelWidth;
        double below = top;
        for (int column = 0; column < (once ? 1 : row.size()); column++) {
            Panel panel = row.get(column);
            List<String> title =
                    panel.isBlank() ? List.of() : TextStyle.PLAIN.wrap(panel.x().title(), span, 2);
            below = Math.max(below, centre(title, TextStyle.PLAIN, left(column) + span / 2, top + 2));
        }
        return below;
    }

    private double centre(List<String> lines, TextStyle textStyle, double x, double top) {
        double y = top;
        for (String line : lines) {
            marks.add(new Text(line, textStyle, x, y + textStyle.size(), Anchor.MIDDLE));
            y += textStyle.lineHeight();
        }
        return y;
    }
}
