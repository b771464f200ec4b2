package org.foothold.core.internal.output.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.output.report.plot.Style;

/** Draws data with a fitted curve and its band of prediction. */
final class PredictionPanels {
    private static final Style DATA = new Style(Style.INK, 0);

    /** More dots than this are pale, so that the band and the line show through them. */
    private static final int MOST_DARK_DOTS = 300;

    private static final Style MANY_DATA = new Style(0xA0A0A0, 0);

    private PredictionPanels() {}

    static String title(Prediction.Kind kind) {
        return switch (kind) {
            case STEPS -> "From one generation to the next";
            case SERIES -> "The counts over time";
            case OUTCOMES -> "Which releases succeeded";
        };
    }

    static String caption(Prediction.Kind kind) {
        return switch (kind) {
            case STEPS ->
                "Dots are the data, and the line is the mean of the fitted model, over all populations and not only those that last."
                        + " Its band should hold 95% of the data; equal data make one dot.";
            case SERIES ->
                "Dots are the counts of up to four populations. The line is what the fitted model expects of each count, given those"
                        + " before it, and its band should hold 95% of them.";
            case OUTCOMES ->
                "Each dot is the share that succeeded among releases of similar size, and the band should hold 95% of such dots."
                        + " The line is the fitted chance of success.";
        };
    }

    /** Returns a panel whose axes also hold the predictions that it is to be compared with. */
    static Panel of(Prediction prediction, String title, Style style, List<Prediction> compared) {
        DoubleStream xs = compared.stream()
                .flatMap(each -> Stream.concat(each.data().stream(), each.line().stream()))
                .mapToDouble(Prediction.Value::x);
        DoubleStream ys = compared.stream()
                .flatMapToDouble(each -> DoubleStream.concat(
                        each.data().stream().mapToDouble(Prediction.Value::y),
                        each.band().stream().mapToDouble(Prediction.Band::high)));
        Axis x = switch (prediction.kind()) {
            case STEPS -> Axis.wholeNumbers("Size of one generation", xs);
            case SERIES -> Axis.wholeNumbers("Generation or year", xs);
            case OUTCOMES -> Axis.logarithmic("Founders (log scale)", xs);
        };
        Axis y = switch (prediction.kind()) {
            case STEPS -> Axis.wholeNumbers("Size of the next", DoubleStream.concat(DoubleStream.of(0), ys));
            case SERIES -> Axis.wholeNumbers("Count", DoubleStream.concat(DoubleStream.of(0), ys));
            case OUTCOMES -> PanelRow.zeroToOne("Share that succeeded");
        };
        Style dots = prediction.data().size() > MOST_DARK_DOTS ? MANY_DATA : DATA;
        Stream<Point> band = prediction.band().stream().map(each -> Point.between(each.x(), each.low(), each.high()));
        List<Series> series = List.of(
                new Series(Series.Geom.POINT, dots, points(prediction.data())),
                new Series(Series.Geom.RIBBON, style, band.toList()),
                new Series(Series.Geom.LINE, style, points(prediction.line())));
        return new Panel(title, List.of(), x, y, series, List.of());
    }

    static List<Point> points(List<Prediction.Value> values) {
        return values.stream().map(value -> new Point(value.x(), value.y())).toList();
    }
}
