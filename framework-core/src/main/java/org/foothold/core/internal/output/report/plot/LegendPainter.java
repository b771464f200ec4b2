package org.foothold.core.internal.output.report.plot;

import java.util.List;
import java.util.stream.DoubleStream;
import org.foothold.core.internal.output.report.plot.Drawing.Anchor;
import org.foothold.core.internal.output.report.plot.Drawing.Lines;
import org.foothold.core.internal.output.report.plot.Drawing.Mark;
import org.foothold.core.internal.output.report.plot.Drawing.Position;
import org.foothold.core.internal.output.report.plot.Drawing.Text;

/** Sets legends like words in a paragraph. A legend that does not fit in the rest of a line starts a new one. */
final class LegendPainter {
    private static final TextStyle ENTRY = TextStyle.SMALL;
    private static final TextStyle TITLE = TextStyle.SMALL_BOLD;
    private static final double SAMPLE = 17;
    private static final double SPACE = 3;
    private static final double GAP = 8;
    private static final double LINE_HEIGHT = 10;

    private final List<Mark> marks;
    private final Abbreviations abbreviations;
    private final double left;
    private final double right;
    private double x;
    private double bottom;

    LegendPainter(List<Mark> marks, Abbreviations abbreviations, double left, double right) {
        this.abbreviations = abbreviations;
        this.marks = marks;
        this.left = left;
        this.right = right;
    }

    /** Starts a line at {@code top}, and returns where the legends end. */
    double paint(List<Legend> legends, double top) {
        x = right;
        bottom = top;
        legends.forEach(this::paint);
        return bottom;
    }

    private void paint(Legend legend) {
        String title = TITLE.shorten(legend.title(), right - left);
        DoubleStream entryWidths = legend.entries().stream().mapToDouble(entry -> width(entry.text()) + GAP);
        makeRoom(TITLE.width(title) + entryWidths.sum());
        if (!title.isEmpty()) {
            marks.add(new Text(title, TITLE, x, baseline(), Anchor.START));
            x += TITLE.width(title) + 2 * SPACE;
        }
        legend.entries().forEach(this::paint);
        x += GAP;
    }

    private void paint(Legend.Entry entry) {
        List<String> lines = abbreviations.wrap(entry.text(), ENTRY, right - left - SAMPLE - SPACE, 3);
        double width = lines.size() == 1 ? width(lines.get(0)) : right - left;
        makeRoom(width);
        double y = baseline() - 0.33 * ENTRY.size();
        if (entry.line()) {
            marks.add(Lines.straight(entry.style().pen(SeriesPainter.LINE_WIDTH), x, y, x + SAMPLE, y));
        }
        if (entry.symbol()) {
            marks.add(SeriesPainter.symbols(entry.style(), 1.7, List.of(new Position(x + SAMPLE / 2, y))));
        }
        for (int i = 0; i < lines.size(); i++) {
            bottom += i == 0 ? 0 : ENTRY.lineHeight();
            marks.add(new Text(lines.get(i), ENTRY, x + SAMPLE + SPACE, baseline(), Anchor.START));
        }
        x += width + GAP;
    }

    private static double width(String text) {
        return SAMPLE + SPACE + ENTRY.width(text);
    }

    private double baseline() {
        return bottom - 2;
    }

    private void makeRoom(double width) {
        if (x > left && x + width > right) {
            x = left;
            bottom += LINE_HEIGHT;
        }
    }
}
