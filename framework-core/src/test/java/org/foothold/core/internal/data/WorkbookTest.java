package org.foothold.core.internal.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.foothold.core.InputException;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks, written here as XML so that they can hold what no well-behaved program would save. */
class WorkbookTest {
    private static final String OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String CLEAN = "sex|lrs/F|3/M|9/F|0/F|3";

    @TempDir
    Path folder;

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private String calculation = "";
    private String relationships = OFFICE;
    private int paddingMegabytes;

    /** Returns a sheet's XML. A slash ends a row, and a bar a cell. A cell that has a > is the inside of its tag. */
    private static String sheet(String rows) {
        StringBuilder xml = new StringBuilder("<sheetData>");
        int line = 0;
        for (String row : rows.split("(?<![<V])/", -1)) {
            xml.append("<row r='").append(++line).append("'>");
            char column = 'A';
            for (String cell : row.split("\\|", -1)) {
                String inside = cell.contains(">")
                        ? cell
                        : cell.matches("[\\d.]*")
                                ? "><v>" + cell + "</v>"
                                : "t='inlineStr'><is><t>" + cell + "</t></is>";
                xml.append("<c r='" + column++ + line + "' " + inside + "</c>");
            }
            xml.append("</row>");
        }
        return xml + "</sheetData>";
    }

