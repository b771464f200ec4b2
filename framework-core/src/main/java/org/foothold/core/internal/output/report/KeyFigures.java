package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Estimate;

/** The figures of a fit that have a panel for each estimated key, with a curve for each model. */
record KeyFigures(List<ModelFit> fits, Function<ModelFit, Style> styles) {
    /** A profile is drawn down to this far below its top. */
    private static final double DEEPEST = -4;

    List<Figure> profiles() {
        List<Panel> panels = byKey(ModelFit.Parameter::profile, (x, parameters) -> {
            List<Series> series = new ArrayList<>();
            parameters.forEach((parameter, style) -> series.add(line(parameter.profile(), style)));
            return new Panel(
                    x.apply(parameters.keySet().stream()
                            .flatMap(each -> each.profile().stream())
                            .filter(point -> point.y() > 2 * DEEPEST)),
                    Axis.linear("Log-likelihood less its maximum", DoubleStream.of(DEEPEST, 0)),
                    series,
                    List.of(Panel.ReferenceLine.horizontal(-Estimate.LIKELIHOOD_FALL, Style.GREY_DASHED)
                            .marking("end of the 95% interval")));
        });
        List<Legend> legends = new ArrayList<>(legendOfModels());
        legends.addAll(ReferenceLegend.of(panels.stream()));
        return FitFigures.figure(
                "Profile likelihoods",
                panels,
                legends,
                "For each value of a key, the best that the other keys can do. The values above the dashed line are its 95% interval."
                        + " A profile that stays level means that the data do not identify the key. Where models share a profile, only the last shows.");
    }

    List<Figure> posteriors() {
        List<Panel> panels = byKey(ModelFit.Parameter::posterior, (x, parameters) -> {
            List<Series> series = new ArrayList<>();
            parameters.forEach((parameter, style) -> {
                series.add(line(parameter.prior(), new Style(style.colour(), Style.DOTTED)));
                series.add(line(parameter.posterior(), style));
            });
            return new Panel(
                    x.apply(parameters.keySet().stream().flatMap(each -> each.posterior().stream())),
                    Axis.linear(
                            "Density, relative to a flat one",
                            DoubleStream.concat(
                                    DoubleStream.of(0), series.stream().flatMapToDouble(Series::ys))),
                    series,
                    List.of());
        });
        List<Legend> legends = new ArrayList<>(legendOfModels());
        legends.add(new Legend(
                "",
                List.of(
                        new Legend.Entry("prior", Style.GREY_DOTTED, true, false),
                        new Legend.Entry("posterior", Style.GREY_SOLID, true, false))));
        return FitFigures.figure(
                "Prior and posterior",
                panels,
                legends,
                "What was thought likely before the genotypes were used, and after. Where the two are alike, the genotypes taught nothing.");
    }

    /** Makes a panel from a way to get the axis of some values of a key, and from that key in each model. */
    private interface KeyPanel {
        Panel of(Function<Stream<Prediction.Value>, Axis> x, Map<ModelFit.Parameter, Style> parameters);
    }

    private List<Panel> byKey(Function<ModelFit.Parameter, List<Prediction.Value>> curve, KeyPanel panel) {
        Map<String, Map<ModelFit.Parameter, Style>> byKey = new LinkedHashMap<>();
        fits.forEach(fit -> fit.parameters().stream()
                .filter(parameter -> !curve.apply(parameter).isEmpty())
                .forEach(parameter -> byKey.computeIfAbsent(parameter.key(), key -> new LinkedHashMap<>())
                        .put(parameter, styles.apply(fit))));
        List<Panel> panels = new ArrayList<>();
        byKey.forEach((key, parameters) -> panels.add(panel.of(
                values -> {
                    DoubleSummaryStatistics range =
                            values.mapToDouble(Prediction.Value::x).summaryStatistics();
                    DoubleStream ends = DoubleStream.of(range.getMin(), range.getMax());
                    String title = Wording.capitalised(Wording.ofKey(key));
                    return parameters.keySet().stream().allMatch(ModelFit.Parameter::logarithmic)
                                    && range.getMax() > 5 * range.getMin()
                            ? Axis.logarithmic(title + " (log scale)", ends)
                            : Axis.linear(title, ends);
                },
                parameters)));
        return panels;
    }

    private static Series line(List<Prediction.Value> values, Style style) {
        return new Series(Series.Geom.LINE, style, PredictionPanels.points(values));
    }

    private List<Legend> legendOfModels() {
        return fits.stream().anyMatch(fit -> !fit.name().isEmpty())
                ? List.of(new Legend(
                        "",
                        fits.stream()
                                .map(fit -> new Legend.Entry(fit.name(), styles.apply(fit), true, false))
                                .toList()))
                : List.of();
    }
}
