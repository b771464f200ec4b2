package org.foothold.core.internal.output.report;

import org.foothold.core.internal.output.report.plot.Abbreviations;
import org.foothold.core.internal.output.report.plot.Drawing;
import org.foothold.core.internal.output.report.plot.Svg;

/**
 * A figure that has been laid out.
 *
 * @param name of its files, without their extension
 */
record RenderedFigure(String name, Figure figure, Drawing drawing, String svg) {
    static RenderedFigure of(String name, Figure figure, Abbreviations abbreviations) {
        Drawing drawing = figure.chart().draw(abbreviations);
        return new RenderedFigure(name, figure, drawing, Svg.of(drawing));
    }
}
