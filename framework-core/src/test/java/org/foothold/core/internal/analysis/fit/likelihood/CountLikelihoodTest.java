package org.foothold.core.internal.analysis.fit.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.internal.analysis.fit.likelihood.PlainLikelihood.MISSING;
import static org.foothold.core.internal.analysis.fit.likelihood.PlainLikelihood.ricker;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.foothold.core.internal.analysis.fit.likelihood.PlainLikelihood.Law;
import org.foothold.core.internal.analysis.fit.likelihood.PlainLikelihood.Series;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the likelihood of counts to {@link PlainLikelihood}. */
class CountLikelihoodTest {
    private static final String SMALL = "dynamics: {model: ricker, growth_rate: 0.3, capacity: 30, critical_size: 4}\n";
    private static final String LARGE = "dynamics: {model: ricker, growth_rate: 0.3, capacity: 2000}\n";
    private static final String FAMILIES =
            "offspring: {model: random-pairs, family: {model: negative-binomial, mean: 2, dispersion: 1.5}}\n";
    private static final String TWINS =
            "offspring: {model: random-pairs, family: {model: table, weights: [0, 0, 1]}}\n";

    @TempDir
    Path folder;

    record Model(String yaml, Law law) {
        PlainLikelihood small(double survival) {
            return new PlainLikelihood(ricker(0.3, 30, 4), law, 130, survival);
        }

        @Override
        public String toString() {
            return yaml.isEmpty() ? "poisson" : yaml;
        }
    }

    static List<Model> models() {
        return List.of(
                new Model("", Law.POISSON),
                new Model(TWINS, Law.TWINS),
                new Model(
                        "environment: [{probability: 0.8}, {probability: 0.2, growth_factor: 0.4}]\n",
                        Law.POISSON.withBadYears(0.2, 0.4)),
                new Model("environment: {sd: 0.2}\n", Law.POISSON.withSd(0.2, 8, 0.25)));
    }

    private void assertAgrees(String yaml, String keys, ToDoubleFunction<Series> plain, Series... all) {
        LogLikelihood found = Evaluations.ofSeries(folder, yaml, keys, all);
        assertThat(found.whyImpossible()).isEmpty();
        assertThat(found.value())
                .as(yaml + keys)
                .isCloseTo(Arrays.stream(all).mapToDouble(plain).sum(), within(2e-6));
    }

