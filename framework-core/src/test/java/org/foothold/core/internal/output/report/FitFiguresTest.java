package org.foothold.core.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.output.FitRecord;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.output.report.plot.Abbreviations;
import org.foothold.core.internal.output.report.plot.Chart;
import org.foothold.core.internal.output.report.plot.Svg;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Json;
import org.junit.jupiter.api.Test;

class FitFiguresTest {
    /** Returns the figures of eight models, each with the counts of four populations, and the best one last. */
    private static FitFigures ofEightModels(boolean withLikelihood) {
        List<Prediction.Value> counts = List.of(new Prediction.Value(0, 2), new Prediction.Value(1, 5));
        List<Prediction> predictions = Stream.of("1", "2", "3", "4")
                .map(name -> new Prediction(Prediction.Kind.SERIES, name, counts, counts, List.of()))
                .toList();
        List<ModelFit> fits = IntStream.rangeClosed(1, 8)
                .mapToObj(i -> new ModelFit(
                        "model " + i,
                        Findings.OK,
                        List.of(),
                        withLikelihood ? new ModelFit.Score(i, 8, "") : null,
                        List.of(),
                        List.of(),
                        predictions,
                        List.of()))
                .toList();
        return new FitFigures(new FitRecord(
                1,
                "",
                List.of(),
                1,
                "",
                Json.MAPPER.createObjectNode(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                8,
                fits));
    }

    private static String svg(FitFigures figures) {
        Chart chart = figures.predictions().get(0).chart();
        return Svg.of(chart.draw(Abbreviations.among(List.of(chart))));
    }

    @Test
    void modelsAreChosenByAicOnlyIfTheyHaveOne() {
        assertThat(ofEightModels(true).leftOut()).contains("7 models with the lowest AIC");
        assertThat(svg(ofEightModels(true))).contains("model 8").doesNotContain("model 1");
        assertThat(ofEightModels(false).leftOut()).contains("first 7 models").doesNotContain("AIC");
        assertThat(svg(ofEightModels(false))).contains("model 1").doesNotContain("model 8");
    }

    @Test
    void panelLettersGoOnAfterZ() {
        assertThat(svg(ofEightModels(true)))
                .contains(">a<", ">z<", ">aa<", ">ab<")
                .doesNotContain(">{<", ">ac<");
    }
}
