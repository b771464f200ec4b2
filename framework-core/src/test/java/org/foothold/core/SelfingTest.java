package org.foothold.core;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.Runs.assertAgrees;
import static org.foothold.core.Runs.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Founders from a selfing source are inbred: their two gene copies are one with the chance s / (2 - s). */
class SelfingTest {
    private static final String PLANT = """
            seed: 1
            founders: 5
            horizon: 10
            replicates: 1000
            rare_allele_frequency: 0.05
            dynamics: {model: ricker, growth_rate: 0.5, capacity: 30}
            offspring: {model: self-fertilising, selfing_rate: 0.9}
            """;
    private static final String AT_ONCE = PLANT.replace("horizon: 10", "target_size: 5\nsample_size: 5");
    private static final double F = 0.9 / 1.1;
    private static final String NO_LOAD = "inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 0}";

    @TempDir
    Path folder;

    private Results.Row run(String yaml, String assignments) {
        return Runs.run(folder, yaml, assignments.split(";", -1)).summary().get(0);
    }

    /** One of the nine other copies of five founders is in the same individual. */
    @ParameterizedTest
    @ValueSource(
            strings = {"method=exact", "source_size=10000", "source_size=8", "genealogy.shared_pedigree=true", NO_LOAD})
    void theFoundersThemselves(String assignments) {
        Results.Row row = run(AT_ONCE, assignments);

        assertAgrees(row, "inbreeding", F, 0);
        assertAgrees(row, "gene_diversity", 1 - F / 9, 0);
        if (!assignments.equals("method=exact")) {
            assertAgrees(row, "founder_copies", 5 * (2 - F), 0);
        }
    }

    /** A founder lacks an allele with the chance q² + F p q, as in any inbred population. */
    @Test
    void theirRareAlleles() {
        assertAgrees(run(AT_ONCE, "seed=2"), "allele_retention", 1 - Math.pow(0.95 * 0.95 + F * 0.05 * 0.95, 5), 0);
    }

    /** In a vast source, only selfing keeps two copies from taking 2 Ne to merge. So the times tell the same. */
    @ParameterizedTest
    @ValueSource(strings = {"seed=1", "releases=[{generation: 4, individuals: 10}]"})
    void geneDiversityFollowsFromTheCoalescenceTimes(String assignments) {
        Results.Row row = run(PLANT, "method=exact;source_size=1e9;" + assignments);

        assertThat(value(row, "gene_diversity")).isCloseTo(value(row, "pairwise_time") / 1.1e9, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=1", NO_LOAD, "genealogy=wright-fisher"})
    void theCurvesOfBothMethodsAgreeWithALaterRelease(String assignments) {
        String release = "releases=[{generation: 4, individuals: 10}];sample_size=4;";
        Results exact = Runs.run(
                folder, PLANT, (release + "method=exact;" + assignments.replace(NO_LOAD, "seed=1")).split(";", -1));
        Results simulated = Runs.run(folder, PLANT, (release + "replicates=400;" + assignments).split(";", -1));

        Runs.assertAgree(simulated.summary().get(0), exact.summary().get(0), "gene_diversity", "inbreeding");
        for (int time : new int[] {0, 3, 4, 9}) {
            Runs.assertAgree(
                    Runs.rows(simulated, "over_time.csv").get(time),
                    Runs.rows(exact, "over_time.csv").get(time),
                    "gene_diversity",
                    "inbreeding");
        }
    }

    /** With two even alleles, two independent copies differ half of the time. Many loci take the other way through one pedigree. */
    @ParameterizedTest
    @ValueSource(ints = {10, 12_000})
    void observedMarkersInBothSamples(int loci) throws IOException {
        Files.writeString(
                folder.resolve("source.gen"),
                "title\n"
                        + IntStream.range(0, loci)
                                .mapToObj(locus -> "L" + locus + "\n")
                                .collect(joining()) + "Pop\na," + " 0101".repeat(loci) + "\nb," + " 0202".repeat(loci)
                        + "\n");
        Results.Row row = run(
                AT_ONCE,
                "markers={model: observed, file: source.gen};source_sample_size=5;genealogy.shared_pedigree=true;replicates="
                        + (loci > 10 ? 10 : 1000));

        assertAgrees(row, "heterozygosity", (1 - F / 9) / 2, 0);
        assertAgrees(row, "source_heterozygosity", (1 - F / 9) / 2, 0);
    }
}
