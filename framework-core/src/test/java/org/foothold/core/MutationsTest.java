package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.Runs.assertAgrees;
import static org.foothold.core.Runs.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutationsTest {
    @TempDir
    Path folder;

    @Test
    void aSampleOfTheSourceHasWattersonsSitesAndSpectrum() throws IOException {
        Results results = Runs.run(folder, Runs.PAPER, "founders=100", "mutation_rate=1e-4", "replicates=4000");
        double theta = 4 * 10_000 * 1e-4;
        assertAgrees(
                results.summary().get(0),
                "segregating_sites",
                IntStream.range(1, 20).mapToDouble(i -> theta / i).sum(),
                0);
        assertThat(Table.read(results.folder().resolve("sfs.csv"))).hasSize(19).allSatisfy(row -> {
            Estimate sites = row.estimate("sites").orElseThrow();
            assertThat(sites.value())
                    .isCloseTo(theta / Integer.parseInt(row.text("derived_copies")), within(4 * sites.standardError()));
        });
    }

    @Test
    void pairwiseDifferencesAreTwiceTheRateTimesThePairwiseTime() {
        List<Results.Row> rows = Runs.run(
                        folder,
                        Runs.PAPER,
                        "mutation_rate=2.5e-5",
                        "method=both",
                        "replicates=2000",
                        "sweep.offspring=[binomial, poisson-geometric]",
                        "sweep.founders=[3, 40]")
                .summary();
        assertThat(rows).hasSize(8);
        for (int exact = 0; exact < rows.size(); exact += 2) {
            double expected = 2 * 2.5e-5 * value(rows.get(exact), "pairwise_time");
            assertAgrees(rows.get(exact), "pairwise_differences", expected, 0);
            assertAgrees(rows.get(exact + 1), "pairwise_differences", expected, 0);
        }
    }

    @Test
    void mutationsAndExportChangeNoOtherNumber() {
        Results.Row plain = Runs.run(folder, Runs.SMALL).summary().get(0);
        Results.Row mutated =
                Runs.run(folder, Runs.SMALL, "mutation_rate=1e-3").summary().get(0);
        Results.Row exported = Runs.run(folder, Runs.SMALL, "mutation_rate=1e-3", "export=[newick, ms, vcf, tskit]")
                .summary()
                .get(0);
        assertThat(exported).hasToString(mutated.toString());
        assertThat(mutated.toString())
                .startsWith(plain.toString().substring(0, plain.toString().indexOf("segregating_sites")));
        assertThat(plain.number("segregating_sites")).isEmpty();
        assertThat(value(mutated, "segregating_sites")).isPositive();
    }

    @Test
    void tajimasDIsEmptyWhereItIsNotDefined() {
        assertThat(Runs.run(folder, Runs.SMALL, "mutation_rate=0")
                        .summary()
                        .get(0)
                        .number("tajimas_d"))
                .isEmpty();
        assertThat(Runs.run(folder, Runs.SMALL, "mutation_rate=1e-3", "sample_size=1")
                        .summary()
                        .get(0)
                        .number("tajimas_d"))
                .isEmpty();
    }
}