    private void write() throws IOException {
        StringBuilder list = new StringBuilder();
        StringBuilder relations = new StringBuilder();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("b.xlsx")))) {
            int id = 0;
            for (Map.Entry<String, String> sheet : sheets.entrySet()) {
                String part = "worksheets/sheet" + ++id + ".xml";
                list.append("<sheet name='" + sheet.getKey() + "' sheetId='" + id + "' r:id='r" + id + "'/>");
                relations.append("<Relationship Id='r" + id + "' Target='" + part + "'/>");
                put(zip, "xl/" + part, "<worksheet>" + sheet.getValue() + "</worksheet>");
            }
            put(
                    zip,
                    "[Content_Types].xml",
                    "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE
                            + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + TYPE
                            + "styles+xml'/></Types>");
            put(
                    zip,
                    "xl/workbook.xml",
                    "<workbook xmlns:r='" + relationships + "'><sheets>" + list + "</sheets>" + calculation
                            + "</workbook>");
            put(zip, "xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
            put(zip, "xl/styles.xml", """
                    <styleSheet><numFmts><numFmt numFmtId='164' formatCode='d\\-mmm'/>
                    <numFmt numFmtId='165' formatCode='[Red]0 "days"'/></numFmts>
                    <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs>
                    </styleSheet>""");
            put(zip, "xl/SharedStrings.xml", """
                    <sst><si><t/></si><si><r><t>l</t></r><r><rPr><b/></rPr><t>r_x0073_</t></r><rPh><t>guide</t></rPh></si>
                    <si><t>F</t></si></sst>""");
            zip.putNextEntry(new ZipEntry("padding"));
            for (int i = 0; i < paddingMegabytes; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(xml.getBytes(UTF_8));
    }

    private Experiment read(String file, String more) throws IOException {
        return Runs.read(
                folder,
                Runs.SMALL,
                "founders={model: empirical, file: " + file + ", column: lrs, where: {sex: F}" + more + "}");
    }

    private Experiment read(String more) throws IOException {
        write();
        return read("b.xlsx", more);
    }

    private void assertRefused(String more, String... message) {
        assertThatThrownBy(() -> read(more)).isInstanceOf(InputException.class).hasMessageContainingAll(message);
    }

    @ParameterizedTest
    @CsvSource({
        "a|b/1|2/3|4|a remark/5|6, a b",
        "a/1/3|a remark/5/7, a",
        "|a|b/0|1|2/1|3|4, a b",
        "|1990|1991/north|12|15/south|3|4, 1990 1991",
        "1990|1991/12|15|a remark/3|4/5|6, 1990 1991",
        "Title/By us/Draft/Today//a|b/1|2, a b",
        "|Title/a|b/1|2, a b",
        "Title|Today/a|b|c/1|2|3/4|5|6, a b c",
        "Title/a|b|c/1/2/3, a b c"
    })
    void findsAHeaderOfUnknownNamesAboveFullerRows(String rows, String names) throws IOException {
        sheets.put("Data", sheet(rows));
        write();
        assertThat(Table.open(folder.resolve("b.xlsx"), Optional.empty()).columns(List.of()))
                .containsExactly(names.split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "lrs//" + CLEAN + "/",
                "sex|t='s'><v>1</v>/t='s'><v>2</v>|3/F|0/F|3/F|t='s'><v>0</v>",
                "sex|lrs/F|><f>SUM(C2:D2)</f><v>2.9999999999999996</v>/F|0/F|s='3'><v>3</v>",
                CLEAN + "/F|t='str'><f>T(1)</f><v></v>/F|NA/M|t='e'><v>#REF!</v>",
                "|sex|lrs/|F|3||a remark/|F|0/|F|t='inlineStr'><is><t> 3 </t></is>"
            })
    void readsWhatMeansTheSame(String rows) throws IOException {
        sheets.put("Data", sheet(rows));
        sheets.put("Empty", "<sheetData/>");
        assertThat(read("").notes()).singleElement().asString().contains("3 rows used", "Mean 2.0000, variance 2.0000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            F|t='e'><v>#DIV/0!</v>               ; lrs is '#DIV/0!', which is not a number
            F|s='1'><v>36954</v>                 ; lrs is '2001-03-04', which is not a number
            F|s='2'><v>36954</v>                 ; lrs is '2001-03-04', which is not a number
            F|t='d'><v>2001-03-04T00:00:00</v>   ; lrs is '2001-03-04', which is not a number
            F|s='1'><v>36954.75</v>              ; lrs is '2001-03-04T18:00', which is not a number
            F|><v>1_2</v>                        ; lrs is '1_2', which is not a number
            F|t='b'><v>1</v>                     ; lrs is 'TRUE', which is not a number
            F|><f>1+1</f><v></v>                 ; lrs is a formula without a saved result
            F|><f>SUM(B2:B5)</f><v>15</v>        ; lrs is a formula that gives a summary
            F|><f>SUBTOTAL(109,T[lrs])</f><v>1</v> ; lrs is a formula that gives a summary
            F|1.234                              ; lrs is 1.234, but a count is a whole number
            """)
    void namesTheCellThatItCannotRead(String row, String message) {
        sheets.put("Data", sheet(CLEAN + "/" + row));
        assertRefused("", "b.xlsx, line 6: " + message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t='d'><v>2001-03-02T00:00:00</v>",
                "t='d'><v>10:30:00</v>",
                "><f t='shared' ref='C2:C3' si='0'>VLOOKUP(A2,DATA2019!$A$1:$B$9,2,FALSE)</f><v>2</v>",
                "><f t='shared' si='7'></f>",
                "s='1'><v>1e300</v>",
                "s='99'><v>1</v>",
                "><v>NaN</v>",
                "t='e'><v>#SPILL!</v>",
                "t='b'><v>true</v>",
                "t='new'><v>1</v>"
            })
    void aCellInAColumnThatIsNotReadDoesNotMatter(String cell) throws IOException {
        sheets.put("Data", sheet("sex|lrs|other/F|3|" + cell + "/F|0|><f t='shared' si='0'></f><v>3</v>/F|3"));
        assertThat(read("").notes()).singleElement().asString().contains("3 rows used", "Mean 2.0000, variance 2.0000");
    }

    @Test
    void readsTheStrictForm() throws IOException {
        relationships = "http://purl.oclc.org/ooxml/officeDocument/relationships";
        sheets.put("Data", sheet(CLEAN));
        assertThat(read("").notes().get(0)).contains("3 rows used", "Mean 2.0000");
    }

    @Test
    void countsDaysFrom1904IfTheWorkbookSaysSo() {
        calculation = "<workbookPr date1904='true'/>";
        sheets.put("Data", sheet(CLEAN + "/F|s='1'><v>35492</v>"));
        assertRefused("", "lrs is '2001-03-04'");
    }

    @Test
    void aSumThatWasFilledAcrossSummarisesEachColumn() {
        sheets.put(
                "Data",
                sheet(
                        "sex|age|lrs/F|1|3/F|><f t='shared' si='0'>SUM(B2:B2)</f><v>1</v>|><f t='shared' si='0'></f><v>3</v>"));
        assertRefused("", "line 3: lrs is a formula that gives a summary");
    }

    @Test
    void refusesThePlaceholdersOfFormulasThatWereNeverCalculated() {
        calculation = "<calcPr fullCalcOnLoad='1'/>";
        sheets.put("Data", sheet(CLEAN + "/F|><f>1+1</f><v>0</v>"));
        assertRefused("", "line 6: lrs is a formula without a saved result");
    }

    @Test
    void refusesMergedCellsOnlyInTheColumnsThatAreRead() throws IOException {
        String rows = sheet("sex|lrs|site/F|3|X/|1|");
        sheets.put("Data", rows + "<mergeCells><mergeCell ref='C2:C3'/></mergeCells>");
        assertThat(read("").notes().get(0)).contains("1 rows used");
        sheets.put("Data", rows + "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>");
        assertRefused("", "line 3: sex is merged");
    }

    @Test
    void readsHiddenRowsAndSaysSo() throws IOException {
        sheets.put("Data", sheet(CLEAN).replace("<row r='2'", "<row r='2' hidden='1'"));
        assertThat(String.join(" ", read("").notes())).contains("3 rows used", "hidden rows were read");
    }

    @Test
    void needsTheNameOfOneOfSeveralSheets() throws IOException {
        sheets.put("Old", sheet("sex|lrs/F|1"));
        sheets.put("Litters", sheet(CLEAN));
        assertRefused("", "several sheets", "Old, Litters");
        assertRefused(", sheet: Liters", "Did you mean 'Litters'?");
        assertThat(read(", sheet: litters").notes().get(0)).contains("b.xlsx, sheet 'Litters'", "Mean 2.0000");
        assertThat(read(", sheet: Litters").fingerprint())
                .isNotEqualTo(read(", sheet: Old").fingerprint());
    }

    @Test
    void givesTheSameRandomStreamsAsTheSameDataInText() throws IOException {
        sheets.put("Data", sheet(CLEAN));
        write();
        Files.writeString(folder.resolve("b.csv"), CLEAN.replace('|', ',').replace('/', '\n'));
        String family = "offspring={model: random-pairs, family: {model: empirical, column: lrs, file: ";
        assertThat(Runs.read(folder, Runs.SMALL, family + "b.xlsx, sheet: Data}}").cells().get(0).stream())
                .isEqualTo(Runs.read(folder, Runs.SMALL, family + "b.csv}}").cells().get(0).stream());
        assertThatThrownBy(() -> read("b.csv", ", sheet: Data")).hasMessageContaining("not a workbook");
    }

    @Test
    void refusesWhatIsTooLarge() {
        sheets.put("Data", "<sheetData>" + "<row><c r='XFD1'><v>1</v></c></row>".repeat(306) + "</sheetData>");
        assertRefused("", "limit of 5,000,000 cells");
        paddingMegabytes = 256;
        assertRefused("", "limit of 256 MB");
    }

    @Test
    void refusesOldAndDamagedWorkbooks() throws IOException {
        Files.write(
                folder.resolve("b.xls"),
                ByteBuffer.allocate(8).putLong(0xD0CF11E0A1B11AE1L).array());
        assertThatThrownBy(() -> read("b.xls", "")).hasMessageContaining("Save it as .xlsx");
        sheets.put("Data", "<sheetData><row>");
        assertRefused("", "cannot be read as a workbook");
    }

    @Test
    void aSheetCanHoldParameterSets() throws IOException {
        sheets.put("notes", sheet("none"));
        sheets.put("sets", sheet("dynamics.growth_rate|author/0.1|Ann/0.25|Bo"));
        write();

        Cell cell = Runs.read(folder, Runs.SMALL + "uncertainty: {file: b.xlsx, sheet: sets}")
                .cells()
                .get(0);

        assertThat(cell.parameterSets().get(1).values()).isEqualTo(Map.of("dynamics.growth_rate", "0.25"));
    }
}
