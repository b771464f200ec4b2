package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.foothold.core.internal.engine.SharedPedigree;
import org.foothold.core.internal.model.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which keys go with markers and a sample of the source, and what follows from them. */
class MarkerInputTest {
    private static final String MICROSATELLITES = "markers={model: microsatellite, mutation_rate: 1e-3}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            markers=snp; mutation_rate=1e-4                      | cannot be used with markers
            markers=snps                                         | Did you mean 'snp'
            export=genepop                                       | genepop holds genotypes. Add markers
            MICROSATELLITES; export=vcf                          | vcf holds sites, which these markers do not have
            MICROSATELLITES; source_size=1e9; loci=100           | theta times loci has a limit
            markers=snp; source_sample_size=1001                 | larger than source_size (1000)
            mutation_rate=1e-6; export=structure; loci=1e5; source_sample_size=7 | sample size (11) times the loci (100,000) has a limit of 1,000,000
            markers=snp; export=structure; loci=1e5; source_sample_size=99 | has a limit of 10,000,000
            markers=snp; source_sample_size=900; rescale=effective-size; offspring=poisson-poisson | larger than the rescaled source
            """)
    void isRefused(String assignments, String message) {
        assertThatThrownBy(() -> Runs.experiment(
                                folder,
                                Runs.SMALL,
                                assignments
                                        .replace("MICROSATELLITES", MICROSATELLITES)
                                        .split("; "))
                        .validate())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void withoutASourceTheColumnsAreEmptyAndANoteSaysWhy() {
        String yaml = Runs.SMALL.replace("source_size: 1000", "source_sample_size: 3");
        assertThat(Runs.experiment(folder, yaml, MICROSATELLITES).validate())
                .contains("markers has no effect", "source_sample_size has no effect");
        assertThat(Runs.run(folder, yaml, MICROSATELLITES).summary().get(0).number("heterozygosity"))
                .isEmpty();
        assertThatThrownBy(() -> Runs.run(folder, yaml, MICROSATELLITES, "export=genepop"))
                .hasMessageContaining("Add its source_size");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            markers=snp; export=[newick, GENEPOP]                            | true
            markers=snp; export=vcf; genealogy=family-aware                  | true
            mutation_rate=1e-4; export=structure                             | true
            mutation_rate=1e-4; export=vcf                                   | false
            markers=snp; export=[newick, ms]                                 | false
            markers=snp; export=genepop; export_replicates=0                 | false
            markers=snp; export=genepop; genealogy.shared_pedigree=false     | false
            markers=snp; export=genepop; genealogy=wright-fisher             | false
            """)
    void genotypesAreExportedThroughOnePedigree(String assignments, boolean shared) throws IOException {
        Cell cell =
                Runs.read(folder, Runs.SMALL, assignments.split("; ")).cells().get(0);
        assertThat(SharedPedigree.isInExports(cell)).isEqualTo(shared);
    }

    @Test
    void aPlanIgnoresMarkers() {
        Goals goals = Goals.none().success(0.5);
        assertThat(Runs.experiment(folder, Runs.SMALL, "markers=snp", "source_sample_size=3", "per_replicate=true")
                        .plan(goals)
                        .rows())
                .hasToString(
                        Runs.experiment(folder, Runs.SMALL).plan(goals).rows().toString());
    }
}
