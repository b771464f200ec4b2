package org.foothold.core.internal.data.genotypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.foothold.core.internal.data.genotypes.GenotypeSamples.genotypes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.foothold.api.GenotypeTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenalexReaderTest {
    private static final String VOLES =
            "2,3,2,2,1/Voles,,,north,south/Sample,Pop,A,,B,/a,north,120,122,95,95/b,north,0,0,99,95/c,south,120,120,99,99";

    private final GenotypeSamples files;

    GenalexReaderTest(@TempDir Path folder) {
        files = new GenotypeSamples(folder);
    }

    private static void assertVoles(GenotypeTable table) {
        assertThat(table.loci()).containsExactly("A", "B");
        assertThat(table.populations()).containsExactly("north", "south");
        assertThat(genotypes(table, "north")).containsExactly("120/122 95/95", "- 95/99");
        assertThat(genotypes(table, "south")).containsExactly("120/120 99/99");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                VOLES,
                "sep=,/" + VOLES,
                "Voles of 2019,,,//typed by AB/" + VOLES,
                "2;3;2;2;1;;;;/;;;;/No;Site;A;;B;;;X;Y/vole a;north;120;122;95;95;;1,5;2/b;north;-1;;99;95;;1;2/c;south;120;120;99;99;;3;4",
                "2\t3\t2\t2\t1\t1\t3/Voles\t\t\tnorth\tsouth\t\tcoast/Ind\tPop\tA.1\tA.2\tB.1\tB.2/a\t\t120\t122\t95\t95/b\t\tNA\tNA\t99\t95/c\t\t120\t120\t99\t99",
                "\"2\",\"3\",\"2\"/Voles/Ind,Pop,A, ,B, /\"a, young\",north,120,122,95,95/c,south,120,120,99,99/b,north,0,0,99,95"
            })
    void readsText(String lines) {
        assertVoles(files.read(lines.replace('/', '\n')));
    }

    @Test
    void aFirstIndividualWhoseNumbersAddUpIsNoRowOfCounts() {
        assertThat(genotypes(files.read("1 1 1 1\n1 1 2 1\n2 1 1 2\n2 1 1 1"))).containsExactly("1/2 1/1", "1/1 1/2");
    }

    @Test
    void notesAnAlleleThatLooksLikeACodeForMissing() {
        files.read(VOLES.replace("0,0,99", "999,999,99").replace('/', '\n'));

        assertThat(files.notes()).singleElement().asString().contains("999 was read as an allele", "'A'");
    }

    @Test
    void readsAWorkbook() throws IOException {
        assertVoles(files.read(workbook(VOLES)));
        assertThat(files.notes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2,3,2,2,1       | 2,4,2,2,2        | line 1: GenAlEx's first row counts 4 individuals, but there are only 3
            2,3,2,2,1       | 2,2,2,2,1        | line 6: GenAlEx's first row counts 2 individuals
            2,3,2,2,1       | 3,3,2,2,1        | line 3: GenAlEx's first row counts 3 loci
            b,north         | b,North          | 1 of 'North' from line 5
            A,,B,           | A,B              | Haploid, binary and polyploid
            A,,B,           | A,,,,B,,,        | Haploid, binary and polyploid
            0,0,99,95       | 0,0,99           | line 5: the row has 5 cells
            120,122         | 120,12x          | line 4: '12x' is no allele
            """)
    void refusesAFileThatContradictsItself(String part, String changed, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> files.read(VOLES.replace(part, changed).replace('/', '\n')))
                .withMessageContaining(message);
    }

    static byte[] workbook(String lines) throws IOException {
        StringBuilder rows = new StringBuilder();
        int line = 0;
        for (String row : lines.split("/", -1)) {
            rows.append("<row r='").append(++line).append("'>");
            char column = 'A';
            for (String cell : row.split(",", -1)) {
                rows.append("<c r='" + column++ + line + "'")
                        .append(
                                cell.matches("\\d*")
                                        ? "><v>" + cell + "</v></c>"
                                        : " t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            rows.append("</row>");
        }
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='Data' sheetId='1' r:id='r1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='r1' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
