package org.foothold.core.internal.output.report.plot;

import java.util.List;

/** A chart that has been laid out: lines, areas, dots and text, from the top left corner. */
public record Drawing(String title, double width, double height, List<Mark> marks) {
    /** Something that is drawn. */
    public sealed interface Mark {}

    record Position(double x, double y) {}

    record Pen(int colour, double width, List<Double> dashes) {
        static Pen solid(int colour, double width) {
            return new Pen(colour, width, List.of());
        }
    }

    record Lines(Pen pen, List<List<Position>> lines) implements Mark {
        static Lines straight(Pen pen, double x1, double y1, double x2, double y2) {
            return new Lines(pen, List.of(List.of(new Position(x1, y1), new Position(x2, y2))));
        }
    }

    /** A filled polygon, with an opacity from 0 to 1. */
    record Area(int colour, double opacity, List<Position> outline) implements Mark {}

    record Dots(int colour, double radius, List<Position> centres) implements Mark {}

    /** The part of a text that stands at its position. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /** One line of text, turned anticlockwise by {@code angle} degrees about a position on its baseline. */
    record Text(String text, TextStyle textStyle, Position position, Anchor anchor, int angle) implements Mark {
        Text(String text, TextStyle textStyle, double x, double y, Anchor anchor) {
            this(text, textStyle, new Position(x, y), anchor, 0);
        }
    }
}
