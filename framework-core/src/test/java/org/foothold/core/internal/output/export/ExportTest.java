package org.foothold.core.internal.output.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.Foothold;
import org.foothold.core.internal.output.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
    private static final int REPLICATES = 3;
    private static final int LOCI = 25;
    private static final String EXPERIMENT = """
            seed: 1
            replicates: 3
            export: [newick, ms, vcf, tskit]
            source_size: 2000
            founders: 4
            target_size: 25
            sample_size: 6
            loci: 25
            dynamics: {model: ricker, growth_rate: 0.3, capacity: 500}
            mutation_rate: 3e-4
            scenarios:
              large-families: {offspring: poisson-geometric}
              pedigree: {genealogy: {model: family-aware, shared_pedigree: true}, sample_size: all, loci: 2}
              releases: {releases: [{generation: 1, individuals: 5}], sample_after: 2}
              one-individual: {sample_size: 1}
              no-sites: {mutation_rate: 0}
            """;

    @TempDir
    static Path folder;

    private static Path genetics;

    @BeforeAll
    static void run() throws IOException {
        Foothold.experiment(Files.writeString(folder.resolve("experiment.yaml"), EXPERIMENT))
                .run(folder.resolve("out"));
        genetics = folder.resolve("out/genetics");
    }

    @ParameterizedTest
    @ValueSource(strings = {"large-families", "pedigree", "releases", "one-individual", "no-sites"})
    void allFormatsDescribeTheSameTreesAndMutations(String scenario) throws IOException {
        for (Path stem : stems(scenario)) {
            List<ExportedLocus> tskit = ExportedLocus.fromTskit(stem);
            List<ExportedLocus> newick = ExportedLocus.fromNewick(Path.of(stem + ".nwk"));
            List<ExportedLocus> ms = ExportedLocus.fromMs(Path.of(stem + ".ms"));
            List<ExportedLocus> vcf = ExportedLocus.fromVcf(Path.of(stem + ".vcf"));
            assertThat(tskit)
                    .isNotEmpty()
                    .hasSameSizeAs(newick)
                    .hasSameSizeAs(ms)
                    .hasSameSizeAs(vcf);
            for (int i = 0; i < tskit.size(); i++) {
                ExportedLocus locus = tskit.get(i);
                newick.get(i).assertSameTree(locus);
                ms.get(i).assertSameTree(locus);
                assertThat(ms.get(i).sites()).isEqualTo(locus.sites());
                assertThat(vcf.get(i).sites()).isEqualTo(locus.sites());
                assertThat(locus.sites().values())
                        .allMatch(carriers -> locus.clades().containsKey(carriers) && carriers.size() < locus.tips());
            }
        }
    }

    @Test
    void theScenariosHaveTheCasesThatTheyAreMeantFor() throws IOException {
        assertThat(loci("large-families"))
                .hasSize(REPLICATES * LOCI)
                .anyMatch(ExportedLocus::hasPolytomy)
                .anyMatch(locus -> locus.sites().isEmpty())
                .anyMatch(locus -> locus.sites().size() > 1);
        assertThat(loci("pedigree")).isNotEmpty().allMatch(locus -> locus.tips() >= 2 * 25);
        assertThat(loci("no-sites"))
                .isNotEmpty()
                .allMatch(locus -> locus.sites().isEmpty());
    }

    @Test
    void theVcfSaysWhenASampleIsOneIndividualAcrossLoci() throws IOException {
        assertThat(Files.readAllLines(Path.of(stems("releases").get(0) + ".vcf")))
                .filteredOn(line -> line.startsWith("##note="))
                .singleElement()
                .asString()
                .contains("same individual across loci only if", "shared_pedigree: true");
    }

    @Test
    void theIndexListsEveryFileOnceUnderTheCellWhoseNumbersItHas() throws IOException {
        try (Stream<Path> files = Files.list(genetics)) {
            assertThat(Table.read(genetics.resolve("index.csv")).stream()
                            .map(row -> genetics.resolve(row.text("file"))))
                    .containsExactlyInAnyOrderElementsOf(
                            files.filter(file -> !file.endsWith("index.csv")).toList());
        }
        List<Table.Row> summary = Table.read(folder.resolve("out/summary.csv"));
        assertThat(summary).hasSize(5);
        for (Table.Row cell : summary) {
            double sites = loci(cell.text("scenario")).stream()
                    .mapToInt(locus -> locus.sites().size())
                    .average()
                    .orElseThrow();
            assertThat(cell.estimate("segregating_sites").orElseThrow().value()).isCloseTo(sites, within(1e-12));
        }
    }

    /** Returns the path without its ending of each of a scenario's replicates, as the index has them. */
    private static List<Path> stems(String scenario) throws IOException {
        List<Path> stems = Table.read(genetics.resolve("index.csv")).stream()
                .filter(row -> row.text("scenario").equals(scenario)
                        && row.text("format").equals("vcf"))
                .map(row -> genetics.resolve(row.text("file").replace(".vcf", "")))
                .toList();
        assertThat(stems).hasSize(REPLICATES);
        return stems;
    }

    private static List<ExportedLocus> loci(String scenario) throws IOException {
        List<ExportedLocus> loci = new ArrayList<>();
        for (Path stem : stems(scenario)) {
            loci.addAll(ExportedLocus.fromTskit(stem));
        }
        return loci;
    }
}
