package org.foothold.core.internal.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foothold.core.Progress;
import org.foothold.core.Results;
import org.foothold.core.Runs;
import org.foothold.core.internal.analysis.run.RunOptions;
import org.foothold.core.internal.config.ExperimentReader;
import org.foothold.core.internal.output.Shard;
import org.foothold.core.internal.wiring.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlannerTest {
    @TempDir
    Path folder;

    private static Thresholds goals(double success, double geneDiversity) {
        return new Thresholds(Map.of("success_probability", success, "gene_diversity", geneDiversity));
    }

    private List<Answer> plan(Thresholds goals, String... assignments) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.yaml"), Runs.PAPER);
        return Wiring.make(Planner.class, Progress.SILENT)
                .plan(
                        ExperimentReader.readWithoutFounders(file, List.of(assignments), Runs.BUILT_IN),
                        goals,
                        new RunOptions(2, Shard.WHOLE, false))
                .answers();
    }

    @Test
    void findsTheSmallestNumberForEachCell() throws IOException {
        List<Answer> plans =
                plan(goals(0.9, 0.9), "sweep={founders: [5, 10], offspring: [poisson, poisson-geometric]}");
        assertThat(plans).hasSize(2).allMatch(Answer::exact);
        assertThat(plans.get(0).founders()).hasValue(77);
        assertThat(plans.get(1).founders()).isEmpty();
        assertThat(plans.get(1).status()).contains("no founder number below the target", "with 99");
    }

    @Test
    void givesTheNotesThatHoldForAnyNumberOfFounders() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.yaml"), Runs.PAPER);
        List<String> assignments = List.of("horizon=3", "releases={generation: 3, individuals: 5}");

        PlanTable table = Wiring.make(Planner.class, Progress.SILENT)
                .plan(
                        ExperimentReader.readWithoutFounders(file, assignments, Runs.BUILT_IN),
                        goals(0.5, 0),
                        new RunOptions(1, Shard.WHOLE, false));

        assertThat(table.notes()).anyMatch(note -> note.contains("comes at the horizon itself"));
    }

    @Test
    void aGoalOfGeneDiversityAloneCounts() throws IOException {
        int founders = plan(goals(0, 0.7)).get(0).founders().orElseThrow();
        List<Results.Row> rows = Runs.run(
                        folder, Runs.PAPER, "method=exact", "sweep.founders=[" + (founders - 1) + ", " + founders + "]")
                .summary();
        assertThat(0.7)
                .isStrictlyBetween(
                        Runs.value(rows.get(0), "gene_diversity"), Runs.value(rows.get(1), "gene_diversity"));
    }

    @Test
    void aFewReplicatesCannotBeSureOfAHighGoal() throws IOException {
        assertThat(plan(goals(0.999, 0), "conditioning=rejection", "replicates=100", "dynamics.critical_size=0")
                        .get(0)
                        .most())
                .isEmpty();
    }

    /** Two standard errors of success are about one founder here, so four are twice the width of the interval's arms. */
    @Test
    void aSimulatedPlanHasAnIntervalNearTheExactAnswer() throws IOException {
        Answer plan = plan(goals(0.9, 0.9), "conditioning=rejection", "replicates=2000")
                .get(0);
        int founders = plan.founders().orElseThrow();
        int width = plan.most().orElseThrow() - plan.fewest().orElseThrow();
        assertThat(plan.exact()).isFalse();
        assertThat(founders)
                .isBetween(plan.fewest().orElseThrow(), plan.most().orElseThrow())
                .isCloseTo(77, within(width));
        assertThat(width).isBetween(1, 6);
    }

    @Test
    void aSearchThatTheSourceEndsSaysSo() throws IOException {
        assertThat(plan(goals(0.9, 0), "source_size=40").get(0).status())
                .contains("source_size is 40", "with 40")
                .doesNotContain("target");
    }

    @Test
    void aHopelessSearchDoesNotAdviseMoreAttempts() throws IOException {
        assertThat(plan(goals(0.9, 0), "source_size=10", "conditioning=rejection")
                        .get(0)
                        .status())
                .contains("far below the goal", "0 in 45 attempts")
                .doesNotContain("max_attempts");
    }

    private double success(String... assignments) {
        return Runs.value(
                Runs.run(folder, Runs.PAPER + "method: exact\n", assignments)
                        .summary()
                        .get(0),
                "success_probability");
    }

    private static String[] with(String[] assignments, String... more) {
        return Stream.concat(Stream.of(assignments), Stream.of(more)).toArray(String[]::new);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "horizon=20;target_size=1;dynamics.capacity=150",
                "horizon=15;target_size=1;dynamics={model: ricker, growth_rate: -0.2, capacity: inf};released.survival=0.5",
                "released.survival=0.5;suitable_sites=0.95"
            })
    void theAnswerMeetsTheGoalAndOneFounderFewerDoesNot(String text) throws IOException {
        String[] assignments = text.split(";", -1);
        Answer answer = plan(goals(0.9, 0), assignments).get(0);
        int founders = answer.founders().orElseThrow();

        assertThat(answer.exact()).isTrue();
        assertThat(0.9)
                .isStrictlyBetween(
                        success(with(assignments, "founders=" + (founders - 1))),
                        success(with(assignments, "founders=" + founders)));
    }

    /** One generation from 50 founders is the largest, and neither 32 nor 64 founders meet the goal. */
    @Test
    void aNarrowWindowBetweenTooFewAndTooCrowdedIsFound() throws IOException {
        String[] crowding = {"horizon=1", "target_size=130", "dynamics={model: ricker, growth_rate: 2, capacity: 100}"};
        double goal = success(with(crowding, "founders=47"));

        assertThat(plan(goals(goal, 0), crowding).get(0).founders()).hasValue(47);
        assertThat(plan(goals(0.99, 0), crowding).get(0).status()).contains("far above the equilibrium", "with 50,");
    }

    /** Only the n who arrive at the horizon are left. They hold 2n copies, so 1 - 0.95^(2n) must reach the goal: from n = 23 on. */
    @Test
    void alleleRetentionIsAGoal() throws IOException {
        Thresholds goal = new Thresholds(Map.of("allele_retention", 0.9));
        String[] restocked = {
            "horizon=1", "target_size=1", "replicates=50", "environment.growth_factor=0", "rare_allele_frequency=0.05"
        };

        assertThat(plan(
                        goal,
                        with(
                                restocked,
                                "sweep.releases=[{generation: 1, individuals: 22}, {generation: 1, individuals: 23}]")))
                .map(answer -> answer.founders().isPresent())
                .containsExactly(false, true);
        assertThatThrownBy(() -> plan(goal)).hasMessageContaining("rare_allele_frequency: 0.05");
    }

    @Test
    void aGoalAboveTheShareOfSuitableSitesIsExplained() throws IOException {
        assertThat(plan(goals(0.9, 0), "suitable_sites=0.8").get(0).status()).contains("suitable_sites");
    }

    @Test
    void aSearchThatItsLimitEndsSaysSo() throws IOException {
        assertThat(plan(goals(0.9, 0), "released.survival=1e-9").get(0).status())
                .startsWith("no founder number up to 10,000, the limit of a search,");
    }

    /** Only the chain gives a chance without a standard error. With a lognormal environment it would take minutes. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1})
    void aSimulatedSearchTakesTheChainForAllNumbersOrForNone(double sd) throws IOException {
        Answer answer = plan(
                        new Thresholds(Map.of("success_probability", 0.5, "allele_retention", 0.1)),
                        "rare_allele_frequency=0.05",
                        "replicates=20",
                        "loci=1",
                        "target_size=2000",
                        "offspring=poisson-poisson",
                        "environment.sd=" + sd,
                        "dynamics={model: ricker, growth_rate: 0.3, capacity: 5000, critical_size: 60}")
                .get(0);

        assertThat(answer.founders().orElseThrow()).isBetween(30, 120);
        assertThat(answer.tried().values().stream().flatMap(findings -> findings.get("success_probability").stream()))
                .hasSizeGreaterThan(5)
                .allMatch(chance -> (chance.standardError() > 0) == (sd > 0));
    }
}
