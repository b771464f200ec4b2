package org.foothold.core.internal.output.report.plot;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.foothold.core.internal.output.report.plot.Drawing.Area;
import org.foothold.core.internal.output.report.plot.Drawing.Dots;
import org.foothold.core.internal.output.report.plot.Drawing.Lines;
import org.foothold.core.internal.output.report.plot.Drawing.Mark;
import org.foothold.core.internal.output.report.plot.Drawing.Position;
import org.foothold.core.internal.output.report.plot.Drawing.Text;

/** Writes a drawing as SVG whose text can be edited. It has no ids or style sheet, so several fit in one page. */
public final class Svg {

    private Svg() {}

    public static String of(Drawing drawing) {

        String width = number(drawing.width());
        String height = number(drawing.height());
        String head = String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" \
                role="img" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" fill="%3$s" \
                stroke-linecap="round" stroke-linejoin="round">
                <title>%4$s</title>
                <rect width="%1$s" height="%2$s" fill="#ffffff"/>
                """, width, height, colour(Style.INK), Markup.escape(drawing.title()));
        return drawing.marks().stream().map(Svg::element).collect(joining("", head, "</svg>\n"));
    }

    private static String element(Mark mark) {
        if (mark instanceof Lines lines && !lines.lines().isEmpty()) {
            return path(lines);
        } else if (mark instanceof Dots dots && !dots.centres().isEmpty()) {
            return circles(dots);
        } else if (mark instanceof Area area) {
            return "<polygon" + attribute("fill", colour(area.colour())) + attribute("fill-opacity", area.opacity())
                    + attribute("points", coordinates(area.outline(), ",", " ")) + "/>\n";
        }
        return mark instanceof Text text ? text(text) : "";
    }

    private static String path(Lines lines) {
        Drawing.Pen pen = lines.pen();
        String dashes = pen.dashes().stream().map(Svg::number).collect(joining(" "));
        Stream<String> pieces = lines.lines().stream().map(line -> "M" + coordinates(line, " ", "L"));
        return "<path fill=\"none\"" + attribute("stroke", colour(pen.colour()))
                + attribute("stroke-width", pen.width())
                + (dashes.isEmpty() ? "" : attribute("stroke-dasharray", dashes))
                + attribute("d", pieces.collect(joining())) + "/>\n";
    }

    private static String circles(Dots dots) {
        String radius = attribute("r", dots.radius());
        return dots.centres().stream()
                .map(centre -> "<circle" + attribute("cx", centre.x()) + attribute("cy", centre.y()) + radius + "/>")
                .collect(joining("", "<g" + attribute("fill", colour(dots.colour())) + ">", "</g>\n"));
    }

    private static String text(Text text) {
        String x = number(text.position().x());
        String y = number(text.position().y());
        TextStyle style = text.textStyle();
        return "<text" + attribute("x", x) + attribute("y", y) + attribute("font-size", style.size())
                + attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT))
                + (style.bold() ? attribute("font-weight", "bold") : "")
                + (text.angle() == 0 ? "" : attribute("transform", "rotate(" + -text.angle() + " " + x + " " + y + ")"))
                + ">" + Markup.escape(text.text()) + "</text>\n";
    }

    private static String coordinates(List<Position> positions, String betweenXAndY, String betweenPositions) {
        return positions.stream()
                .map(position -> number(position.x()) + betweenXAndY + number(position.y()))
                .collect(joining(betweenPositions));
    }

    private static String attribute(String name, double value) {
        return attribute(name, number(value));
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + value + "\"";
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
