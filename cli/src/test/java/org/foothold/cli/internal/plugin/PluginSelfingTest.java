package org.foothold.cli.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.Foothold;
import org.foothold.core.Results;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A released sampler and a released offspring model know nothing of inbred founders, and still get them. */
class PluginSelfingTest {
    private static final Path JAR =
            Path.of(System.getProperty("foothold.root"), "cli/src/test/released-plugin/released-plugin.jar");

    /** The sampler that does not draw the inbreeding misses a few identical copies, as the manual states. */
    @ParameterizedTest
    @ValueSource(strings = {"family-aware", "pedigree"})
    void foundersAndLaterArrivalsAreInbred(String genealogy, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), """
                seed: 1
                method: both
                replicates: 600
                founders: 3
                target_size: 12
                releases: [{generation: 2, individuals: 3}]
                dynamics: {model: ricker, growth_rate: 0.3, capacity: 50}
                offspring: {model: self-fertilising, own_pollen: 0.8}
                genealogy: %s
                scenarios:
                  later: {}
                  at once: {founders: 12, sample_size: 12}
                """.formatted(genealogy));
        Foothold experiment = Foothold.experiment(file).plugins(JAR);
        List<Results.Row> rows = experiment.run(folder.resolve("out")).summary();

        for (String column : List.of("gene_diversity", "inbreeding")) {
            for (int cell = 0; cell < 4; cell += 2) {
                assertThat(value(rows.get(cell), column))
                        .isCloseTo(
                                value(rows.get(cell + 1), column),
                                within(4
                                                * (value(rows.get(cell), column + "_se")
                                                        + value(rows.get(cell + 1), column + "_se"))
                                        + (genealogy.equals("pedigree") ? 10.0 / 12_000 : 0)));
            }
        }
        assertThat(rows.subList(2, 4))
                .anySatisfy(row -> assertThat(value(row, "inbreeding")).isCloseTo(0.8 / 1.2, within(1e-8)));
        assertThat(experiment.validate().contains("Let it implement drawsInbreeding"))
                .isEqualTo(genealogy.equals("pedigree"));
    }

    private static double value(Results.Row row, String column) {
        return row.number(column).orElseThrow();
    }
}
