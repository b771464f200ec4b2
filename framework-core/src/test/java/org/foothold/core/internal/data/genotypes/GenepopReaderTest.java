package org.foothold.core.internal.data.genotypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.foothold.core.internal.data.genotypes.GenotypeSamples.genotypes;

import java.nio.file.Path;
import java.util.List;
import org.foothold.api.GenotypeTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenepopReaderTest {
    private static final String VOLES = """
            Voles, 2019
            A
            B
            Pop
            n1, 1209 095102
            north, 0000 102102
            Pop
            south, 1212 102110
            """;

    private final GenotypeSamples files;

    GenepopReaderTest(@TempDir Path folder) {
        files = new GenotypeSamples(folder);
    }

    @Test
    void readsLociAllelesAndPopulations() {
        GenotypeTable table = files.read(VOLES);

        assertThat(table.loci()).containsExactly("A", "B");
        assertThat(table.alleles(1)).containsExactly("95", "102", "110");
        assertThat(table.populations()).containsExactly("north", "south");
        assertThat(table.sample(List.of("1")).individuals()).containsExactly("n1", "north");
        assertThat(table.sample(List.of("North")).alleleCounts(1)).containsExactly(1, 3, 0);
        assertThat(table.sample(List.of("south", "1")).alleleCounts(0)).containsExactly(1, 3);
        assertThat(files.notes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t\nA, B\nPOP\na ,1209 095102\nb,0000 102102\npop\nc, 1212 102110",
                "t\r\nA B\r\nPop\r\n, 1209\r\n 095102\r\n\r\n, NA 102102\r\nPop\r\n, 1212 102110\r\nPop\r\n",
                "\nA\nB\nPop north\na, 1209 095102\nb, 0 102102\nPop_2\nc, 1212 102110",
                "\n\nt\nPop1\nPop2\nPop\nPop1, 1209 095102\nPop1, 0000 102102\nPop\nPop, 1212 102110",
                "\"t, u\"\t\t\nA\tB\t\nPop  \t\t\n\"a,\"\t1209\t095102\nb\t,\t0000\t102102\t\n\t\t\nPop\t\t\nc,\t1212\t102110",
                "t,,\nA,,\nB,,\nPop,,\n\"a,\",1209,095102\nb,0000,102102\n,,\nPop,,\nc,1212,102110",
                "t;;\rA;;\rB;;\rPop;;\ra,;1209;95102\rb,;0;102102\rPop;;\rc,;1212;102110",
                "t\nA\nB\nPopulation 1\na, 1209 095102\nb, 0000 102102\nPOPULATION: 2\nc, 1212 102110",
                "t\nA\nB\nPop\nPop\na, 1209 095102\nb, 0000 102102\nPop east\nPop\nc, 1212 102110",
                "t\nA\nmtDNA\nB\nPop\na, 1209 01 095102\nb, 1200 02 102102\nPop\nc, 1212 01 102110"
            })
    void readsTheSameHoweverItWasSaved(String text) {
        GenotypeTable table = files.read(text);

        assertThat(genotypes(table, "1")).containsExactly("9/12 95/102", "- 102/102");
        assertThat(genotypes(table, "2")).containsExactly("12/12 102/110");
        assertThat(table.populations()).hasSize(2);
    }

    @Test
    void tellsWhatItMendedOrLeftOut() {
        assertThat(genotypes(files.read("t\nA,mt\nPop\na, 912 11\nb, 1200 12"))).containsExactly("9/12", "-");
        assertThat(files.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("zeros in front"),
                        note -> assertThat(note).contains("haploid", "'mt'"),
                        note -> assertThat(note).contains("one known allele", "line 5"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            t/A/B/Pop/a, 0101 0101/b, 0101        | line 6: 'b' has 1 genotypes
            A/B/Pop/a, 0101 0101                  | line 4: 'a' has 2 genotypes, but 1 loci
            t/A/Pop/a, 0101/b 0101                | line 5: this is neither
            t/A/B/Pop/a, 0101 0101/Pop2 0101 0101 | line 6: this is neither
            t/A/Pop/a, 01x1                       | line 4: '01x1' is no genotype
            t/A/Pop/a, 095095/b, 9595             | line 5: the genotype at 'A' has 4 digits, but that on line 4 has 6
            t/A/Pop/a, 095095/b, 95102            | line 5: the genotype at 'A' has 5 digits
            t/A/Pop/a, 100100/b, 10095            | line 5: a genotype has 5 digits
            t/A/Pop/a, 101/b, 102                 | line 4: the genotype at 'A' has 3 digits
            t/A/Pop/a, 1002/b, 2002               | line 5: a genotype such as 1001
            t/A/B/C/Pop/a, 101 912 1212/b, 102 1212 1212 | line 6: the genotype at 'A' has 3 digits
            t/A/Pop/a, 01/b, 02                   | has no diploid genotypes
            """)
    void refusesWhatCouldBeReadInTwoWays(String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.read(lines.replace('/', '\n')))
                .withMessageContaining(message);
    }

    @Test
    void leavesOutAHaploidLocusOfThreeDigits() {
        assertThat(genotypes(files.read("t\nA\nmt\nPop\na, 120124 101\nb, 120120 102")))
                .containsExactly("120/124", "120/120");
        assertThat(files.notes()).singleElement().asString().contains("haploid", "'mt'");
        assertThat(genotypes(files.read("t\nmt\nA\nPop\na, 101 1214\nb, 102 1212")))
                .containsExactly("12/14", "12/12");
    }

    @Test
    void notesAnEmptyPopulationAndNamesThatDifferInLetterCase() {
        assertThat(files.read("t\nA\nPop north\na, 0101\nPop east\nPop North\nb, 0102")
                        .populations())
                .containsExactly("north", "North");
        assertThat(files.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("line 6", "no individuals"),
                        note -> assertThat(note).contains("'north' (line 4)", "'North' (line 7)", "letter case"));
    }

    @Test
    void refusesAnUnknownOrRepeatedPopulation() {
        GenotypeTable table = files.read(VOLES);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.sample(List.of("3")))
                .withMessageContainingAll("no population '3'", "1 to 2", "'south'");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.sample(List.of("1", "north")))
                .withMessageContaining("twice");
    }

    @Test
    void takesNoIndividualsNumberForThatOfItsPopulation() {
        GenotypeTable table = files.read("t\nA\nPop\n1, 0101\n2, 0101\nPop\n3, 0202\n4, 0202");

        assertThat(genotypes(table, "2")).containsExactly("2/2", "2/2");
    }
}
