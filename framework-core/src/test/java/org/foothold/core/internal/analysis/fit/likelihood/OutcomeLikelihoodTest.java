package org.foothold.core.internal.analysis.fit.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.internal.analysis.fit.likelihood.PlainLikelihood.logBinomial;
import static org.foothold.core.internal.analysis.fit.likelihood.PlainLikelihood.ricker;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.foothold.core.Runs;
import org.foothold.core.internal.analysis.fit.likelihood.PlainLikelihood.Law;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the likelihood of release records to {@link PlainLikelihood}, and to the exact method. */
class OutcomeLikelihoodTest {
    private static final String OBSERVED =
            "\nobserved: {outcomes: {file: data.csv, founders: n, established: k, trials: of}}";
    private static final String MODEL = """
            dynamics: {model: ricker, growth_rate: 0.3, capacity: 30, critical_size: 4}
            released: {survival: 0.7}
            suitable_sites: 0.9
            """;
    private static final String RELEASES =
            "\nreleases: [{generation: 2, individuals: 4}, {generation: 5, individuals: 3}]";

    @TempDir
    Path folder;

    private LogLikelihood evaluate(String yaml, String rows) {
        return Evaluations.of(folder, yaml + OBSERVED, "n,k,of\n" + rows).logLikelihood();
    }

    private void assertAgrees(String yaml, double[] success) {
        int[][] rows = {{2, 1, 9}, {7, 0, 1}, {7, 3, 5}, {15, 4, 4}, {33, 5, 6}};
        double expected = 0;
        StringBuilder table = new StringBuilder();
        for (int[] row : rows) {
            expected += logBinomial(row[2], 0.9 * success[row[0]], row[1]);
            table.append(row[0] + "," + row[1] + "," + row[2] + "\n");
        }
        assertThat(evaluate(yaml, table.toString()).value()).as(yaml).isCloseTo(expected, within(1e-5));
    }

    @ParameterizedTest
    @MethodSource("org.foothold.core.internal.analysis.fit.likelihood.CountLikelihoodTest#models")
    void followsTheFilesDefinitionOfSuccess(CountLikelihoodTest.Model model) {
        PlainLikelihood plain = model.small(0.7);
        for (Map<Integer, Integer> releases : List.of(Map.<Integer, Integer>of(), Map.of(2, 4, 5, 3))) {
            String yaml = model.yaml() + MODEL + (releases.isEmpty() ? "" : RELEASES);
            assertAgrees(yaml + "\ntarget_size: 20", plain.successByTarget(20, 0, releases));
            assertAgrees(yaml + "\ntarget_size: 12\nsample_after: 4", plain.successByTarget(12, 4, releases));
            assertAgrees(yaml + "\nhorizon: 12", plain.successAtHorizon(12, 1, releases));
            assertAgrees(yaml + "\nhorizon: 5\ntarget_size: 18", plain.successAtHorizon(5, 18, releases));
        }
    }

