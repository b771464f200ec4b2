package org.foothold.core.internal.output.report.plot;

import com.google.common.primitives.Floats;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.foothold.core.internal.output.report.plot.Drawing.Area;
import org.foothold.core.internal.output.report.plot.Drawing.Dots;
import org.foothold.core.internal.output.report.plot.Drawing.Lines;
import org.foothold.core.internal.output.report.plot.Drawing.Mark;
import org.foothold.core.internal.output.report.plot.Drawing.Position;
import org.foothold.core.internal.output.report.plot.Drawing.Text;

/** Writes a drawing as a PNG for print. This alone needs Java's graphics and a font, and may throw an Error without. */
public final class Png {
    private static final double DOTS_PER_INCH = 300;
    private static final double SCALE = DOTS_PER_INCH / 72;
    private static final double INCHES_PER_METRE = 1 / 0.0254;

    /** Both have Helvetica's widths. Asking for one that is missing makes Java read every font there is. */
    private static final String TYPEFACE =
            System.getProperty("os.name", "").equals("Linux") ? "Liberation Sans" : "Arial";

    private final Graphics2D graphics;

    private Png(Graphics2D graphics) {
        this.graphics = graphics;
    }

    public static void write(Drawing drawing, OutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(
                (int) Math.round(drawing.width() * SCALE),
                (int) Math.round(drawing.height() * SCALE),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setColor(Color.WHITE);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
            graphics.scale(SCALE, SCALE);
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
            drawing.marks().forEach(new Png(graphics)::paint);
        } finally {
            graphics.dispose();
        }
        encode(image, out);
    }

    private void paint(Mark mark) {
        if (mark instanceof Lines lines) {
            paintLines(lines);
        } else if (mark instanceof Dots dots) {
            graphics.setColor(new Color(dots.colour()));
            double radius = dots.radius();
            for (Position centre : dots.centres()) {
                graphics.fill(new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
            }
        } else if (mark instanceof Area area) {
            graphics.setColor(new Color((int) Math.round(255 * area.opacity()) << 24 | area.colour(), true));
            graphics.fill(path(area.outline()));
        } else if (mark instanceof Text text) {
            paintText(text);
        }
    }

    private void paintLines(Lines lines) {
        Drawing.Pen pen = lines.pen();
        float[] dashes = pen.dashes().isEmpty() ? null : Floats.toArray(pen.dashes());
        graphics.setColor(new Color(pen.colour()));
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        lines.lines().forEach(line -> graphics.draw(path(line)));
    }

    private static Path2D path(List<Position> line) {
        Path2D path = new Path2D.Double();
        path.moveTo(line.get(0).x(), line.get(0).y());
        line.subList(1, line.size()).forEach(position -> path.lineTo(position.x(), position.y()));
        return path;
    }

    private void paintText(Text text) {
        Font font = font(text);
        double width = font.getStringBounds(text.text(), graphics.getFontRenderContext())
                .getWidth();
        AffineTransform before = graphics.getTransform();
        graphics.translate(text.position().x(), text.position().y());
        graphics.rotate(-Math.toRadians(text.angle()));
        // A typeface that is wider than the layout allowed for is narrowed to fit.
        double allowed = 1.04 * text.textStyle().width(text.text());
        graphics.scale(width > allowed ? allowed / width : 1, 1);
        double start = switch (text.anchor()) {
            case START -> 0;
            case MIDDLE -> -width / 2;
            case END -> -width;
        };
        graphics.setColor(new Color(Style.INK));
        graphics.setFont(font);
        graphics.drawString(text.text(), (float) start, 0);
        graphics.setTransform(before);
    }

    /** Only Java's logical fonts borrow the characters that they lack from others. */
    private static Font font(Text text) {
        int weight = text.textStyle().bold() ? Font.BOLD : Font.PLAIN;
        Font font = new Font(TYPEFACE, weight, 1);
        return (font.canDisplayUpTo(text.text()) < 0 ? font : new Font(Font.SANS_SERIF, weight, 1))
                .deriveFont((float) text.textStyle().size());
    }

    private static void encode(BufferedImage image, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
        String perMetre = String.valueOf(Math.round(DOTS_PER_INCH * INCHES_PER_METRE));
        resolution.setAttribute("pixelsPerUnitXAxis", perMetre);
        resolution.setAttribute("pixelsPerUnitYAxis", perMetre);
        resolution.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(resolution);
        metadata.mergeTree(root.getNodeName(), root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }
}
