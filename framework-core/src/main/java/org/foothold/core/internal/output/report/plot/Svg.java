package org.foothold.core.internal.output.report.plot;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.foothold.core.internal.output.report.plot.Drawing.Area;
import org.foothold.core.internal.output.report.plot.Drawing.Dots;
import org.foothold.core.internal.output.report.plot.Drawing.Lines;
import org.foothold.core.internal.output.report.plot.Drawing.Mark;
import org.foothold.core.internal.output.report.plot.Drawing.Position;
import org.foothold.core.internal.output.report.plot.Drawing.Text;

/** Writes a drawing as SVG whose text can be edited. It has no ids or style sheet, so several fit in one page. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    public static String of(Drawing drawing) {
        Svg svg = new Svg();
        String width = number(drawing.width());
        String height = number(drawing.height());
        svg.out.append(
                String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" \
                role="img" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" fill="%3$s" \
                stroke-linecap="round" stroke-linejoin="round">
                <title>%4$s</title>
                <rect width="%1$s" height="%2$s" fill="#ffffff"/>
                """, width, height, colour(Style.INK), Markup.escape(drawing.title())));
        drawing.marks().forEach(svg::write);
        return svg.out.append("</svg>\n").toString();
    }

    private void write(Mark mark) {
        if (mark instanceof Lines lines && !lines.lines().isEmpty()) {
            writeLines(lines);
        } else if (mark instanceof Dots dots && !dots.centres().isEmpty()) {
            writeDots(dots);
        } else if (mark instanceof Area area) {
            writeArea(area);
        } else if (mark instanceof Text text) {
            writeText(text);
        }
    }

    private void writeLines(Lines lines) {
        out.append("<path");
        attribute("fill", "none");
        attribute("stroke", colour(lines.pen().colour()));
        attribute("stroke-width", number(lines.pen().width()));
        if (!lines.pen().dashes().isEmpty()) {
            attribute(
                    "stroke-dasharray",
                    lines.pen().dashes().stream().map(Svg::number).collect(Collectors.joining(" ")));
        }
        out.append(" d=\"");
        for (List<Position> line : lines.lines()) {
            char command = 'M';
            for (Position position : line) {
                out.append(command).append(number(position.x())).append(' ').append(number(position.y()));
                command = 'L';
            }
        }
        out.append("\"/>\n");
    }

    private void writeArea(Area area) {
        out.append("<polygon");
        attribute("fill", colour(area.colour()));
        attribute("fill-opacity", number(area.opacity()));
        attribute(
                "points",
                area.outline().stream()
                        .map(corner -> number(corner.x()) + "," + number(corner.y()))
                        .collect(Collectors.joining(" ")));
        out.append("/>\n");
    }

    private void writeDots(Dots dots) {
        out.append("<g");
        attribute("fill", colour(dots.colour()));
        out.append('>');
        for (Position centre : dots.centres()) {
            out.append("<circle");
            attribute("cx", number(centre.x()));
            attribute("cy", number(centre.y()));
            attribute("r", number(dots.radius()));
            out.append("/>");
        }
        out.append("</g>\n");
    }

    private void writeText(Text text) {
        String x = number(text.position().x());
        String y = number(text.position().y());
        out.append("<text");
        attribute("x", x);
        attribute("y", y);
        attribute("font-size", number(text.textStyle().size()));
        attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
        if (text.textStyle().bold()) {
            attribute("font-weight", "bold");
        }
        if (text.angle() != 0) {
            attribute("transform", "rotate(" + -text.angle() + " " + x + " " + y + ")");
        }
        out.append('>').append(Markup.escape(text.text())).append("</text>\n");
    }

    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String colour(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour, 6);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(100 * value), 2)
                .stripTrailingZeros()
                .toPlainString();
    }
}
