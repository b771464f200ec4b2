package org.foothold.core.internal.output.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foothold.core.Runs.assertAgree;
import static org.foothold.core.Runs.assertAgrees;
import static org.foothold.core.Runs.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.foothold.core.Results;
import org.foothold.core.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Genealogies that are traced through the pedigree of a life history, and their exports. */
class PedigreeGenealogyTest {
    /**
     * A pair has two young at the age of 3, and dies. With no variance in offspring, Ne is 2N. So the pairwise time
     * in a source of two is 2 Ne T = 24 years.
     */
    private static final String TWO_YOUNG = """
            seed: 1
            source_size: 2
            founders: 2
            released: {female_share: 0.5}
            life_history:
              model: age-structured
              survival: [1]
              first_breeding: 3
              max_age: 3
              mating: monogamous
              brood: {model: table, weights: [0, 0, 1]}
            """;

    private static final String OVERLAPPING = Runs.SONGBIRD + """
            released: {mated: true, survival: 0.8}
            releases: [{year: 4, individuals: 3, age: 1}]
            """;

    @TempDir
    Path folder;

    /** Of the six pairs of copies in two siblings, four lie between them, and a quarter of those meet in a founder. */
    @Test
    void thePairwiseTimeIsInYears() {
        Results.Row row = Runs.run(folder, TWO_YOUNG, "horizon=3", "replicates=600", "loci=100")
                .summary()
                .get(0);

        assertAgrees(row, "gene_diversity", 5 / 6.0, 0);
        assertAgrees(row, "pairwise_time", 3 + 24 * 5 / 6.0, 0);
        assertAgrees(row, "diversity", 23 / 24.0, 0);
    }

    /** The sample's parents were first counted in year 1, and the founders in year 0. */
    @Test
    void lineagesMergeWhenTheirAncestorWasFirstCounted() throws IOException {
        Results results = Runs.run(
                folder, TWO_YOUNG, "horizon=6", "replicates=20", "loci=50", "export=newick", "export_replicates=20");

        List<Double> ages = new ArrayList<>();
        for (Path file : files(results, "newick")) {
            ExportedLocus.fromNewick(file)
                    .forEach(locus -> ages.addAll(locus.clades().values()));
        }
        assertThat(ages.stream().filter(age -> age < 6 + 1e-6).map(age -> Math.round(age * 1000)))
                .containsOnly(0L, 5000L, 6000L);
    }

    /** The sample at the horizon is traced backwards, and earlier years come from dropping genes forwards. */
    @Test
    void tracingAgreesWithGeneDropping() {
        Results.Row traced = Runs.run(folder, OVERLAPPING, "founders=4", "replicates=2000", "horizon=12")
                .summary()
                .get(0);
        Results.Row dropped = rows(
                        Runs.run(folder, OVERLAPPING, "founders=4", "replicates=2000", "horizon=13", "sample_size=1"),
                        "over_time.csv")
                .get(12);

        assertAgree(traced, dropped, "gene_diversity", "inbreeding", "founder_copies");
    }

    @Test
    void allFormatsDescribeTheSameTreesAndMutations() throws IOException {
        Results results = Runs.run(
                folder,
                OVERLAPPING,
                "target_size=40",
                "sample_size=all",
                "replicates=3",
                "loci=6",
                "source_size=300",
                "mutation_rate=5e-4",
                "export=[newick, ms, vcf, tskit]");

        assertThat(files(results, "vcf")).hasSize(3);
        for (Path file : files(results, "vcf")) {
            String stem = file.toString().replace(".vcf", "");
            List<ExportedLocus> tskit = ExportedLocus.fromTskit(Path.of(stem));
            List<ExportedLocus> newick = ExportedLocus.fromNewick(Path.of(stem + ".nwk"));
            List<ExportedLocus> ms = ExportedLocus.fromMs(Path.of(stem + ".ms"));
            List<ExportedLocus> vcf = ExportedLocus.fromVcf(file);
            assertThat(tskit).hasSize(6).anyMatch(locus -> !locus.sites().isEmpty());
            for (int i = 0; i < tskit.size(); i++) {
                newick.get(i).assertSameTree(tskit.get(i));
                ms.get(i).assertSameTree(tskit.get(i));
                assertThat(ms.get(i).sites())
                        .isEqualTo(vcf.get(i).sites())
                        .isEqualTo(tskit.get(i).sites());
            }
            assertThat(Files.readAllLines(Path.of(stem + ".ms")).get(0)).endsWith(" years");
            assertThat(file).content().contains("as they are with a life history");
        }
    }

    private static List<Path> files(Results results, String format) {
        return rows(results, "genetics/index.csv").stream()
                .filter(row -> row.text("format").equals(format))
                .map(row -> results.folder().resolve("genetics").resolve(row.text("file")))
                .toList();
    }
}
