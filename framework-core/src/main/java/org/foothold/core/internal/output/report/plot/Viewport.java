package org.foothold.core.internal.output.report.plot;

/** The rectangle that a panel takes in the drawing. It maps values to positions, whose y grows downwards. */
record Viewport(Axis horizontal, Axis vertical, double left, double top, double width, double height) {
    double right() {
        return left + width;
    }

    double bottom() {
        return top + height;
    }

    double x(double value) {
        return left + width * horizontal.fraction(value);
    }

    double y(double value) {
        return bottom() - height * vertical.fraction(value);
    }
}
