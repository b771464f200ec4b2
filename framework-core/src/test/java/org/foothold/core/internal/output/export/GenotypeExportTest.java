package org.foothold.core.internal.output.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.MissingNode;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.Results;
import org.foothold.core.Runs;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.data.genotypes.GenotypeFiles;
import org.foothold.core.internal.data.genotypes.StatedLayout;
import org.foothold.core.internal.support.AlleleStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GENEPOP and STRUCTURE files, and the source's individuals in the other formats. */
class GenotypeExportTest {
    private static final String YAML =
            Runs.SMALL.replace("replicates: 40", "replicates: 1") + "source_sample_size: 3\n";

    @TempDir
    Path folder;

    private static Path file(Results results, String ending) {
        return results.folder().resolve("genetics/cell0001-replicate0001." + ending);
    }

    /** The last markers have alleles that lie too far apart for three digits. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "snp",
                "{model: infinite-sites, mutation_rate: 1e-3}",
                "{model: microsatellite, mutation_rate: 1e-3}",
                "{model: microsatellite, mutation_rate: 0.1, long_step_share: 1, long_step_mean: 100}"
            })
    void filesThatAreReadBackHaveTheStatisticsOfTheRun(String markers) throws IOException {
        Results results = Runs.run(
                folder, YAML, "markers=" + markers, "loci=12", "export=[genepop, structure]", "per_replicate=true");
        Results.Row row = Runs.rows(results, "replicates.csv").get(0);
        for (String ending : List.of("gen", "str")) {
            GenotypeTable table = new GenotypeFiles(new TableFiles(folder.resolve("any.yaml")))
                    .open(
                            new GenotypeFiles.Source(
                                    file(results, ending).toString(),
                                    Optional.empty(),
                                    new StatedLayout(MissingNode.getInstance())),
                            Optional.empty());
            GenotypeTable.Sample founded = table.sample(List.of("1"));
            GenotypeTable.Sample source = table.sample(List.of("2"));
            assertThat(founded.individuals()).containsExactly("ind1", "ind2", "ind3", "ind4");
            assertThat(source.individuals()).containsExactly("source1", "source2", "source3");
            AlleleStatistics read = new AlleleStatistics();
            IntStream.range(0, 12).forEach(locus -> read.add(founded.alleleCounts(locus), source.alleleCounts(locus)));
            assertThat(new double[] {
                        read.heterozygosity(),
                        read.alleles(),
                        read.sourceHeterozygosity(),
                        read.sourceAlleles(),
                        read.fst()
                    })
                    .containsExactly(
                            Stream.of("heterozygosity", "alleles", "source_heterozygosity", "source_alleles", "fst")
                                    .mapToDouble(column -> Runs.value(row, column))
                                    .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "markers=snp",
                "mutation_rate=1e-3;conditioning=rejection",
                "markers=snp;horizon=6;offspring=poisson-geometric",
                "markers=snp;genealogy.shared_pedigree=true",
                "mutation_rate=1e-3;uncertainty=sets.csv;replicates=250;loci=1;export_replicates=150"
            })
    void exportsChangeNoResult(String assignments) throws IOException {
        Files.writeString(folder.resolve("sets.csv"), "dynamics.growth_rate\n0.1\n0.3\n0.5\n");
        Map<String, String> plain = tables(assignments.replace(";export_replicates=150", ""));

        assertThat(plain).containsKey("summary.csv");
        assertThat(tables(assignments + ";export=[genepop]")).isEqualTo(plain);
    }

    private Map<String, String> tables(String assignments) throws IOException {
        return Maps.filterKeys(
                Runs.contents(
                        Runs.run(folder, Runs.SMALL, assignments.split(";", -1)).folder()),
                name -> name.matches("\\w+\\.csv"));
    }

    @Test
    void everyFormatTellsTheSourceApartAndEverySnpVaries() throws IOException {
        Results results = Runs.run(
                folder, YAML, "markers=snp", "loci=50", "per_replicate=true", "export=[newick, ms, vcf, tskit]");
        assertThat(Files.readAllLines(file(results, "nwk")))
                .hasSize(50)
                .allMatch(tree -> tree.contains("ind4b:") && tree.contains("source3b:"));
        assertThat(file(results, "ms")).content().startsWith("ms 14 50 -T -I 2 8 6 #");
        assertThat(Files.readAllLines(file(results, "nodes.txt")))
                .contains("id\tis_sample\ttime\tindividual\tpopulation", "7\t1\t0\t3\t0", "8\t1\t0\t4\t1");
        assertThat(file(results, "vcf")).content().contains("\tind4\tsource1\tsource2\tsource3\n");
        List<List<String>> sites = Files.readAllLines(file(results, "vcf")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.substring(line.indexOf("GT\t") + 3).split("[\t|]")))
                .toList();
        assertThat(sites)
                .hasSize(50)
                .allSatisfy(copies -> assertThat(copies).hasSize(14).contains("0", "1"));
        assertThat(Runs.value(Runs.rows(results, "replicates.csv").get(0), "segregating_sites"))
                .isEqualTo(sites.stream()
                                .filter(copies ->
                                        Set.copyOf(copies.subList(0, 8)).size() == 2)
                                .count()
                        / 50.0)
                .isLessThan(1);
    }

    @Test
    void lociGetNamesThatReadersKeepApart() {
        assertThat(new Sample(1, 1, 0, 4, List.of("a.1", "a 1", "POP", "chr1:5,6"), 0, 1, false).sanitisedLocusNames())
                .containsExactly("a_1", "a_1_2", "POP_3", "chr1_5_6");
    }

    @Test
    void aLocusWithMoreAllelesThanGenepopHoldsGivesAStatus() {
        Results results =
                Runs.run(folder, YAML, "mutation_rate=1", "source_sample_size=1000", "loci=1", "export=genepop");
        assertThat(results.summary().get(0).text("status")).startsWith("too many alleles to export");
        assertThat(file(results, "gen")).doesNotExist();
    }
}
