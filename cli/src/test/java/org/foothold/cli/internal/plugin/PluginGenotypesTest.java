package org.foothold.cli.internal.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.cli.internal.Outcome;
import org.foothold.core.internal.support.Checksum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a model gets with a file of genotypes, without doing anything for it. */
class PluginGenotypesTest {
    private static final String VCF = """
            #CHROM POS ID REF ALT QUAL FILTER INFO FORMAT a b c
            1 10 . A C . . . GT 0/1 0/0 1/1
            1 20 . A C . . . GT 0/1 ./. ./.
            """;

    @TempDir
    Path folder;

    @Test
    void theFileIsDescribedAndRecordedAndItsNameMovesNoRandomNumber() throws IOException {
        String jar = new PluginJar(folder).model("vole", """
                (@Param(doc = "Genotypes") GenotypeTable file, @Param(doc = "Source") java.util.List<String> populations)
                        implements PopulationDynamics {
                    public double expectedSize(double size) {
                        return Math.min(100, size * 0.6 * file.sample(populations).individuals().size());
                    }
                }""").pack("voles.jar").toString();
        Files.writeString(folder.resolve("map.txt"), "a north\nb north\nc south\n");
        String first = experiment("one.vcf", "[north]");
        String second = experiment("two.vcf", "1");

        Outcome outcome = Outcome.foothold("validate", first, "--plugins", jar);
        // In the north, 3 of 6 pairs of copies differ at the first locus, and the only pair at the second.
        assertThat(outcome.out().replaceAll(" +", " "))
                .as(outcome.err())
                .contains(
                        "Genotypes: one.vcf",
                        "1 north 2 2 25.0% 4 0.75000",
                        "2 south 1 1 50.0% 1 0.00000",
                        "all 3 2 33.3% 4 0.80000");

        for (String file : List.of(first, second)) {
            assertThat(Outcome.foothold("run", file, "--plugins", jar, "--out", file + ".out")
                            .status())
                    .isZero();
        }
        assertThat(Path.of(first + ".out", "summary.csv"))
                .hasSameTextualContentAs(Path.of(second + ".out", "summary.csv"));
        assertThat(Path.of(first + ".out", "run.json"))
                .content()
                .contains(
                        Checksum.of("", folder.resolve("one.vcf")).sha256(),
                        Checksum.of("", folder.resolve("map.txt")).sha256());
    }

    private String experiment(String file, String populations) throws IOException {
        Files.writeString(folder.resolve(file), VCF);
        return Files.writeString(folder.resolve(file + ".yaml"), """
                seed: 1
                replicates: 20
                source_size: 1000
                founders: 8
                target_size: 20
                dynamics: {model: vole, file: %s, population_table: map.txt, populations: %s}
                """.formatted(file, populations))
                .toString();
    }
}
