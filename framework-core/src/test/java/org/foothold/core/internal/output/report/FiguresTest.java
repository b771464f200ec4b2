package org.foothold.core.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.core.Runs;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.output.report.Reports.Drawn;
import org.foothold.core.internal.output.report.plot.Axis;
import org.foothold.core.internal.output.report.plot.Legend;
import org.foothold.core.internal.output.report.plot.Panel;
import org.foothold.core.internal.output.report.plot.Series;
import org.foothold.core.internal.output.report.plot.Series.Geom;
import org.foothold.core.internal.output.report.plot.Series.Point;
import org.foothold.core.internal.output.report.plot.Style;
import org.foothold.core.internal.support.Estimate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    private static final String EXACT = Reports.SMALL + "method: exact\n";

    @TempDir
    Path temp;

    @Test
    void thePapersExperimentGivesItsTwelvePanels() throws IOException {
        Drawn drawn = Reports.draw(
                temp,
                Files.readString(Runs.example("paper.yaml"))
                        .replace("method: both", "method: exact")
                        .replace("{from: 5, to: 100, step: 5}", "[5, 15, 60]"));

        assertThat(drawn.figures()).containsOnlyKeys("growth", "results", "success");
        List<List<Panel>> rows = drawn.rows("results");
        assertThat(rows)
                .extracting(row -> row.get(0).y().title())
                .containsExactly(
                        "Proportion of variation maintained", "Change in diversity (%)", "Generations at this size");
        assertThat(rows.get(0))
                .extracting(Panel::title)
                .containsExactly("binomial", "poisson", "poisson-poisson", "poisson-geometric");
        assertThat(rows)
                .allSatisfy(row -> assertThat(row).hasSize(4).allSatisfy(panel -> {
                    assertThat(panel.y()).isEqualTo(row.get(0).y());
                    assertThat(panel.referenceLines())
                            .filteredOn(Panel.ReferenceLine::isVertical)
                            .extracting(Panel.ReferenceLine::value)
                            .containsExactly(50.0);
                }));
        assertThat(rows).extracting(row -> row.get(3).series().size()).containsExactly(6, 3, 2);
        assertThat(valueAt(rows.get(0).get(3), Style.of(1, Style.DOTTED), 60))
                .isEqualTo(drawn.value(Layout.SUMMARY, "diversity", "rescaled", "poisson-geometric", "50", "60")
                        .value());
        assertThat(valueAt(rows.get(2).get(0), Style.of(0, 0), 30))
                .isEqualTo(drawn.value(
                                Layout.TIME_AT_SIZE, "generations", "original", "binomial", "0", "15", "exact", "30")
                        .value());
        assertThat(drawn.caption("results")).contains("founders = 15", "run off the top");

        Panel success = drawn.rows("success").get(0).get(0);
        assertThat(success.y().scale()).isEqualTo(Axis.Scale.LOGARITHMIC);
        assertThat(success.series().stream().flatMapToDouble(Series::ys))
                .allMatch(success.y()::contains)
                .anyMatch(chance -> chance < 1e-14);
        assertThat(drawn.figures().get("growth").chart().legends().get(0).entries())
                .extracting(Legend.Entry::text)
                .containsExactly("critical size 0", "critical size 50");
    }

    @Test
    void panelsGroupScenariosAndTimesAreScaled() throws IOException {
        Drawn drawn = Reports.draw(temp, Files.readString(Runs.example("growth-rate-rescaling.yaml")));

        List<Panel> panels = drawn.panels("results");
        assertThat(panels).extracting(Panel::title).containsExactly("Binomial", "Poisson-Poisson", "Poisson-geometric");
        assertThat(panels.get(2).legends().get(0).entries())
                .extracting(Legend.Entry::text)
                .containsExactly("poisson-geometric", "poisson at r = 0.02");
        assertThat(valueAt(panels.get(2), Style.of(1, 0), 40))
                .isCloseTo(
                        drawn.value(Layout.TIME_AT_SIZE, "generations", "poisson-geometric", "50", "exact", "40")
                                        .value()
                                / 0.2,
                        within(1e-12));
        assertThat(valueAt(panels.get(2), Style.of(1, 1), 40))
                .isEqualTo(drawn.value(Layout.TIME_AT_SIZE, "generations", "poisson at r = 0.02", "50", "exact", "40")
                        .value());
        assertThat(drawn.caption("results")).contains("divided by 2 for “binomial”");
    }

    @Test
    void aSingleCellHasItsCurvesAndItsDistances() throws IOException {
        Drawn drawn =
                Reports.draw(temp, Reports.SMALL + "founders: 8\nmethod: both\nreplicates: 50\nmutation_rate: 0.001\n");

        assertThat(drawn.figures()).containsOnlyKeys("growth", "results", "spectrum", "agreement");
        assertThat(drawn.panels("results").get(0).series())
                .extracting(Series::geom)
                .containsExactly(Geom.LINE, Geom.POINT_RANGE);
        Estimate singletons = drawn.value(Layout.SPECTRUM, Table.SITES, "simulate", "1");
        assertThat(drawn.panels("spectrum").get(0).series().get(0).points())
                .hasSize(5)
                .startsWith(new Point(1, singletons.value(), 2 * singletons.standardError()));

        Estimate simulated = drawn.value(Layout.SUMMARY, "generations", "simulate");
        double distance = (simulated.value()
                        - drawn.value(Layout.SUMMARY, "generations", "exact").value())
                / simulated.standardError();
        Panel agreement = drawn.panels("agreement").get(0);
        assertThat(agreement.x().ticks())
                .extracting(Axis.Tick::text)
                .startsWith("Generations")
                .doesNotContain("Success probability");
        assertThat(agreement.series().get(0).points().get(0).y()).isEqualTo(distance);
        assertThat(drawn.page()).contains(String.format(Locale.ROOT, "<tr><td>%.2f</td>", distance));
    }

    @Test
    void namesStandSideBySide() throws IOException {
        Drawn drawn =
                Reports.draw(temp, EXACT + "founders: 8\nsweep: {offspring: [binomial, poisson, poisson-poisson]}\n");

        assertThat(drawn.panels("results"))
                .singleElement()
                .satisfies(panel -> assertThat(panel.series()).hasSize(3));
        assertThat(drawn.panels("success"))
                .extracting(panel -> panel.y().title())
                .contains("Proportion of variation maintained", "Gene diversity");
        assertThat(drawn.panels("success").get(0).x().ticks())
                .extracting(Axis.Tick::text)
                .containsExactly("binomial", "poisson", "poisson-poisson");
    }

    @Test
    void aPlannerGetsGeneDiversityAndAlleleRetentionForEachScenario() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.SMALL + """
                replicates: 1
                rare_allele_frequency: 0.05
                scenarios:
                  once: {}
                  twice: {releases: [{generation: 2, individuals: 4}]}
                sweep: {founders: [16, 2, 8]}
                """);

        assertThat(drawn.panels("success"))
                .extracting(panel -> panel.y().title())
                .containsExactly(
                        "Success probability (log scale)", "Success probability", "Gene diversity", "Allele retention");
        assertThat(drawn.panels("success").get(3).series())
                .extracting(Series::style)
                .containsExactly(Style.of(0, 0), Style.of(1, 0));
        assertThat(drawn.panels("success").get(3).series().get(0).xs()).containsExactly(2.0, 8.0, 16.0);
        assertThat(drawn.caption("success")).contains("Points are simulated").doesNotContain("bars", "Lines are exact");
    }

    @Test
    void theFileChoosesTheMappingAndTheNearestValueStandsIn() throws IOException {
        Drawn drawn = Reports.draw(temp, EXACT + """
                sweep:
                  founders: [4, 8, 12]
                  dynamics.growth_rate: [0.1, 0.2, 0.4]
                  offspring: [binomial, poisson]
                figures: {x: dynamics.growth_rate, columns: founders, line: offspring, time_at_size: {dynamics.growth_rate: 0.35}}
                """);

        List<Panel> top = drawn.rows("results").get(0);
        assertThat(top).extracting(Panel::title).containsExactly("Founders: 4", "Founders: 8", "Founders: 12");
        assertThat(top.get(0).x().title()).isEqualTo("Growth rate");
        assertThat(top.get(0).series()).extracting(Series::style).containsExactly(Style.of(0, 0), Style.of(0, 1));
        assertThat(drawn.caption("results")).contains("growth rate = 0.4 (the sweep does not have 0.35)");
    }

    @Test
    void timeAtSizeIsNotDrawnInAFigureThatLacksTheWantedValue() throws IOException {
        Drawn drawn = Reports.draw(temp, EXACT + """
                founders: 8
                sweep: {offspring: [binomial, poisson], sample_after: [0, 1], loci: [1, 2], source_size: [500, 600]}
                figures: {columns: offspring, colour: sample_after, line: loci, time_at_size: {source_size: 600}}
                """);

        assertThat(drawn.figures()).containsKey("results").doesNotContainKey("results-2");
        assertThat(drawn.caption("results")).startsWith("For source size = 600.");
    }

    @Test
    @Tag("slow")
    void theCaptionSaysWhereOnTheAxisARescaledCurveIsAveraged() throws IOException {
        Drawn drawn = Reports.draw(temp, """
                method: exact
                founders: 20
                target_size: 1000
                offspring: poisson-geometric
                rescale: effective-size
                dynamics: {model: ricker, growth_rate: 0.1, capacity: 2000}
                """);

        // The model has a third of the size, so its size 300 is drawn at 900.
        assertThat(drawn.page()).contains("Beyond 900 on the horizontal axis");
    }

    @Test
    void singleReplicatesOfDifferentSourcesShareNoLine() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.SMALL + """
                replicates: 1
                founders: 15
                source_sample_size: 5
                markers: {model: infinite-sites, mutation_rate: 1e-3}
                sweep: {source_size: [50, 500, 5000]}
                """);

        assertThat(drawn.page()).contains("<figure id=\"markers\">").doesNotContain("the source’s sample<");
    }

    @Test
    void rescaledSizesAreDrawnAsTheyWereBeforeRescaling() throws IOException {
        Drawn drawn =
                Reports.draw(temp, EXACT + "founders: 9\noffspring: poisson-geometric\nrescale: effective-size\n");

        assertThat(drawn.panels("results").get(0).series().get(0).xs())
                .containsExactly(3.0, 6.0, 9.0, 12.0, 15.0, 18.0);
        assertThat(drawn.caption("results")).contains("before rescaling");
    }

    @Test
    void aCellWithoutAResultLeavesAGapAndItsStatus() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.SMALL + """
                replicates: 3
                conditioning: rejection
                max_attempts: 20
                sweep: {founders: [1, 18, 19]}
                """);

        assertThat(drawn.panels("results").get(0).series().get(0).points())
                .extracting(point -> Double.isNaN(point.y()))
                .containsExactly(true, false, false);
        assertThat(drawn.page()).contains("no result in 1 of 3 rows", "rejection gave up", "Founders 1, simulated");
    }

    @Test
    void aRunWithoutAnyResultStillHasAPage() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.SMALL + "founders: 1\nconditioning: rejection\nmax_attempts: 2\n");

        assertThat(drawn.figures()).containsOnlyKeys("growth");
        assertThat(drawn.page()).contains("no result in 1 of 1 row", "Whom to cite");
    }

    @Test
    void replicatesCanBeSwept() throws IOException {
        Drawn drawn =
                Reports.draw(temp, Reports.SMALL + "founders: 8\nmethod: both\nsweep: {replicates: [1, 10, 100]}\n");

        Panel diversity = drawn.panels("results").get(0);
        assertThat(diversity.x().title()).isEqualTo("Replicates (log scale)");
        assertThat(diversity.series())
                .hasSize(2)
                .allSatisfy(series -> assertThat(series.xs()).containsExactly(1.0, 10.0, 100.0));
        assertThat(drawn.page()).contains("1 to 100 simulated populations per cell");
    }

    @Test
    void aLargeSweepIsThinnedAndThePageSaysSo() throws IOException {
        Drawn drawn = Reports.draw(temp, """
                method: both
                replicates: 3
                seed: 1
                source_size: 100
                target_size: 5
                sample_size: 2
                loci: 1
                dynamics: {model: ricker, capacity: 50}
                sweep:
                  founders: [2, 3, 4]
                  dynamics.growth_rate: {from: 0.1, to: 3, step: 0.1}
                  dynamics.capacity: {from: 50, to: 61, step: 1}
                figures: {x: founders, time_at_size: {dynamics.growth_rate: 0.2}}
                """);

        assertThat(drawn.figures())
                .containsKeys("results", "results-3", "success-3")
                .doesNotContainKey("results-4");
        assertThat(drawn.figures().get("results").chart().legends().get(0).entries())
                .extracting(Legend.Entry::text)
                .hasSize(Style.COLOURS)
                .startsWith("0.1")
                .endsWith("3");
        assertThat(drawn.page())
                .contains(
                        "show 252 of the 1,080 cells",
                        "The first 2,000 of 2,160 rows",
                        "evenly spread cells of",
                        "Only the first 12 dynamics");
        assertThat(drawn.caption("results")).contains("growth rate = 0.1 (the figures do not show 0.2)");
    }

    @Test
    void aLargeTargetIsAveragedOnALogarithmicAxis() throws IOException {
        Drawn drawn = Reports.draw(temp, """
                seed: 1
                replicates: 2
                loci: 1
                source_size: 100000
                founders: 50
                target_size: 20000
                dynamics: {model: ricker, growth_rate: 0.5, capacity: 100000}
                """);

        Panel panel = drawn.panels("results").get(0);
        assertThat(panel.x().scale()).isEqualTo(Axis.Scale.LOGARITHMIC);
        assertThat(panel.series().get(0).points()).hasSizeBetween(BinnedCurves.LAST_UNBINNED + 50, 400);
        assertThat(drawn.caption("results")).contains("averaged");
    }

    @Test
    void aChanceOfZeroIsDrawn() throws IOException {
        Drawn drawn =
                Reports.draw(temp, Reports.SMALL + "method: exact\noffspring: binomial\nsweep: {founders: [1, 2, 3]}");

        assertThat(drawn.panels("success").stream()
                        .filter(panel -> panel.y().contains(0))
                        .flatMap(panel -> panel.series().stream())
                        .flatMap(series -> series.points().stream()))
                .contains(new Series.Point(1, 0, 0));
    }

    @Test
    void growthIsDrawnWithTheEnvironment() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.ONE_CELL + "environment: {probability: 1, growth_factor: 0.7}");

        assertThat(drawn.caption("growth")).contains("mean growth factor 0.7", "decline at every size");
        assertThat(drawn.panels("growth").get(0).series().get(0).points()).allMatch(point -> point.y() < 1);
        assertThat(drawn.page()).contains("reaches 20 individuals before it dies out");
    }

    @Test
    void thinningKeepsTheBaseline() throws IOException {
        Drawn drawn = Reports.draw(temp, EXACT + """
                sweep: {founders: [4, 8, 12], dynamics.capacity: {from: 51, to: 70, step: 1}}
                compare: {dynamics.capacity: 52}
                figures: {x: founders}
                """);

        assertThat(drawn.legend("success")).startsWith("51", "52", "57").contains("70");
    }

    @Test
    void everyFigureOfManyScenariosHasTheBaseline() throws IOException {
        String scenarios =
                IntStream.range(0, 12).mapToObj(i -> "s" + i + ": {}").collect(Collectors.joining(", "));
        Drawn drawn =
                Reports.draw(temp, EXACT + "founders: 8\ncompare: {scenario: s5}\nscenarios: {" + scenarios + "}");

        assertThat(drawn.legend("results")).startsWith("s5", "s0");
        assertThat(drawn.legend("results-2")).startsWith("s5").contains("s11");
    }

    @Test
    void theBaselineIsAmongTheFewFiguresOfALargeSweep() throws IOException {
        Drawn drawn = Reports.draw(temp, EXACT + """
                sweep: {founders: [4, 8, 12], loci: [1, 2], sample_size: [2, 3], sample_after: [0, 1], source_size: {from: 101, to: 120, step: 1}}
                compare: {source_size: 102}
                figures: {x: founders, colour: loci, line: sample_size, columns: sample_after}
                """);

        assertThat(drawn.caption("success-2")).startsWith("For source size = 102.");
    }

    @Test
    void onlyACurveThatIsAveragedHasTheNoteOnIt() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.SMALL + """
                replicates: 2
                founders: 10
                sweep: {loci: [1], sample_size: [3], sample_after: [0], target_size: [20, 400], dynamics.capacity: [900]}
                figures: {colour: loci, line: sample_size, columns: sample_after}
                """);

        assertThat(drawn.caption("results"))
                .startsWith("For")
                .contains("target size = 20")
                .doesNotContain("averaged");
        assertThat(drawn.caption("results-2")).contains("averaged");
    }

    @ParameterizedTest
    @CsvSource({"exact, true", "rejection, false"})
    void exactConditioningIsNamedWhereItWasUsed(String conditioning, boolean named) throws IOException {
        Drawn drawn = Reports.draw(
                temp, Reports.SMALL + "replicates: 3\nsweep: {founders: [12, 15, 19]}\nconditioning: " + conditioning);

        assertThat(drawn.caption("success").contains("exact conditioning")).isEqualTo(named);
    }

    @Test
    void theEndOfAnErrorBarIsNoChance() throws IOException {
        Drawn drawn = Reports.draw(
                temp, Reports.SMALL + "replicates: 1\nconditioning: rejection\nsweep: {founders: [17, 18, 19]}");

        Series success = drawn.panels("success").get(0).series().get(0);
        assertThat(success.points()).allMatch(point -> point.y() >= 0.1);
        assertThat(success.ys()).anyMatch(end -> end < 0.1);
        assertThat(drawn.caption("success")).doesNotContain("linear axis");
    }

    @Test
    void everyKindOfFigureHasANameOfItsOwn() {
        assertThat(Figures.KINDS.keySet())
                .containsExactlyInAnyOrderElementsOf(
                        EnumSet.complementOf(EnumSet.range(Layout.FigureName.SEARCH, Layout.FigureName.SUMMARIES)));
    }

    private static double valueAt(Panel panel, Style style, double x) {
        return panel.series().stream()
                .filter(series -> series.style().equals(style))
                .flatMap(series -> series.points().stream())
                .filter(point -> point.x() == x)
                .findFirst()
                .orElseThrow()
                .y();
    }
}
