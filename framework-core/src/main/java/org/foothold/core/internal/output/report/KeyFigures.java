package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.ModelFit.Parameter;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Panel.ReferenceLine;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Estimate;

/** The figures of a fit that have a panel for each estimated key, with a curve for each model. */
record KeyFigures(List<ModelFit> fits, Function<ModelFit, Style> styles) {
    /** A profile is drawn down to this far below its top. */
    private static final double DEEPEST = -4;

    List<Figure> profiles() {
        List<Panel> panels = new ArrayList<>();
        ReferenceLine end = ReferenceLine.horizontal(-Estimate.LIKELIHOOD_FALL, Style.GREY_DASHED);
        Axis y = Axis.linear("Log-likelihood less its maximum", DoubleStream.of(DEEPEST, 0));
        byKey(Parameter::profile).forEach((key, parameters) -> {
            List<Series> series = new ArrayList<>();
            parameters.forEach((parameter, style) -> series.add(line(parameter.profile(), style)));
            Stream<Prediction.Value> values = parameters.keySet().stream().flatMap(each -> each.profile().stream());
            Axis x = axis(key, parameters.keySet(), values.filter(point -> point.y() > 2 * DEEPEST));
            panels.add(new Panel(x, y, series, List.of(end.marking("end of the 95% interval"))));
        });
        List<Legend> legends = new ArrayList<>(legendOfModels());
        legends.addAll(Legend.ofReferenceLines(panels.stream()));
        return FitFigures.figure(
                "Profile likelihoods",
                panels,
                legends,
                "For each value of a key, the best that the other keys can do. The values above the dashed line are its 95% interval."
                        + " A profile that stays level means that the data do not identify the key. Where models share a profile, only the last shows.");
    }

    List<Figure> posteriors() {
        List<Panel> panels = new ArrayList<>();
        byKey(Parameter::posterior).forEach((key, parameters) -> {
            List<Series> series = new ArrayList<>();
            parameters.forEach((parameter, style) -> {
                series.add(line(parameter.prior(), new Style(style.colour(), Style.DOTTED)));
                series.add(line(parameter.posterior(), style));
            });
            Stream<Prediction.Value> values = parameters.keySet().stream().flatMap(each -> each.posterior().stream());
            DoubleStream densities = series.stream().flatMapToDouble(Series::ys);
            Axis y = Axis.linear("Density, relative to a flat one", DoubleStream.concat(DoubleStream.of(0), densities));
            panels.add(new Panel(axis(key, parameters.keySet(), values), y, series, List.of()));
        });
        List<Legend> legends = new ArrayList<>(legendOfModels());
        legends.add(Legend.of(
                Legend.Entry.ofLine("prior", Style.GREY_DOTTED), Legend.Entry.ofLine("posterior", Style.GREY_SOLID)));
        return FitFigures.figure(
                "Prior and posterior",
                panels,
                legends,
                "What was thought likely before the genotypes were used, and after. Where the two are alike, the genotypes taught nothing.");
    }

    /** Returns, for each key, its estimates in the models that have a {@code curve} of it, each with its model's style. */
    private Map<String, Map<Parameter, Style>> byKey(Function<Parameter, List<Prediction.Value>> curve) {
        Map<String, Map<Parameter, Style>> byKey = new LinkedHashMap<>();
        fits.forEach(fit -> fit.parameters().stream()
                .filter(parameter -> !curve.apply(parameter).isEmpty())
                .forEach(parameter -> byKey.computeIfAbsent(parameter.key(), key -> new LinkedHashMap<>())
                        .put(parameter, styles.apply(fit))));
        return byKey;
    }

    private static Axis axis(String key, Set<Parameter> parameters, Stream<Prediction.Value> values) {
        DoubleSummaryStatistics range = values.mapToDouble(Prediction.Value::x).summaryStatistics();
        DoubleStream ends = DoubleStream.of(range.getMin(), range.getMax());
        String title = Wording.capitalised(Wording.ofKey(key));
        return parameters.stream().allMatch(Parameter::logarithmic) && range.getMax() > 5 * range.getMin()
                ? Axis.logarithmic(title + " (log scale)", ends)
                : Axis.linear(title, ends);
    }

    private static Series line(List<Prediction.Value> values, Style style) {
        return new Series(Series.Geom.LINE, style, PredictionPanels.points(values));
    }

    private List<Legend> legendOfModels() {
        Stream<Legend.Entry> entries = fits.stream().map(fit -> Legend.Entry.ofLine(fit.name(), styles.apply(fit)));
        boolean named = fits.stream().anyMatch(fit -> !fit.name().isEmpty());
        return named ? List.of(new Legend("", entries.toList())) : List.of();
    }
}
