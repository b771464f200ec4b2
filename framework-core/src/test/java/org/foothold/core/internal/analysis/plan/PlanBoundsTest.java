package org.foothold.core.internal.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.foothold.core.Progress;
import org.foothold.core.Results;
import org.foothold.core.Runs;
import org.foothold.core.internal.analysis.run.RunOptions;
import org.foothold.core.internal.config.ExperimentReader;
import org.foothold.core.internal.output.Shard;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.wiring.Wiring;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares plans with plain runs at every number of founders, and checks what they say of later releases. */
class PlanBoundsTest {
    private static final String YAML = """
            seed: 1
            target_size: 30
            sample_size: 2
            loci: 1
            dynamics: {model: ricker, growth_rate: 0.3, capacity: 60, critical_size: 8}
            """;

    @TempDir
    Path folder;

    private PlanTable plan(String yaml, double success, String assignments) throws IOException {
        Path file = Files.writeString(folder.resolve("plan.yaml"), yaml);
        return Wiring.make(Planner.class, Progress.SILENT)
                .plan(
                        ExperimentReader.readWithoutFounders(file, List.of(assignments.split(";", -1)), Runs.BUILT_IN),
                        new Thresholds(Map.of("success_probability", success)),
                        new RunOptions(2, Shard.WHOLE, false));
    }

    private void writeRows(String lines) throws IOException {
        Files.writeString(folder.resolve("u.csv"), lines.replace(' ', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            released.survival 0.15 0.8 0.9                     | 0.8  | 60 | seed=1
            released.survival 0.3 1 1                          | 0.9  | 60 | seed=1
            suitable_sites 0.65 1                              | 0.7  | 20 | dynamics.critical_size=3
            suitable_sites 0.6 0.6 0.6 0.6 0.6 1 1 1 1         | 0.7  | 20 | dynamics.critical_size=3
            released.survival 0.05 1 1                         | 0.9  | 90 | horizon=1;target_size=1;dynamics={model: ricker, growth_rate: 0.1, capacity: 5}
            dynamics.growth_rate 3 3 3 3 3 3 3 3 3.1           | 0.5  | 29 | dynamics={model: ricker, capacity: 12};target_size=30
            """)
    void anUncertainPlanGivesTheFirstNumberAtWhichARunMeetsTheGoal(String rows, double goal, int most, String keys)
            throws IOException {
        writeRows(rows);
        String assignments = "uncertainty=u.csv;" + keys;
        List<Results.Row> runs = Runs.run(
                        folder,
                        YAML,
                        (assignments + ";method=exact;sweep.founders={from: 1, to: " + most + "}").split(";", -1))
                .summary();
        int first = IntStream.rangeClosed(1, most)
                .filter(founders -> Runs.value(runs.get(founders - 1), "success_probability") >= goal)
                .findFirst()
                .orElseThrow();

        assertThat(plan(YAML, goal, assignments).answers().get(0).founders()).hasValue(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            suitable_sites 0.2 0.95 0.95 | only 0.7 of sites are suitable
            source_size 9 500 500        | (source_size is 9) meets the goals; with 9,
            """)
    void aGoalThatSomeRowsForbidIsExplained(String rows, String words) throws IOException {
        writeRows(rows);

        assertThat(plan(YAML, 0.9, "uncertainty=u.csv").answers().get(0).status())
                .contains(words);
    }

    /** From about 10 founders on, crowding ends the population at once, so a bisection of 1 to 59 meets only failures. */
    @Test
    void aSimulatedSearchFindsAWindowBelowCrowding() throws IOException {
        String keys = "target_size=60;dynamics={model: ricker, growth_rate: 5, capacity: 10}";
        Answer exact = plan(YAML, 0.8, keys).answers().get(0);

        assertThat(exact.founders()).hasValue(1);
        assertThat(plan(YAML, 0.8, keys + ";conditioning=rejection;replicates=200")
                        .answers()
                        .get(0)
                        .founders())
                .hasValue(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            releases={generation: 8, individuals: 20}                                         | without any founder
            releases={generation: 8, individuals: 20};conditioning=rejection                  | without any founder
            releases={generation: 8, individuals: 12};horizon=10;target_size=1                | without any founder
            releases={generation: 8, individuals: 12};horizon=10;target_size=1;conditioning=rejection | without any founder
            releases={generation: 8, individuals: 25};uncertainty=u.csv                       | without any founder
            releases={generation: 8, individuals: 25};uncertainty=u.csv;conditioning=rejection | without any founder
            releases={generation: 1, individuals: 11}                                         | or most of it
            releases={generation: 1, individuals: 3}                                          |
            releases={generation: 1, individuals: 3};conditioning=rejection                   |
            releases={generation: 8, individuals: 3};horizon=15;target_size=1                 |
            releases={generation: 8, individuals: 20, survival: 0.1};uncertainty=u.csv        |
            """)
    void aNoteSaysWhenLaterReleasesDoTheWork(String assignments, @Nullable String words) throws IOException {
        writeRows("released.survival 0.9 1");
        PlanTable table = plan(YAML, 0.9, "replicates=300;" + assignments);

        assertThat(table.answers().get(0).founders()).isPresent();
        assertThat(table.notes())
                .filteredOn(note -> note.contains("releases"))
                .hasSize(words == null ? 0 : 1)
                .allMatch(note -> note.contains("later releases do the work") && note.contains(String.valueOf(words)));
    }

    @Test
    void theChancesInThatNoteAreThoseOfPlainRuns() throws IOException {
        PlanTable table = plan(YAML, 0.9, "releases={generation: 1, individuals: 11}");
        int founders = table.answers().get(0).founders().orElseThrow();
        List<Results.Row> runs = Runs.run(folder, YAML, "method=exact", "sweep.founders=[11, " + founders + "]")
                .summary();

        assertThat(table.notes().get(0))
                .contains(
                        Numbers.rounded(Runs.value(runs.get(0), "success_probability"), 3) + " with the releases alone",
                        Numbers.rounded(Runs.value(runs.get(1), "success_probability"), 3) + " with " + founders
                                + " founders alone");
    }

    @Test
    void theReportOfALifeHistoryHasThatNoteInItsAnswer() throws IOException {
        PlanTable table =
                plan(Runs.SONGBIRD, 0.9, "horizon=12;released.female_share=0.5;releases={year: 11, individuals: 20}");
        assertThat(new PlanWriter(table).write(folder.resolve("plan"))).isEmpty();

        assertThat(folder.resolve("plan/report.html"))
                .content()
                .containsSubsequence("It takes 1 founder", "later releases do the work", "The plan</h2>");
    }
}
