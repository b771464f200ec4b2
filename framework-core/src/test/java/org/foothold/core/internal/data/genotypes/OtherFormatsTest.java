package org.foothold.core.internal.data.genotypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.foothold.core.internal.data.genotypes.GenotypeSamples.genotypes;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherFormatsTest {
    private final GenotypeSamples files;

    OtherFormatsTest(@TempDir Path folder) {
        files = new GenotypeSamples(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2 14 2/A/B/1 1214 0101/2 1212 0102                            | FSTAT
            1 loci/1 populations/A/2 120 124/Pop1/2/a 120124/b 120120       | GENETIX
            f a 0 0 1 -9 A G C C/f b 0 0 2 -9 0 0 C T                       | PLINK
            f a 0 0 1 -9 AG CC/f b 0 0 2 -9 00 CT                           | PLINK
            # Stacks/f a 0 0 1 1 90 92/f b 0 0 2 2 90 90/g c 0 0 2 1 92 92  | PLINK
            FID IID PAT MAT SEX PHENOTYPE s1_A/f a 0 0 1 -9 2               | PLINK
            Voles <NM=1NF>/IND SEX POP A A/a F P1 0 2/b M P1 1 9            | DIYABC
            Voles <NM=1.0NF>/A <A>/B <M>/Pop/a, 120124 <[ACGT]>             | DIYABC
            """)
    void namesTheFormat(String lines, String format) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.read(lines.replace('/', '\n')))
                .withMessageStartingWith("data is in the format of " + format);
    }

    @Test
    void namesBinaryPlink() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.read(new byte[] {0x6c, 0x1b, 1, 0, -1}))
                .withMessageContaining("PLINK");
    }

    @Test
    void readsDiyabcThatIsGenepopToo() {
        assertThat(genotypes(files.read("Voles <NM=1NF>\nA <A>\nPop\na, 120124")))
                .containsExactly("120/124");
    }
}
