package org.foothold.core.internal.output.report.plot;

import java.util.List;
import org.foothold.core.internal.output.report.plot.Axis.Tick;
import org.foothold.core.internal.output.report.plot.Drawing.Anchor;
import org.foothold.core.internal.output.report.plot.Drawing.Lines;
import org.foothold.core.internal.output.report.plot.Drawing.Mark;
import org.foothold.core.internal.output.report.plot.Drawing.Pen;
import org.foothold.core.internal.output.report.plot.Drawing.Position;
import org.foothold.core.internal.output.report.plot.Drawing.Text;

/** Draws the axes of a panel, with their ticks and labels. */
record AxisPainter(List<Mark> marks, Viewport viewport, Abbreviations abbreviations) {
    private static final Pen AXIS = Pen.solid(Style.INK, 0.5);
    private static final Pen GRID = Pen.solid(0xEBEBEB, 0.4);
    private static final TextStyle LABEL = TextStyle.SMALL;
    private static final double TICK = 2.5;
    private static final double LABEL_DISTANCE = 4.5;
    private static final int SLANT = 45;
    private static final double OVERHANG = 7;
    private static final double LONGEST_SLANTED = 120;

    /** Returns the room that a vertical axis needs for its title and labels. */
    static double widthOfVertical(Axis axis, double height) {
        return titleLines(axis, height).size() * TextStyle.PLAIN.lineHeight() + widestLabel(axis) + LABEL_DISTANCE + 2;
    }

    private static List<String> titleLines(Axis axis, double height) {
        return TextStyle.PLAIN.wrap(axis.title(), height + 10, 3);
    }

    private static double widestLabel(Axis axis) {
        return axis.ticks().stream().mapToDouble(AxisPainter::width).max().orElse(0);
    }

    private static double width(Tick tick) {
        return LABEL.width(tick.text()) + TextStyle.EXPONENT.width(tick.exponent());
    }

    void paintVertical(boolean labelled, double axisWidth) {
        for (Tick tick : viewport.vertical().ticks()) {
            double y = viewport.y(tick.value());
            marks.add(Lines.straight(GRID, viewport.left(), y, viewport.right(), y));
            marks.add(Lines.straight(AXIS, viewport.left() - TICK, y, viewport.left(), y));
            if (labelled) {
                paintNumber(tick, viewport.left() - LABEL_DISTANCE, y + 0.35 * LABEL.size());
            }
        }
        marks.add(Lines.straight(AXIS, viewport.left(), viewport.top(), viewport.left(), viewport.bottom()));
        double x = viewport.left() - axisWidth + 0.75 * TextStyle.PLAIN.size();
        for (String line : labelled ? titleLines(viewport.vertical(), viewport.height()) : List.<String>of()) {
            marks.add(new Text(
                    line, TextStyle.PLAIN, new Position(x, viewport.top() + viewport.height() / 2), Anchor.MIDDLE, 90));
            x += TextStyle.PLAIN.lineHeight();
        }
    }

    /** Returns where the labels end. */
    double paintHorizontal() {
        Axis axis = viewport.horizontal();
        marks.add(Lines.straight(AXIS, viewport.left(), viewport.bottom(), viewport.right(), viewport.bottom()));
        for (Tick tick : axis.ticks()) {
            double x = viewport.x(tick.value());
            marks.add(Lines.straight(AXIS, x, viewport.bottom(), x, viewport.bottom() + TICK));
        }
        double baseline = viewport.bottom() + LABEL_DISTANCE + 0.9 * LABEL.size();
        return 2 + (axis.scale() == Axis.Scale.DISCRETE ? paintNames(baseline) : paintNumbers(baseline));
    }

    private double paintNumbers(double baseline) {
        double room = widestLabel(viewport.horizontal()) + 3;
        double last = Double.NEGATIVE_INFINITY;
        for (Tick tick : viewport.horizontal().ticks()) {
            double x = viewport.x(tick.value());
            if (x - last >= room) {
                paintNumber(tick, Math.min(x + width(tick) / 2, viewport.right() + OVERHANG), baseline);
                last = x;
            }
        }
        return baseline;
    }

    private void paintNumber(Tick tick, double right, double baseline) {
        double x = right - TextStyle.EXPONENT.width(tick.exponent());
        marks.add(new Text(tick.text(), LABEL, x, baseline, Anchor.END));
        if (!tick.exponent().isEmpty()) {
            marks.add(new Text(tick.exponent(), TextStyle.EXPONENT, x, baseline - 0.4 * LABEL.size(), Anchor.START));
        }
    }

    private double paintNames(double baseline) {
        List<Tick> ticks = viewport.horizontal().ticks();
        double room = viewport.width() / ticks.size() - 2;
        if (!ticks.stream().allMatch(tick -> LABEL.fits(tick.text(), room, 3))) {
            return paintSlanted(baseline - 2);
        }
        double lowest = baseline;
        for (Tick tick : ticks) {
            double y = baseline;
            for (String line : abbreviations.wrap(tick.text(), LABEL, room, 3)) {
                marks.add(new Text(line, LABEL, viewport.x(tick.value()), y, Anchor.MIDDLE));
                lowest = Math.max(lowest, y);
                y += LABEL.lineHeight();
            }
        }
        return lowest;
    }

    private double paintSlanted(double baseline) {
        double slope = Math.sin(Math.toRadians(SLANT));
        double lowest = baseline;
        for (Tick tick : viewport.horizontal().ticks()) {
            double x = viewport.x(tick.value()) + 2;
            double room = Math.min(LONGEST_SLANTED, (x - LABEL.size()) / slope);
            String name = String.join("", abbreviations.wrap(tick.text(), LABEL, room, 1));
            marks.add(new Text(name, LABEL, new Position(x, baseline), Anchor.END, SLANT));
            lowest = Math.max(lowest, baseline + slope * LABEL.width(name));
        }
        return lowest;
    }
}
