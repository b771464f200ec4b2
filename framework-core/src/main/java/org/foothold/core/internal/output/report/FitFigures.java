package org.foothold.core.internal.output.report;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.FitRecord;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Chart;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Style;

/** The figures of a fit. Each model has one colour in all of them. */
final class FitFigures {
    private static final int PANELS_IN_A_ROW = 3;
    private static final int MOST_POPULATIONS = 4;

    private final FitRecord record;

    /** The models that are drawn: as many as there are colours, and of more, the best or else the first. */
    private final List<ModelFit> fits;

    FitFigures(FitRecord record) {
        this.record = record;
        boolean ranked = record.ranksAll();
        Set<String> best = record.fits().stream()
                .filter(ModelFit::hasResult)
                .sorted(Comparator.comparingDouble(
                        fit -> ranked ? record.aicDifference(fit).orElseThrow() : 0))
                .limit(Style.COLOURS)
                .map(ModelFit::name)
                .collect(Collectors.toSet());
        fits = record.fits().stream().filter(fit -> best.contains(fit.name())).toList();
    }

    /** Returns a sentence on the models for which there is no room, or an empty string. */
    String leftOut() {
        if (record.fits().stream().filter(ModelFit::hasResult).count() == fits.size()) {
            return "";
        }
        return record.ranksAll()
                ? "Except for the comparison, the figures show only the " + fits.size() + " models with the lowest AIC."
                : "The figures show only the first " + fits.size() + " models.";
    }

    /** Returns a figure for each kind of data. Release 0.2.0 recorded its curves before it used any genotypes. */
    List<Figure> predictions() {
        boolean ofCountsAlone = record.footholdVersion().equals("0.2.0")
                && fits.stream().anyMatch(fit -> !fit.summaries().isEmpty());
        String note = ofCountsAlone ? " The curves are fitted to these data alone, without the genotypes." : "";
        List<Figure> figures = new ArrayList<>();
        for (Prediction.Kind kind : Prediction.Kind.values()) {
            List<List<Panel>> byModel = fits.stream()
                    .map(fit -> panels(fit, kind))
                    .filter(panels -> !panels.isEmpty())
                    .toList();
            boolean rowForEach = byModel.size() > 1 && byModel.stream().anyMatch(panels -> panels.size() > 1);
            if (!byModel.isEmpty()) {
                List<Panel> all = byModel.stream().flatMap(List::stream).toList();
                Chart chart = new Chart(PredictionPanels.title(kind), rowForEach ? byModel : rows(all), List.of());
                figures.add(new Figure(chart, PredictionPanels.caption(kind) + note));
            }
        }
        return figures;
    }

    /** Each panel has the axes of those that show the same data for the other models. */
    private List<Panel> panels(ModelFit fit, Prediction.Kind kind) {
        List<Panel> panels = new ArrayList<>();
        for (Prediction own : predictions(fit, kind).toList()) {
            String population = own.name().matches("\\d+") ? "Population " + own.name() : own.name();
            List<Prediction> compared = fits.stream()
                    .flatMap(other -> predictions(other, kind))
                    .filter(other -> other.name().equals(own.name()))
                    .toList();
            panels.add(PredictionPanels.of(own, title(fit, population), style(fit), compared));
        }
        return panels;
    }

    private static Stream<Prediction> predictions(ModelFit fit, Prediction.Kind kind) {
        return fit.predictions().stream().filter(each -> each.kind() == kind);
    }

    /** Returns the figures that have a panel for each estimated key. */
    KeyFigures ofKeys() {
        return new KeyFigures(fits, this::style);
    }

    List<Figure> comparison() {
        List<ModelFit> scored =
                record.fits().stream().filter(fit -> fit.score() != null).toList();
        if (scored.size() < 2 || record.dataDiffer()) {
            return List.of();
        }
        Series points = new Series(
                Series.Geom.POINT,
                Style.of(0, 0),
                IntStream.range(0, scored.size())
                        .mapToObj(i -> new Series.Point(
                                i, record.aicDifference(scored.get(i)).orElseThrow()))
                        .toList());
        Panel panel = new Panel(
                Axis.discrete("Scenario", scored.stream().map(ModelFit::name).toList()),
                Axis.linear(
                        "AIC above the lowest",
                        DoubleStream.concat(DoubleStream.of(0, 2 * FitPage.CLOSE), points.ys())),
                List.of(points),
                List.of(Panel.ReferenceLine.horizontal(FitPage.CLOSE, Style.GREY_DASHED)));
        return figure(
                "The comparison of the models",
                List.of(panel),
                List.of(),
                "Lower is better. The data do not choose among the models below the dashed line, and all but rule out those above 10.");
    }

    List<Figure> summaries() {
        return fits.stream()
                .filter(fit -> !fit.summaries().isEmpty())
                .map(this::summaries)
                .toList();
    }

    private Figure summaries(ModelFit fit) {
        List<Panel> alleles = new ArrayList<>();
        List<Panel> fst = new ArrayList<>();
        for (ModelFit.SummaryCheck check : Iterables.limit(fit.summaries(), MOST_POPULATIONS)) {
            alleles.add(SummaryScatter.panel(check, SummaryScatter.ALLELES, style(fit)));
            fst.add(SummaryScatter.panel(check, SummaryScatter.FST, style(fit)));
        }
        List<List<Panel>> rows = fst.size() == 1 ? List.of(List.of(alleles.get(0), fst.get(0))) : List.of(alleles, fst);
        List<Legend> legends = List.of(SummaryScatter.legend(style(fit)));
        String others = fit.summaries().size() > MOST_POPULATIONS ? " The table below has the other populations." : "";
        return new Figure(
                new Chart(title(fit, "Can the model produce the genotypes"), rows, legends),
                "Each dot is a simulated sample. The observed one should lie among them." + others);
    }

    static List<Figure> figure(String title, List<Panel> panels, List<Legend> legends, String caption) {
        return panels.isEmpty() ? List.of() : List.of(new Figure(new Chart(title, rows(panels), legends), caption));
    }

    private static List<List<Panel>> rows(List<Panel> panels) {
        return Lists.partition(panels, panels.size() == 4 ? 2 : PANELS_IN_A_ROW);
    }

    private Style style(ModelFit fit) {
        return Style.of(fits.stream().map(ModelFit::name).toList().indexOf(fit.name()), 0);
    }

    private static String title(ModelFit fit, String rest) {
        return fit.name().isEmpty() || rest.isEmpty() ? fit.name() + rest : fit.name() + ": " + rest;
    }
}
