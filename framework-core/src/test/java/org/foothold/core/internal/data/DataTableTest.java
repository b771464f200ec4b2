package org.foothold.core.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.CountDistribution;
import org.foothold.core.InputException;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.Founders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them, read through the empirical distribution. */
class DataTableTest {
    private static final String CLEAN = "id,Sex,LRS\n1,F,3\n2,M,9\n3,F,0\n4,F,NA\n5,F,3\n";

    @TempDir
    Path folder;

    private Experiment read(String table, Charset charset, String parameters) throws IOException {
        Files.writeString(folder.resolve("données 1.txt"), table, charset);
        return Runs.read(folder, Runs.SMALL, "founders={model: empirical, file: données 1.txt, " + parameters + "}");
    }

    private Experiment read(String table) throws IOException {
        return read(table, UTF_8, "column: lrs, where: {SEX: F}");
    }

    private void assertClean(Experiment experiment) throws IOException {
        CountDistribution counts = ((Founders.Drawn) experiment.cells().get(0).founders())
                .distribution()
                .model();
        assertThat(IntStream.range(0, 5).mapToDouble(counts::probability))
                .containsExactly(1.0 / 3, 0.0, 0.0, 2.0 / 3, 0.0);
        assertThat(experiment.cells().get(0).stream()).isEqualTo(read(CLEAN).cells().get(0).stream());
    }

    @Test
    void reportsTheRowsAndTheirMoments() throws IOException {
        assertThat(read(CLEAN).notes())
                .containsExactly(
                        "données 1.txt, column lrs: 3 rows used, 1 skipped as blank or NA, 1 left out by 'where'. Mean 2.0000, variance 2.0000.");
    }

    static Stream<String> variants() {
        return Stream.of(
                CLEAN.replace(',', ';').replace(";3", ";3,0"),
                CLEAN.replace(',', '\t').replace("NA", ""),
                CLEAN.replace(",", "   ").replace("\n", " \n  "),
                CLEAN.replace(",", " , ").replace("3\n", "3.000\n"),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace("\"0\"", "\"0,0\""),
                CLEAN.replaceAll("([^,\n]+)", " \"$1\" "),
                CLEAN.replace("\n", ",,\r\n,,,,\r\n\r\n"),
                CLEAN.replace("\n", "\r").replace(",NA", "").strip(),
                CLEAN.replace("1,F", "\"one,\nor \"\"I\"\"\",F"),
                "\uFEFF" + CLEAN,
                "Sex and LRS of \"red squirrels\n\n" + CLEAN,
                "Sex and LRS\n" + CLEAN.replace(',', ' '),
                "sep=;\n" + CLEAN.replace(',', ';'));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void readsWhatMeansTheSame(String table) throws IOException {
        assertClean(read(table));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void readsEveryEncoding(String encoding) throws IOException {
        assertClean(read(CLEAN.replace("LRS", "Portée"), Charset.forName(encoding), "column: PORTÉE, where: {Sex: F}"));
    }

    @Test
    void readsOneColumnAndFrequencyTables() throws IOException {
        assertClean(read("LRS per female\nLRS\n3,0\n\n0\n3\n", UTF_8, "column: LRS"));
        assertClean(read("young,females\n0,100\n1,0\n3,150\n3,50\n", UTF_8, "column: young, weight: females"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            6,F,-1      | line 7: lrs is -1
            6,F,2.5     | line 7: lrs is 2.5
            Total,F,6   | line 7: the row 'Total' looks like a summary
            6,F,many    | line 7: lrs is 'many'
            6,F,3,5     | line 7: the row has 4 cells
            6,F,"1,000" | thousands separator
            6,F,"3      | quotes do not pair up
            """)
    void namesTheRowThatItCannotRead(String row, String message) {
        assertThatThrownBy(() -> read(CLEAN + row))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("données 1.txt", message);
    }

    @Test
    void namesAllBadRowsInOneGo() {
        assertThatThrownBy(() -> read(CLEAN + "6,F,-1\n7,F,x\n")).hasMessageContainingAll("line 7", "line 8");
    }

    @Test
    void whereMatchesAccentsInAnyFormAndNotesOtherCases() throws IOException {
        assertClean(read(CLEAN.replace("F", "fe\u0301e"), UTF_8, "column: LRS, where: {Sex: fée}"));
        assertThat(read(CLEAN + "6,f,9\n").notes()).last().asString().contains("'f' (line 7) were left out");
    }

    @Test
    void refusesTablesThatDoNotFitTheRequest() {
        assertThatThrownBy(() -> read(CLEAN.replace("LRS", "LSR2"))).hasMessageContaining("no column 'lrs'");
        assertThatThrownBy(() -> read(CLEAN.replace("id", "Lrs"))).hasMessageContaining("2 columns are called");
        assertThatThrownBy(() -> read(CLEAN.replace("F", "f")))
                .hasMessageContainingAll("leaves out all 5 rows", "letter cases");
        assertThatThrownBy(() -> read(CLEAN.replace(',', ' ') + "6 3\n")).hasMessageContaining("has 2 cells");
        assertThatThrownBy(() -> read("")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> read("PK\3\4\0\0")).hasMessageContaining("not a text file");
        assertThatThrownBy(
                        () -> Runs.read(folder, Runs.SMALL, "founders={model: empirical, file: gone.csv, column: n}"))
                .hasMessageContaining("no file");
    }
}
