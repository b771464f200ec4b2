package org.foothold.core.internal.data.genotypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.foothold.core.internal.data.genotypes.GenotypeSamples.genotypes;

import com.google.common.primitives.Bytes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.foothold.api.GenotypeTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VcfReaderTest {
    private static final String HEADER =
            "##fileformat=VCFv4.2\n#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT a b c\n".replace(' ', '\t');
    private static final String VOLES = HEADER + """
            1 10 rs1 A C . PASS . GT:DP 1/0:9 ./.:0 1|1:7
            1 20 . G T,GA,C 50 . DP=3 GT 3/2 |2|2 .
            """.replace(' ', '\t');
    private static final List<String> GENOTYPES = List.of("A/C GA/C", "- GA/GA", "C/C -");

    private final GenotypeSamples files;

    VcfReaderTest(@TempDir Path folder) {
        files = new GenotypeSamples(folder);
    }

    @Test
    void readsCallsAndKeepsOnlyAllelesThatOccur() {
        GenotypeTable table = files.read(VOLES);

        assertThat(table.loci()).containsExactly("rs1", "1:20");
        assertThat(table.alleles(1)).containsExactly("GA", "C");
        assertThat(genotypes(table, "1")).isEqualTo(GENOTYPES);
        assertThat(files.notes()).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.sample(List.of("north")))
                .withMessageContaining("population_table");
    }

    @Test
    void readsWhatAnEditorOrASpreadsheetSaved() {
        assertThat(genotypes(files.read(VOLES.replace('\t', ' ')))).isEqualTo(GENOTYPES);
        String saved = "\uFEFF" + VOLES.replace("T,GA,C", "\"T,GA,C\"").replace("\n", "\t\t\r\n");
        assertThat(genotypes(files.read(saved.getBytes(StandardCharsets.UTF_16LE))))
                .isEqualTo(GENOTYPES);
        assertThat(files.read(VOLES.replace("\tb\t", "\tBjörn\t").getBytes(StandardCharsets.ISO_8859_1))
                        .sample(List.of())
                        .individuals())
                .contains("Björn");
        assertThat(files.notes()).singleElement().asString().contains("line 2", "Windows-1252");
    }

    @Test
    void unpacksAllMembersOfAGzipAndRefusesOneThatIsCutShort() throws IOException {
        byte[] text = VOLES.getBytes(StandardCharsets.UTF_8);
        byte[] packed = Bytes.concat(
                GenotypeSamples.gzip(Arrays.copyOf(text, 90)),
                GenotypeSamples.gzip(Arrays.copyOfRange(text, 90, text.length)));
        byte[] bgzipEnd = HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");

        assertThat(genotypes(files.read(packed))).isEqualTo(GENOTYPES);
        assertThat(genotypes(files.read(Bytes.concat(bgzipEnd, packed, bgzipEnd))))
                .isEqualTo(GENOTYPES);
        for (byte[] cut : List.of(Arrays.copyOf(packed, packed.length - 12), Bytes.concat(bgzipEnd, packed))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> files.read(cut))
                    .withMessageContaining("cut short");
        }
    }

    @Test
    void leavesOutFailedAndHaploidSitesWithANote() {
        GenotypeTable table = files.read(VOLES + """
                1 30 . A C . LowQual . GT 0/0 0/1 1/1
                X 40 . A C . PASS . GT 0/0 1 1/1
                1 50 . A C . PASS . DP:GT 3:0/1 2:./1 1
                """.replace(' ', '\t'));

        assertThat(genotypes(table)).containsExactly("A/C GA/C A/C", "- GA/GA -", "C/C - -");
        assertThat(files.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("FILTER", "line 5"),
                        note -> assertThat(note).contains("haploid", "line 6"),
                        note -> assertThat(note).contains("one known allele", "line 7"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0/0 0/2 0/0     ; line 3: '0/2' calls an allele that the site lacks
            0/0 01-Jan 0/0  ; line 3: '01-Jan' is no call
            0/0 0/ 0/0      ; line 3: '0/' is no call
            0/0 0/0/1 0/0   ; line 3: '0/0/1' has more than two alleles
            0/0 0/1         ; line 3: the site has only 11 columns
            0/0 0/1 0/0 0/0 ; line 3: the site has more columns
            0 1 0           ; has only sites that have haploid calls
            """)
    void refusesABadSite(String calls, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.read(HEADER + ("1 1 . A C . . . GT " + calls).replace(' ', '\t')))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "c\tsouth\na\tnorth\nb\tnorth\n",
                "c\tsouth\na\tnorth\teast\nb\tnorth\teast",
                "# Stacks\nc\tsouth\twest\na\tnorth\nb\tnorth",
                "c south east\na north east\nb north west",
                "Voles of 2019\n\nsex;Population;vole\nF;south;c\nM;north;a\nF;north;b\nF;north;b\n;;\n",
                "\"site\",\"id\"\n\"south\",\"c\"\n\"north\",\"a\"\n\"north\",\"b\""
            })
    void takesPopulationsFromATableInItsOrder(String populations) {
        GenotypeTable table = files.read(VOLES, populations);

        assertThat(table.populations()).containsExactly("south", "north");
        assertThat(genotypes(table, "2")).isEqualTo(GENOTYPES.subList(0, 2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            C   ; GT:DP:GQ 0/1:9:40 0/0:0:0 0/0      ; have no reads
            C   ; DP:GT .:0/1 0:1/1 3:0/0            ; have no reads
            C   ; GT:AD 0/1:0,4 0/0:0,0 0/0:10,0     ; have no reads
            C   ; GT:AD:DP 0/1:.:. 0/0:0,0:. 0/0:5,0 ; have no reads
            C   ; GT:FT 0/1:PASS 0/0:lowDP 0/0:.     ; failed their own filter
            C,* ; GT 0/1 0/2 0/0                     ; have the allele *
            *,C ; GT 0/2 1|1 0/0                     ; have the allele *
            """)
    void aCallWithoutSupportIsMissingAndCounted(String alt, String calls, String reason) {
        String site = ("1 1 . A " + alt + " . . . " + calls + "\n").replace(' ', '\t');
        GenotypeTable table = files.read(HEADER + site + site);

        assertThat(genotypes(table)).containsExactly("A/C A/C", "- -", "A/A A/A");
        assertThat(table.alleles(0)).containsExactly("A", "C");
        assertThat(files.notes()).singleElement().asString().contains(reason, "2 in all, first on line 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", ".", "#N/A", "NaN", "<NA>", "?", "-"})
    void anIndividualWhosePopulationIsMissingIsLeftOut(String missing) {
        GenotypeTable table = files.read(VOLES, "id,population\na," + missing + "\nb,north\nc,north");

        assertThat(table.populations()).containsExactly("north");
        assertThat(table.sample(List.of()).individuals()).containsExactly("b", "c");
        assertThat(files.notes()).singleElement().asString().contains("left out", "1 in all", "line 2");
    }

    @Test
    void notesAPopulationThatIsNaInOtherLetters() {
        assertThat(files.read(VOLES, "a,north\nb,north\nc,na").populations()).containsExactly("north", "na");
        assertThat(files.notes()).singleElement().asString().contains("'na' (line 3) was read as a population");
    }

    @Test
    void notesPopulationsThatDifferOnlyInLetterCase() {
        assertThat(files.read(VOLES, "a,north\nb,south\nc,North").populations()).hasSize(3);
        assertThat(files.notes()).singleElement().asString().contains("'north' (line 1)", "'North' (line 3)");
    }

    @Test
    void aFirstRowWhoseIndividualIsNotInTheFileIsNoHeader() {
        assertThat(files.read(VOLES, "gone,north\nc,south\na,north\nb,north").populations())
                .containsExactly("north", "south");
        assertThat(files.notes()).singleElement().asString().contains("are not in", "gone");
    }

    @Test
    void saysWhoIsInOnlyOneOfTheTwoFiles() {
        assertThat(files.read(VOLES, "a,north\nB,north\nc,south")
                        .sample(List.of())
                        .individuals())
                .containsExactly("a", "c");
        assertThat(files.notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("left out", "'b'"),
                        note -> assertThat(note).contains("not in data", "'B'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a,north/b,north/a,south   | line 3: 'a' has another population on line 1
            a,north/b,/c,south        | line 2: 'b' has no population
            id,sex,site/a,F,north     | line 1: it is not clear which column
            x,north/y,south           | names no individual of data, such as 'a'
            """)
    void refusesADoubtfulTableOfPopulations(String lines, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.read(VOLES, lines.replace('/', '\n')))
                .withMessageContaining(message);
    }
}