    /** So many overshoot the capacity that hardly any child is born, whether they are the founders or come later. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5000 | horizon: 1
            1    | horizon: 2/releases: {generation: 1, individuals: 5000}
            """)
    void aReleaseFarAboveTheCapacityCrashes(int founders, String keys) {
        String yaml = keys.replace('/', '\n') + "\ndynamics: {model: ricker, growth_rate: 1, capacity: 300}";
        double births = 5000 * Math.exp(1 - 5000 / 300.0);

        // A lone founder's few children make the later crowd a little larger.
        assertThat(evaluate(yaml, founders + ",1,1").value())
                .isCloseTo(Math.log(-Math.expm1(-births)), within(founders > 1 ? 1e-5 : 0.02));
    }

    /** In a branching process with Poisson offspring, the chance of extinction by generation t is q(t) = exp(R (q(t - 1) - 1)). */
    @ParameterizedTest
    @ValueSource(doubles = {-0.4, -0.05, 0, 0.5})
    void rareOutcomesOfLargeReleasesFollowTheBranchingProcess(double rate) {
        double alive = 1;
        for (int generation = 0; generation < 40; generation++) {
            alive = -Math.expm1(-Math.exp(rate) * alive);
        }
        String yaml = "horizon: 40\ndynamics: {model: ricker, capacity: inf, growth_rate: " + rate + "}";
        for (int founders : new int[] {3, 501}) {
            double logFailure = founders * Math.log1p(-alive);
            assertThat(evaluate(yaml, founders + ",0,1").value()).isCloseTo(logFailure, within(1e-5));
            assertThat(evaluate(yaml, founders + ",1,1").value())
                    .isCloseTo(Math.log(-Math.expm1(logFailure)), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "target_size: 90\ndynamics: {model: ricker, growth_rate: 0.4, capacity: 200, critical_size: 60}",
                "target_size: 60\ndynamics: {model: ricker, growth_rate: -0.3, capacity: inf}\nenvironment: {sd: 0.5}",
                "horizon: 12\ntarget_size: 40\noffspring: binomial\ndynamics: {model: ricker, growth_rate: 0.2, capacity: 300}",
                "horizon: 15\ndynamics: {model: ricker, growth_rate: 0.1, capacity: 100}\nenvironment: {sd: 0.3}",
                "target_size: 30\nsample_after: 6\ndynamics: {model: ricker, growth_rate: 0.1, capacity: 60}\n"
                        + "offspring: {model: two-sexes, family: {model: geometric, mean: 2}}" + RELEASES
            })
    @Tag("slow")
    void agreesWithTheExactMethod(String yaml) {
        double exact = Runs.value(
                Runs.run(folder, yaml + "\nmethod: exact\nfounders: 5\nsample_size: all")
                        .summary()
                        .get(0),
                "success_probability");
        assertThat(evaluate(yaml, "5,1,1").value()).isCloseTo(Math.log(exact), within(1e-5));
        assertThat(Math.exp(evaluate(yaml, "5,0,1").value())).isCloseTo(1 - exact, within(1e-5));
    }

    /** Both ways out are far tails, which a coarse cut of the rows would leave out. */
    @Test
    void aPopulationThatLingersForAgesAtItsCapacityStillEndsEitherWay() {
        String yaml = "target_size: 175\ndynamics: {model: ricker, growth_rate: 1, capacity: 70}";
        PlainLikelihood plain = new PlainLikelihood(ricker(1, 70, 0), Law.POISSON, 300, 1);
        // It forgets its start long before it leaves. So the odds are those of one generation at equilibrium.
        double[] sizes = new double[301];
        sizes[70] = 1;
        for (int generation = 0; generation < 40; generation++) {
            double[] parents = sizes;
            sizes = IntStream.rangeClosed(0, 300)
                    .mapToDouble(m -> IntStream.range(1, 175)
                            .mapToDouble(n -> parents[n] * Math.exp(plain.step(n, m)))
                            .sum())
                    .toArray();
        }
        double failure = sizes[0] / (sizes[0] + Arrays.stream(sizes).skip(175).sum());
        assertThat(evaluate(yaml, "70,0,1").value()).isCloseTo(Math.log(failure), within(1e-5));
    }

    @Test
    void namesTheReleaseThatHasNoChance() {
        String yaml = "target_size: 20\ndynamics: {model: ricker, growth_rate: 0.3, capacity: 30}";
        assertThat(evaluate(yaml, "5,1,2\n25,1,1\n25,0,1").whyImpossible())
                .hasValueSatisfying(
                        why -> assertThat(why).contains("line 4", "a release of 25 failed", "suitable_sites"));
        assertThat(evaluate(yaml + "\noffspring: binomial", "1,1,2").whyImpossible())
                .hasValueSatisfying(why -> assertThat(why).contains("line 2", "a release of 1 succeeded"));
    }
}