    @ParameterizedTest
    @MethodSource("models")
    void sumsOverGapsReleasesAndUncountedIndividuals(Model model) {
        Series[] all = {
            Series.of(6, 8, MISSING, 14, MISSING, MISSING, MISSING, 26),
            Series.of(MISSING, 4, 0, 0, 6, MISSING, 10).releasing(7, 0, 0, 9, 0, 3, 5),
            Series.of(4, 2, 0, 0),
            Series.of(4, 2, 0, 0)
        };
        for (double survival : new double[] {1, 0.7}) {
            PlainLikelihood plain = model.small(survival);
            String yaml = SMALL + model.yaml() + "released: {survival: " + survival + "}";
            for (double detection : new double[] {1, 0.6}) {
                assertAgrees(yaml, "detection: " + detection, series -> plain.series(series, detection), all);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    @Tag("slow")
    void conditionsOnSuccess(Model model) {
        Series[] all = {
            Series.of(4, 6, MISSING, 8),
            Series.of(MISSING, 2, 0, 6).releasing(5, 0, 8, 2),
            Series.of(8, 14, 26, 12, 4),
            Series.of(28, 20)
        };
        PlainLikelihood plain = model.small(0.7);
        String yaml = SMALL + model.yaml() + "released: {survival: 0.7}\n";
        assertAgrees(
                yaml + "target_size: 26",
                "survivors_only: true",
                series -> plain.seriesGivenTarget(series, 1, 26),
                Arrays.copyOfRange(all, 1, 4));
        for (double detection : new double[] {1, 0.8}) {
            String keys = "survivors_only: true, detection: " + detection;
            assertAgrees(
                    yaml + "target_size: 45",
                    keys,
                    series -> plain.seriesGivenTarget(series, detection, 45),
                    all[0],
                    all[1]);
            assertAgrees(yaml + "horizon: 4", keys, series -> plain.seriesGivenHorizon(series, detection, 4, 1), all);
            assertAgrees(
                    yaml + "horizon: 9\ntarget_size: 12",
                    keys,
                    series -> plain.seriesGivenHorizon(series, detection, 9, 12),
                    all);
        }
    }

    @Test
    void aSeriesThatOutlastsTheHorizonMustHaveSucceededByThen() {
        String yaml = SMALL + "horizon: 2\ntarget_size: 6";
        PlainLikelihood plain = models().get(0).small(1);
        double ofSuccess = Math.log(plain.successAtHorizon(2, 6, Map.of())[5]);
        assertAgrees(
                yaml, "survivors_only: true", series -> plain.series(series, 1) - ofSuccess, Series.of(5, 4, 7, 3, 0));

        assertThat(Evaluations.ofSeries(folder, yaml, "survivors_only: true", Series.of(5, 4, 5, 9))
                        .whyImpossible())
                .hasValueSatisfying(why -> assertThat(why).contains("line 4", "count of 5", "Remove survivors_only"));
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 12", "0.7, 1", "0.7, 12"})
    void soItMustIfItsSizeThenIsNotKnown(double detection, int target) {
        PlainLikelihood plain = models().get(0).small(0.7);

        assertAgrees(
                SMALL + "released: {survival: 0.7}\nhorizon: 2\ntarget_size: " + target,
                "survivors_only: true, detection: " + detection,
                series -> plain.seriesGivenHorizon(series, detection, 2, target),
                Series.of(4, MISSING, MISSING, 9),
                Series.of(4, 7, MISSING, MISSING, 10, 13),
                Series.of(5, MISSING, 9, 10).releasing(0, 0, 6),
                Series.of(3, 2, MISSING, 0, 2).releasing(0, 0, 0, 4));
    }

    @Test
    void soItMustAmongLargeSizes() {
        PlainLikelihood plain = new PlainLikelihood(ricker(0.3, 2000, 0), Law.POISSON, 600, 1);

        assertAgrees(
                LARGE + "horizon: 1\ntarget_size: 270",
                "survivors_only: true",
                series -> plain.seriesGivenHorizon(series, 1, 1, 270),
                Series.of(200, MISSING, 340));
    }

    @Test
    void stepsKeepTheirDigitsFarInTheTails() {
        int[][] steps = {{3, 0}, {20, 24}, {20, 24}, {2, 900}, {1500, 2}, {1500, 0}, {1200, 1400}};
        String table = Arrays.stream(steps)
                .map(step -> step[0] + "," + step[1] + "\n")
                .collect(Collectors.joining("", "a,b\n", ""));
        for (Model model : List.of(
                new Model("", Law.POISSON),
                new Model(FAMILIES, Law.families(1.5)),
                new Model("environment: {sd: 0.01}\n", Law.POISSON.withSd(0.01, 60, 0.01)),
                new Model("environment: {sd: 0.15}\n", Law.POISSON.withSd(0.15, 60, 0.01)),
                new Model("environment: {sd: 1.2}\n", Law.POISSON.withSd(1.2, 20, 0.004)))) {
            PlainLikelihood plain = new PlainLikelihood(ricker(0.3, 2000, 0), model.law(), 1500, 1);
            String yaml = LARGE + model.yaml() + "observed: {steps: {file: data.csv, before: a, after: b}}";
            assertThat(Evaluations.of(folder, yaml, table).logLikelihood().value())
                    .as(yaml)
                    .isCloseTo(
                            Arrays.stream(steps)
                                    .mapToDouble(step -> plain.step(step[0], step[1]))
                                    .sum(),
                            within(2e-6));
        }
    }

    @Test
    void aCountMayHingeOnSizesThatSeemedUnlikely() {
        PlainLikelihood plain = new PlainLikelihood(ricker(0.3, 2000, 0), Law.POISSON, 450, 1);
        assertAgrees(
                LARGE,
                "detection: 1",
                series -> plain.series(series, 1),
                Series.of(3, MISSING, MISSING, 250),
                Series.of(200, MISSING, 1));
        assertAgrees(
                LARGE,
                "detection: 0.8",
                series -> plain.series(series, 0.8),
                Series.of(4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3));

        // Only sizes right at a count can explain these. The sum has an edge there, and is as good as two lattices
        // agree.
        Series wild = Series.of(5, 90, 4, 120);
        assertThat(Evaluations.ofSeries(folder, LARGE, "detection: 0.8", wild).value())
                .isCloseTo(plain.series(wild, 0.8), within(SeriesFilter.AGREEMENT));
    }

    @Test
    @Tag("slow")
    void largeSizesAreSummedAsIfEachWere() {
        for (Model model : models().subList(0, 3)) {
            PlainLikelihood plain = new PlainLikelihood(ricker(0.3, 2000, 0), model.law(), 1100, 1);
            assertAgrees(
                    LARGE + model.yaml(),
                    "detection: 1",
                    series -> plain.series(series, 1),
                    Series.of(500, MISSING, 760),
                    Series.of(40, MISSING, 70));
            assertAgrees(
                    LARGE + model.yaml(),
                    "detection: 0.5",
                    series -> plain.series(series, 0.5),
                    Series.of(201, 262, 317).releasing(0, 5));
        }
    }

    @Test
    @Tag("slow")
    void soTheyAreWithFamiliesAndLognormalYears() {
        Series series = Series.of(30, MISSING, 44, 70).releasing(0, 11);
        for (Model model : List.of(
                new Model(FAMILIES, Law.families(1.5)),
                new Model("environment: {sd: 0.3}\n", Law.POISSON.withSd(0.3, 8, 0.1)))) {
            PlainLikelihood plain = new PlainLikelihood(ricker(0.3, 2000, 0), model.law(), 330, 1);
            assertAgrees(LARGE + model.yaml(), "detection: 0.6", each -> plain.series(each, 0.6), series);
        }
        PlainLikelihood both =
                new PlainLikelihood(ricker(0.3, 2000, 0), Law.families(1.5).withSd(0.3, 7, 0.2), 300, 1);
        assertAgrees(
                LARGE + FAMILIES + "environment: {sd: 0.3}",
                "detection: 1",
                each -> both.series(each, 1),
                Series.of(30, MISSING, 44, 70));
    }

    @Test
    void namesTheRowThatHasNoChance() {
        assertThat(Evaluations.ofSeries(folder, SMALL + TWINS, "detection: 1", Series.of(4, 6, MISSING, 7, 9))
                        .whyImpossible())
                .hasValueSatisfying(why -> assertThat(why)
                        .contains("data.csv, line 5", "a count of 7 after one of 6", "offspring model", "1 more"));
        assertThat(Evaluations.ofSeries(folder, SMALL, "detection: 1", Series.of(4, 0, 2))
                        .whyImpossible())
                .hasValueSatisfying(why -> assertThat(why).contains("line 4", "'released'", "'detection'"));
    }
}
