package org.foothold.core.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.report.Reports.Drawn;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OverTimeFigureTest {
    private static final String FIGURE = "over-time";

    @TempDir
    Path temp;

    @Test
    void itComesFirstAndShowsTheCurvesOfTheTable() throws Exception {
        Drawn drawn = Reports.draw(temp, Reports.HORIZON);

        assertThat(drawn.figures().keySet()).containsExactly(FIGURE, "growth");
        List<Panel> panels = drawn.panels(FIGURE);
        assertThat(panels)
                .extracting(panel -> panel.y().title())
                .containsExactly("Chance of being alive", "Population size", "Gene diversity");
        assertThat(last(panels.get(0), 0).y()).isCloseTo(0.957072, within(1e-6));
        assertThat(last(panels.get(1), 1).y()).isCloseTo(34.1767, within(1e-4));
        assertThat(last(panels.get(2), 0).y()).isCloseTo(0.777683, within(1e-6));
        assertThat(last(panels.get(1), 0))
                .isEqualTo(Point.between(
                        10,
                        drawn.value(Layout.OVER_TIME, "size_low", "exact", "10").value(),
                        drawn.value(Layout.OVER_TIME, "size_high", "exact", "10")
                                .value()));
        assertThat(drawn.elements(FIGURE, "polygon")).hasSize(1);
    }

    @Test
    void aScenarioInWhichAllDieHasItsCurveAndAChanceOfZero() throws IOException {
        Drawn drawn = Reports.draw(
                temp, Reports.HORIZON.replace("exact", "both") + "replicates: 5\nenvironment: {growth_factor: 0}");

        assertThat(drawn.answer()).contains("after 10 generations is 0%.", "died out by generation 1");
        assertThat(drawn.panels(FIGURE)).singleElement().satisfies(panel -> {
            assertThat(panel.series())
                    .hasSize(2)
                    .allSatisfy(series -> assertThat(series.points())
                            .extracting(Point::y)
                            .hasSize(11)
                            .startsWith(1.0, 0.0)
                            .endsWith(0.0));
        });
    }

    @Test
    void theRareSurvivorsOfADoomedScenarioAreNotDrawn() throws IOException {
        Drawn drawn = Reports.draw(
                temp, Reports.HORIZON + "scenarios: {fine: {}, doomed: {environment: {growth_factor: 0.2}}}");

        assertThat(last(drawn.panels(FIGURE).get(2), 0).y()).isPositive();
        assertThat(last(drawn.panels(FIGURE).get(2), 1).y()).isNaN();
        assertThat(drawn.caption(FIGURE)).contains("fewer than 1 in 10,000");
        assertThat(drawn.answer()).contains("“doomed”: the chance is below 0.01%. At least half");
        assertThat(drawn.panels("success")
                        .get(1)
                        .series()
                        .get(0)
                        .ys()
                        .filter(Double::isFinite)
                        .boxed())
                .allMatch(size -> size > 30);
    }

    @Test
    void eachFigureNamesOnlyTheScenariosThatItShows() throws IOException {
        Drawn drawn = Reports.draw(
                temp,
                Reports.HORIZON.replace("horizon: 10\n", "")
                        + "scenarios: {short: {horizon: 4}, target: {target_size: 30}, long: {horizon: 9}}");

        assertThat(drawn.legend(FIGURE)).containsExactly("short", "long");
        assertThat(drawn.panels(FIGURE).get(0).series())
                .extracting(series -> series.points().size())
                .containsExactly(5, 10);
        assertThat(drawn.legend("results")).containsExactly("target", "vertical: critical size");
    }

    @Test
    void aPanelWithoutValuesIsLeftOutAndHasNoLetter() throws Exception {
        Drawn drawn = Reports.draw(temp, Reports.HORIZON.replace("horizon: 10\n", "") + """
                scenarios: {followed: {horizon: 4}, target: {target_size: 30}}
                sweep: {founders: [5, 10, 20]}
                figures: {columns: scenario}
                """);

        assertThat(drawn.panels("results")).extracting(Panel::title).containsExactly("target");
        assertThat(drawn.caption("success")).contains("(e) The mean size", "(f–g) Gene diversity");
        assertThat(drawn.elements("success", "text")).contains("g").doesNotContain("h");
    }

    @Test
    void threeSweptKeysFitOneFigureAndInfinityIsAValue() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.HORIZON.replace("exact", "simulate") + """
                replicates: 4
                loci: 1
                sweep: {founders: [15, 20, 25], dynamics.capacity: [50, inf], suitable_sites: [0.9, 1]}
                """);

        assertThat(drawn.figures()).doesNotContainKey(FIGURE + "-2");
        assertThat(drawn.rows(FIGURE).get(0)).extracting(Panel::title).containsExactly("Capacity: 50", "Capacity: inf");
        assertThat(drawn.rows(FIGURE).get(0))
                .allSatisfy(panel -> assertThat(panel.series()).hasSize(6));
    }

    @Test
    void aLongHorizonIsThinnedButKeepsItsEnd() throws IOException {
        Drawn drawn = Reports.draw(
                temp, Reports.HORIZON.replace("horizon: 10", "horizon: 1003").replace("200", "25"));

        assertThat(drawn.panels(FIGURE).get(0).series().get(0).points()).hasSizeBetween(300, 400);
        assertThat(last(drawn.panels(FIGURE).get(0), 0).x()).isEqualTo(1003);
    }

    private static Point last(Panel panel, int series) {
        List<Point> points = panel.series().get(series).points();
        return points.get(points.size() - 1);
    }
}
