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

class StructureReaderTest {
    private final GenotypeSamples files;

    StructureReaderTest(@TempDir Path folder) {
        files = new GenotypeSamples(folder);
    }

    private GenotypeTable read(String lines) {
        return files.read(lines.replace('/', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A B/a 1 120 95/a 1 122 95/b 1 -9 99/b 1 -9 95/c 2 120 99/c 2 120 99",
                "a\t1\t1\t120\t95/a\t1\t1\t122\t95/b\t1\t1\t-9\t99/b\t1\t1\t-9\t95/c\t2\t1\t120\t99/c\t2\t1\t120\t99/",
                "a north 120 95/a north 122 95/b north 0 99/b north 0 95/c south 120 99/c south 120 99",
                "A B/-1 0.5/a 1 120 122 95 95/b 1 -9 -9 99 95/c 2 120 120 99 99",
                "a 1 0 120 122 95 95/b 1 0 NA NA 99 95/c 2 1 120 120 99 99",
                "sep=;/ID;Pop;A;;B;/a;1;120;122;95;95/b;1;-9;-9;99;95/c;2;120;120;99;99",
                "ID,Pop,A,,B,/a,1,120,122,95,95/b,1,-9,-9,99,95/c,2,120,120,99,99/,,,,,",
                "\"pop\" \"A.1\" \"A.2\" \"B.1\" \"B.2\"/\"a\" 1 120 122 95 95/\"b\" 1 -1 -1 99 95/\"c\" 2 120 120 99 99",
                "Pop;Ind;A;B/1;a;120;95/1;a;122;95/1;b;-9;99/1;b;-9;95/2;c;120;99/2;c;120;99",
                "vole pond A B/a 1 120 95/a 1 122 95/b 1 -9 99/b 1 -9 95/c 2 120 99/c 2 120 99"
            })
    void readsTheSameInEveryLayout(String lines) {
        GenotypeTable table = read(lines);

        assertThat(genotypes(table, "1")).containsExactly("120/122 95/95", "- 95/99");
        assertThat(genotypes(table, "2")).containsExactly("120/120 99/99");
        assertThat(table.sample(List.of()).individuals()).containsExactly("a", "b", "c");
        assertThat(table.loci()).isEqualTo(lines.contains("B") ? List.of("A", "B") : List.of("1", "2"));
    }

    /** Each file allows two readings. The line that the refusal offers must give the genotypes and populations. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A B/a 1 120 95/a 1 122 95/b 1 999 99/b 1 999 95/c 2 120 99/c 2 120 99 | {alleles: two-rows, first_column: 3, population_column: 2, missing: 999}
            a 1 2016 120 95/a 1 2016 122 95/b 1 2017 -9 99/b 1 2017 -9 95/c 2 2016 120 99/c 2 2016 120 99 | {alleles: two-rows, first_column: 4, population_column: 2}
            a 1 120 95 2016/a 1 122 95 2016/b 1 -9 99 2017/b 1 -9 95 2017/c 2 120 99 2016/c 2 120 99 2016 | {alleles: two-rows, first_column: 3, last_column: 4, population_column: 2}
            ID Pop Born A B/a 1 2016 120 95/a 1 2016 122 95/b 1 2017 -9 99/b 1 2017 -9 95/c 2 2016 120 99/c 2 2016 120 99 | {alleles: two-rows, first_column: 4, population_column: 2}
            A B/a 1 120 122 95 95 2016/b 1 -9 -9 99 95 2017/c 2 120 120 99 99 2016 | {alleles: two-columns, first_column: 3, last_column: 6, population_column: 2}
            a 1 120122 095095/b 1 000000 099095/c 2 120120 099099 | {alleles: one-column, first_column: 3, population_column: 2}
            A B/a 1 120 95/a 1 122 95/b 1 ? 99/b 1 ? 95/c 2 120 99/c 2 120 99 | {alleles: two-rows, first_column: 3, population_column: 2, missing: '?'}
            a 1 120 122 95 95/b 1 * * 99 95/c 2 120 120 99 99 | {alleles: two-columns, first_column: 3, population_column: 2, missing: '*'}
            A B/a 1 120 95 F/a 1 122 95 F/b 1 -9 99 M/b 1 -9 95 M/c 2 120 99 F/c 2 120 99 F | {alleles: two-rows, first_column: 3, last_column: 4, population_column: 2}
            a 1 120 122 95 95 52.1 3.5/b 1 -9 -9 99 95 52.2 3.5/c 2 120 120 99 99 52.3 3.6 | {alleles: two-columns, first_column: 3, last_column: 6, population_column: 2}
            A B/a F 1 120 122 95 95/b M 1 -9 -9 99 95/c F 2 120 120 99 99 | {alleles: two-columns, first_column: 4, population_column: 3}
            a 1 120:122 95:95/b 1 0:0 99:95/c 2 120:120 99:99 | {alleles: one-column, first_column: 3, population_column: 2}
            1 120 95/1 122 95/1 -9 99/1 -9 95/2 120 99/2 120 99 | {alleles: two-rows, first_column: 2, name_column: 0, population_column: 1}
            """)
    void offersTheLineThatReadsADoubtfulFile(String lines, String layout) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(lines))
                .withMessageContaining("\n  layout: " + layout + "\n");

        GenotypeTable table = files.readWithLayout(lines.replace('/', '\n'), layout);

        assertThat(genotypes(table, "1")).containsExactly("120/122 95/95", "- 95/99");
        assertThat(genotypes(table, "2")).containsExactly("120/120 99/99");
        assertThat(files.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A B~a 1 120 95~a 1 122 95~b 1 ? 99~b 1 - 95~c 2 120 99~c 2 120 99 | {missing: ['?', '-']}
            a_1 1 120 95~a_2 1 122 95~b_1 1 -9 99~b_2 1 -9 95~c_1 2 120 99~c_2 2 120 99 | {alleles: two-rows, first_column: 3}
            ID Pop A B~a 1 120/122 95/95~b 1 NA 99/95~c 2 120/120 99/99 | {alleles: one-column, first_column: 3}
            A B~0 0~120 122 95 95 1 a~-9 -9 99 95 1 b~120 120 99 99 2 c | {first_line: 3, alleles: two-columns, first_column: 1, last_column: 4, name_column: 6, population_column: 5}
            """)
    void readsAStatedLayout(String lines, String layout) {
        GenotypeTable table = files.readWithLayout(lines.replace('~', '\n'), layout);

        assertThat(genotypes(table, "1")).containsExactly("120/122 95/95", "- 95/99");
        assertThat(genotypes(table, "2")).containsExactly("120/120 99/99");
    }

    @Test
    void genotypesOfTwoDigitsAreNotPairedIntoLoci() {
        String text = "a 1 11 12 22 22\nb 1 12 12 11 12\nc 1 22 11 12 11";

        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.read(text))
                .withMessageContaining("alleles: one-column, first_column: 3");
        assertThat(genotypes(files.readWithLayout(text, "{alleles: one-column, first_column: 3}")))
                .containsExactly("1/1 1/2 2/2 2/2", "1/2 1/2 1/1 1/2", "2/2 1/1 1/2 1/1");
    }

    @Test
    void offersOneColumnForSmallAllelesOfThreeDigits() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("a 1 001002 003003/b 1 002002 001003/c 1 001001 003003"))
                .withMessageContaining("alleles: one-column, first_column: 3");
    }

    @Test
    void aStatedCodeForMissingMakesAllOthersAlleles() {
        assertThat(genotypes(files.readWithLayout("A\na 1 0 0\nb 1 999 999\nc 1 1 2", "{missing: -9}")))
                .containsExactly("0/0", "999/999", "1/2");
    }

    @Test
    void aLoneColumnThatRepeatsItsValuesHoldsPopulations() {
        GenotypeTable table = read("A/1 1/1 2/1 2/1 2/1 1/1 1/2 3/2 1/2 3/2 3/2 2/2 3");

        assertThat(genotypes(table, "2")).containsExactly("1/3", "3/3", "2/3");
        assertThat(files.notes()).singleElement().asString().contains("populations in column 1");
    }

    @Test
    void lociAndIndividualsMayBothBeNumbered() {
        assertThat(genotypes(read("1 2/1 1 120 95/1 1 122 95/2 1 120 99/2 1 120 95")))
                .containsExactly("120/122 95/95", "120/120 95/99");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a 1 1 2/b 1 1 2/b 1 2 2/c 1 1 1 | {alleles: two-rows, first_column: 3}    | line 2: the 4 rows of 4 entries do not fit the 'layout'
            a 1 1 2 2/b 1 1 2 1             | {alleles: two-columns, first_column: 3} | do not fit the 'layout'
            A B/a 1 1 2/b 1 1 2             | {alleles: two-columns, first_column: 3} | the 2 loci that are named
            a 1 1 2/b 1 1 2                 | {last_column: 9}                        | do not fit the 'layout'
            a 1 1 2/b 1 1 2                 | {first_column: 3, population_column: 3} | do not fit the 'layout'
            a 1 1 2/b 1 1 2                 | {first_line: 3}                         | no individual on line 3
            a 1 1 2/b 1 0 2                 | {alleles: one-column, first_column: 3}  | '1' is no genotype
            a 1 1/a 1 2/a 1 2/a 1 1/b 1 1/b 1 2/b 1 2/b 1 2 | {alleles: two-rows, first_column: 3, name_column: 1} | polyploid
            t/A/Pop/a, 0101                 | {missing: 99}                           | Remove the key 'layout'
            """)
    void refusesALayoutThatTheFileContradicts(String lines, String layout, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.readWithLayout(lines.replace('/', '\n'), layout))
                .withMessageContaining(message);
    }

    @Test
    void saysHowItReadAFileWithoutNames() {
        read("a 1 1 120/a 1 1 122");

        assertThat(files.notes())
                .singleElement()
                .asString()
                .contains("two rows", "populations in column 2", "from column 4");
    }

    @Test
    void tellsZeroAsAnAlleleFromZeroAsMissing() {
        assertThat(genotypes(read(
                        "# Stacks v2.41; Structure v2.3; May 05, 2019/\t\t2_32\t2_70/a n 0 1/a n 0 3/b n 2 1/b n 4 1")))
                .containsExactly("- 1/3", "2/4 1/1");
        assertThat(files.notes()).containsExactly("data: 0 was read as a missing allele.");
        assertThat(genotypes(read("A B/a 1 0 0 0 1/b 1 1 1 0 0"))).containsExactly("0/0 0/1", "1/1 0/0");
        assertThat(genotypes(read("a 0 -9/a 3 -9/b 0 2/b 0 2"))).containsExactly("0/3 -", "0/0 2/2");
    }

    @Test
    void populationsThatTheFileNumbersKeepTheirNumbers() {
        GenotypeTable table = read("A/a 3 1 1/b 0 2 2/c 1 3 3");

        assertThat(genotypes(table, "1")).containsExactly("3/3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.sample(List.of("2")))
                .withMessageContaining("one of '3', '0', '1'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a 1 1 1/a 1 1 2/b 2 1 1/b 2 1 1                | line 1: it is not clear
            a 1 1 1/a 1 1 2/b 2 2 1/b 2 2 1                | line 1: it is not clear
            a 1 2 1 1/b 2 2 1 2/c 1 1 2 2                  | line 1: it is not clear
            a_1 1 120 95/a_2 1 122 95/b_1 1 120 99/b_2 1 120 99 | line 1: it is not clear
            a 1 120 95/a 1 122 95/b 1 120 99               | line 1: the 3 rows of 4 entries do not fit
            A B/a 1 120 95/a 1 122 95/b 1 120 99/b 2 120 99 | line 5: the 4 rows of 4 entries do not fit the 2 loci
            A B/a 1 120 95/a 1 122/b 1 120 99/b 1 120 99   | line 3: the row has 3 entries
            a 1 120/a 1 122 95/b 1 120 99/b 1 120 99 | line 1: the row has 3 entries
            A B/a 1 120 95/a 1 12o 95                      | line 3: '12o' is no allele
            A/a 1 0 0/b 1 1 1                              | line 2: 0 may be an allele
            A/a 1 0 0/b 1 0 7/c 1 5 7                      | line 2: 0 may be an allele
            A/a 1 1/a 1 2/a 1 2/a 1 1/b 1 1/b 1 2/b 1 2/b 1 2 | polyploid
            A/a 1/a 2/a 2/a 1/b 1/b 2/b 2/b 2              | polyploid
            A/1 1/1 2/1 2/1 1/1 3/1 2/1 2/1 1/2 1/2 2/2 2/2 3/2 1/2 1/2 2/2 3 | polyploid
            A/a 310 1 2/b 95 1 1/c 402 2 2/d 77 1 2/e 120 1 1/f 95 2 1 | column 2 may hold populations
            A B C/a 1 1 2 -9 -9 1 1 2/b 1 2 2 1 2 -9 -9 1/c 1 -9 -9 1 1 2 1 2 | column 9 may hold a locus
            A/a 1 1/a 1 2/a 1 2/b 1 1/b 1 2/b 1 2          | olyploid
            A B/a 1 90 90 92 94 70 70 72 72/b 1 92 94 94 94 70 72 72 72/c 1 90 92 92 94 70 70 70 72 | four columns
            site,name/north,Anna/south,Ben                 | this is not GENEPOP
            """)
    void refusesWhatCouldBeReadInTwoWays(String lines, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(lines)).withMessageContaining(message);
    }
}
