package org.foothold.core.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.output.CellSearch;
import org.foothold.core.internal.output.PlanRecord;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Chart;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Json;
import org.junit.jupiter.api.Test;

class SearchFigureTest {
    private static PlanRecord plan(List<CellSearch> searches) {
        return new PlanRecord(
                1,
                "",
                1,
                Map.of(Column.SUCCESS_PROBABILITY, 0.75),
                Json.MAPPER.createObjectNode(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of("scenario"),
                searches);
    }

    /** Returns a search in which n founders have the chance 1 - 1/n. */
    private static CellSearch search(String name, OptionalInt answer, int... tried) {
        NavigableMap<Integer, Map<String, Estimate>> values = new TreeMap<>();
        for (int founders : tried) {
            values.put(founders, Map.of(Column.SUCCESS_PROBABILITY, Estimate.exactly(1 - 1.0 / founders)));
        }
        Integer found = answer.isPresent() ? answer.getAsInt() : null;
        return new CellSearch(
                List.of(name), new SuccessCriterion(10, 1, 0, false), true, "", found, found, found, values);
    }

    @Test
    void theGoalIsALineAndTheAnswerIsMarked() {
        List<Figure> figures = SearchFigure.make(
                plan(List.of(search("one", OptionalInt.of(4), 1, 2, 4), search("untried", OptionalInt.empty()))));

        Chart chart = figures.get(0).chart();
        Panel panel = chart.rows().get(0).get(0);
        assertThat(panel.series().get(0).points())
                .containsExactly(new Point(1, 0), new Point(2, 0.5), new Point(4, 0.75));
        assertThat(panel.visibleReferenceLines().map(Panel.ReferenceLine::value))
                .containsExactly(0.75, 4.0);
        assertThat(chart.legends().stream()
                        .flatMap(legend -> legend.entries().stream())
                        .map(Legend.Entry::text))
                .containsExactly("“one”", "horizontal: goal", "vertical: answer");
    }

    @Test
    void aLongSearchInVainDoesNotHideAnAnswer() {
        List<Figure> figures = SearchFigure.make(
                plan(List.of(search("one", OptionalInt.of(4), 1, 4), search("far", OptionalInt.empty(), 1, 5000))));

        assertThat(figures.get(0).chart().rows().get(0).get(0).x().scale()).isEqualTo(Axis.Scale.LOGARITHMIC);
    }

    @Test
    void aPlanThatTriedNothingHasNoFigure() {
        assertThat(SearchFigure.make(plan(List.of(search("untried", OptionalInt.empty())))))
                .isEmpty();
    }

    @Test
    void manyCellsAreCutShort() {
        List<CellSearch> searches = IntStream.range(0, 50)
                .mapToObj(i -> search("s" + i, OptionalInt.of(4 + i), 1, 4 + i))
                .toList();

        assertThat(SearchFigure.make(plan(searches))).hasSize(6);
        assertThat(SearchFigure.leftOut(searches)).contains("the first 42 of the 50 cells");
        assertThat(PlanHeadline.of(plan(searches)).sentence()).startsWith("It takes from 4 to 53 founders");
        assertThat(PlanHeadline.of(plan(searches)).lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("The most are needed for “s49”");
    }
}
