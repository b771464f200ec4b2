package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** replicates.csv. {@code RunnerTest} shows that threads, shards and interruptions do not change it. */
class ReplicateTableTest {
    private static final String YAML = Runs.SMALL + """
            per_replicate: true
            source_sample_size: 3
            markers: {model: infinite-sites, mutation_rate: 3e-5}
            """;

    @TempDir
    Path folder;

    @Test
    void itsRowsHaveTheMeansOfTheSummary() {
        Results results = Runs.run(folder, YAML, "horizon=4", "target_size=12", "replicates=2500");
        Results.Row summary = results.summary().get(0);
        List<Results.Row> rows = Runs.rows(results, "replicates.csv");
        assertThat(rows.stream().map(row -> Integer.valueOf(row.text("replicate"))))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, 2500).boxed().toList());
        assertThat(mean(rows, "success"))
                .isEqualTo(Runs.value(summary, "success_probability"))
                .isBetween(0.1, 0.9);
        // Some replicates have no variable site, and so neither Fst nor Tajima's D.
        for (String column : List.of("final_size", "diversity", "heterozygosity", "fst", "tajimas_d")) {
            assertThat(mean(rows, column)).as(column).isCloseTo(Runs.value(summary, column), within(1e-9));
        }
    }

    private static double mean(List<Results.Row> rows, String column) {
        return rows.stream()
                .flatMapToDouble(row -> row.number(column).stream())
                .average()
                .orElseThrow();
    }

    @Test
    void onlyCellsThatAskAndHaveAResultHaveRows() {
        Results results = Runs.run(
                folder,
                YAML,
                "scenarios={silent: {per_replicate: false}, rare: {conditioning: rejection, max_attempts: 2, founders: 3}, solved: {method: exact}, plain: {}}");
        assertThat(results.summary().get(1).text("status")).contains("gave up");
        assertThat(Runs.rows(results, "replicates.csv"))
                .hasSize(40)
                .allMatch(row -> row.text("scenario").equals("plain"));
        assertThat(Runs.run(folder, Runs.SMALL).folder()).isDirectoryNotContaining("glob:**/replicates.*");
    }
}
