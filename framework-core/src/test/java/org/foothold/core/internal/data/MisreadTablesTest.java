package org.foothold.core.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.InputException;
import org.foothold.core.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables that could be read in two ways, and ordinary ones that resemble them. In each, / ends a line and > is a tab. */
class MisreadTablesTest {
    @TempDir
    Path folder;

    /** Returns the notes on a table, each of whose characters is one byte. */
    private List<String> notes(String table, String more) throws IOException {
        Files.writeString(folder.resolve("t.txt"), table.replace('/', '\n').replace('>', '\t') + "\n", ISO_8859_1);
        return Runs.read(folder, Runs.SMALL, "founders={model: empirical, file: t.txt, column: lrs" + more + "}")
                .notes();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id lrs/a 0/b 3/c ./d 2                       | 3 rows used, 1 skipped | 1.6667
            lrs/0//3//1//                                | 3 rows used, 2 skipped | 1.3333
            id>lrs>note/a>0>dead/b>3>"/c>9>"/d>2>ok      | 4 rows used, 0 skipped | 3.5000
            id,lrs,note/a,0,dead/b,3,"/c,9,"/d,2,"       | 4 rows used, 0 skipped | 3.5000
            id,site,year,lrs/a,X,1,0/b,",",3             | 2 rows used, 0 skipped | 1.5000
            id,note,lrs/a,",",0/b,5" long,3              | 2 rows used, 0 skipped | 1.5000
            id>note>lrs/a>"big" one>0/"b">"x" or "y">3   | 2 rows used, 0 skipped | 1.5000
            id,lrs/#1,0/#2,3                             | 2 rows used, 0 skipped | 1.5000
            id,lrs/a,0/"#2",3                            | 2 rows used, 0 skipped | 1.5000
            id,lrs/a,0,/b,3,                             | 2 rows used, 0 skipped | 1.5000
            id,lrs,sex/a,0,F,/b,3,M,                     | 2 rows used, 0 skipped | 1.5000
            site,lrs,year/a,0,2001,/a,3,2002,            | 2 rows used, 0 skipped | 1.5000
            id,cover,lrs/a,average,2/b,total,1/Max,low,0 | 3 rows used, 0 skipped | 1.0000
            id,lrs/1_2,1_000/1_3,2.000_000               | 2 rows used, 0 skipped | 501.0000
            id>sex lrs/a F 0/b F 3                       | 2 rows used, 0 skipped | 1.5000
            """)
    void readsWithoutDoubt(String table, String rows, String mean) throws IOException {
        assertThat(notes(table, "")).singleElement().asString().contains(rows, "Mean " + mean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id sex lrs/a F 0/b F 3/# c F 40/d F 2 | 1.6667 | line 4: a comment
            id,lrs/a,0/# one/b,3/# two            | 1.5000 | line 3: a comment that starts with # was skipped (and 1 more
            lrs/0/#40/3                           | 1.5000 | line 3: a comment
            id,lrs/a,0/b,3/c,1/d,2/,6             | 2.4000 | line 6: the last row equals the sum
            id,lrs/a,0/b,4/Mean of both,2         | 2.0000 | line 4: the row 'Mean of both' was read as data
            id,lrs,note/a,0,"/seen, ill"/b,3,     | 1.5000 | spans lines 2 to 3
            id,lrs/a,0/Zoë,3                      | 1.5000 | read as Windows-1252, since line 3
            """)
    void readsWithANote(String table, String mean, String note) throws IOException {
        assertThat(notes(table, ""))
                .satisfiesExactly(
                        first -> assertThat(first).contains("0 skipped", "Mean " + mean),
                        second -> assertThat(second).contains(note));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id sex lrs/a F 0/b F 3/#c F 40/d F 2          | line 4: the row starts with #
            id,lrs/a,0/b,3/c,1/d,2/Total:,6               | line 6: the row 'Total:' looks like a summary
            id,sex,lrs/a,F,0/b,F,3/c,F,1/d,F,2/,Total,6   | line 6: the row 'Total' looks like a summary
            id,sex,lrs/a,F,3/b,F,1/2,in total,4           | line 4: the row 'in total' looks like a summary
            id,lrs/a,3/b,1/Summe,4                        | line 4: the row 'Summe' looks like a summary
            id,lrs/a,3/b,1/Mean (all),2                   | line 4: the row 'Mean (all)' looks like a summary
            age>lrs>note/1>7>0>/2>8>3>/3>9>9>             | row.names = FALSE
            age>note>lrs/1>7>>0/2>8>>3                    | row.names = FALSE
            age,lrs,note/ann,7,0,/bea,8,3,                | row.names = FALSE
            female>lrs total>year/A 12>0>2001/B 14>3>2002 | Did you mean 'lrs total'?
            id>lrs (recruits)>year/a>0>2001/b>3>2002      | Did you mean 'lrs (recruits)'?
            lrs, total;year/3,0;2001/1,0;2002             | Did you mean 'lrs, total'?
            id,lrs,note/a,0,"big/b,3,ok/c,9,12"           | spans lines 2 to 4, which look like rows
            id,lrs/a,1/b,"2"3                             | line 3: lrs is '"2"3', which is not a number
            id;lrs/a;1/b;1_2                              | line 3: lrs is '1_2', which is not a number
            id;lrs/a;1/b;1_00                             | line 3: lrs is '1_00', which is not a number
            id;lrs/a;1/b;1_0000                           | line 3: lrs is '1_0000', which is not a number
            id;lrs/a;1/b;1000_000                         | line 3: lrs is '1000_000', which is not a number
            id;lrs/a;1/b;1_000_0                          | line 3: lrs is '1_000_0', which is not a number
            id;lrs/a;1/b;0_001                            | line 3: lrs is '0_001', which is not a number
            id;lrs/a;1/b;1,0_0                            | line 3: lrs is '1,0_0', which is not a number
            id;lrs/a;1/b;1_0e1                            | line 3: lrs is '1_0e1', which is not a number
            id,lrs/a,1/b,"/c,2                            | line 3: lrs is a ditto mark
            """)
    void refuses(String table, String message) {
        assertThatThrownBy(() -> notes(table, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aDittoMarkCannotHideARowFromWhere() {
        assertThatThrownBy(() -> notes("sex,lrs/F,1/\"\"\"\",2", ", where: {sex: F}"))
                .hasMessageContaining("line 3: sex is a ditto mark");
    }

    @Test
    void aStrayByteLeavesTheOtherAccentsAlone() throws IOException {
        String utf8 = new String("Höhe".getBytes(StandardCharsets.UTF_8), ISO_8859_1);
        String table = "site,lrs/X,0/X,3/X,1/Höhe,8/Tal,2".replace("X", utf8);
        assertThat(notes(table, ", where: {site: Höhe}"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("4 rows used", "Mean 3.0000, variance 9.5000"),
                        second -> assertThat(second).contains("mixes encodings", "line 5", "Windows-1252"));
    }

    @Test
    void whereTakesAListAndNamesAValueThatNoRowHas() throws IOException {
        String table = "year,lrs/1990,1/1991.0,3/1992,9";
        assertThat(notes(table, ", where: {year: [1990, 1991, 1919]}"))
                .satisfiesExactly(
                        first -> assertThat(first).contains("2 rows used", "1 left out", "Mean 2.0000"),
                        second -> assertThat(second).isEqualTo("No row of t.txt has year '1919'."));
        assertThatThrownBy(() -> notes(table, ", where: {year: []}")).hasMessageContaining("has no values");
    }
}
