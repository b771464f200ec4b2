package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.Runs.assertAgree;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Survival that is read from a life table in a file. */
class LifeTableFileTest {
    private static final String FROM_FILE =
            Runs.SONGBIRD.replace("survival: [0.35, 0.7, 0.8]", "life_table: rates.csv") + "horizon: 5\n";

    @TempDir
    Path folder;

    private LifeTable read(String lines, String columns) throws IOException {
        Files.writeString(folder.resolve("rates.csv"), lines.replace('/', '\n'));
        return Runs.read(folder, FROM_FILE, "life_history.life_table_columns=" + columns)
                .cells()
                .get(0)
                .models()
                .lifeHistory()
                .orElseThrow()
                .table();
    }

    private static double[] rates(LifeTable table, Sex sex) {
        return IntStream.of(0, 1, 2, 11, 12)
                .mapToDouble(age -> table.survival(sex, age))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,survival/0,0.35/1,0.7/2,0.8        | {}
            x;px/0;0,35/1;0,7/2;0,8                | {age: x, survival: px}
            age,qx/0,0.65/1,0.3/2,0.2              | {mortality: qx}
            age,lx/0,1/1,0.35/2,0.245/3,0.196      | {survivorship: lx}
            age,lx/0,1000/1,350/2,245/3,196        | {survivorship: lx}
            """)
    void everyFormGivesTheSameRatesToBothSexes(String lines, String columns) throws IOException {
        LifeTable table = read(lines, columns);

        for (Sex sex : Sex.values()) {
            assertThat(rates(table, sex)).containsExactly(new double[] {0.35, 0.7, 0.8, 0.8, 0}, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            age,survival/0,0.6/1,0.5/2,0/3,                  | {}
            age,survival/0,0.6/1,0.5/2,0/3,NaN/4,-           | {}
            age,qx/0,0.4/1,0.5/2,1/3,NA                      | {mortality: qx}
            age,lx/0,200/1,120/2,60/3,0/4,                   | {survivorship: lx}
            age,survival,note/0,0.6,/1,0.5,/2,0,/,,from 1990 | {}
            """)
    void whatNobodyReachesOrReadsDoesNotMatter(String lines, String columns) throws IOException {
        assertThat(rates(read(lines, columns), Sex.FEMALE)).containsExactly(0.6, 0.5, 0, 0, 0);
    }

    @Test
    void theRateOfTheLargestAgeMayBeLeftOut() throws IOException {
        String lines = "age,survival/0,.3/1,.4/2,.5/3,.5/4,.5/5,.5/6,.5/7,.5/8,.5/9,.5/10,.5/11,%s/12,";

        assertThat(rates(read(lines.formatted(".2"), "{}"), Sex.MALE)).containsExactly(0.3, 0.4, 0.5, 0.2, 0);
        assertThatThrownBy(() -> read(lines.formatted(""), "{}")).hasMessageContaining("line 13: survival is missing");
    }

    @Test
    void malesMayHaveAColumnOfTheirOwn() throws IOException {
        LifeTable table = read("age,survival,m/0,0.35,80/1,0.7,40/2,0.8,0/3,0.8,0", "{male_survivorship: m}");

        assertThat(rates(table, Sex.FEMALE)).containsExactly(0.35, 0.7, 0.8, 0.8, 0);
        assertThat(rates(table, Sex.MALE)).containsExactly(0.5, 0, 0, 0, 0);
    }

    @Test
    void aRunAgreesWithThatOfTheList() throws IOException {
        Files.writeString(folder.resolve("rates.csv"), "age,survival\n0,0.35\n1,0.7\n2,0.8\n");
        Results.Row fromFile =
                Runs.run(folder, FROM_FILE, "replicates=500").summary().get(0);
        Results.Row fromList = Runs.run(folder, Runs.SONGBIRD, "replicates=500", "horizon=5")
                .summary()
                .get(0);

        assertThat(fromFile.text("drift_strength")).isEqualTo(fromList.text("drift_strength"));
        assertAgree(fromFile, fromList, "final_size", "gene_diversity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            age,survival/0,35/1,70           | {}                           | line 2: survival is 35, but must be a chance
            age,survival/1,0.7/2,0.8         | {}                           | line 2: age is '1', but must be 0
            age,survival/0,0.3/2,0.8         | {}                           | line 3: age is '2', but must be 1
            age,survival/0,0.3/1,NA          | {}                           | line 3: survival is missing
            age,lx/0,1/1,0.4/2,0.5           | {survivorship: lx}           | survivorship cannot rise
            age,lx/0,1                       | {survivorship: lx}           | too few rows
            age,px/0,0.5                     | {}                           | survival
            age,px/0,0.5                     | {fecundity: px}              | no role 'fecundity'
            age,px,qx/0,0.5,0.5              | {survival: px, mortality: qx} | both survival and mortality
            """)
    void refusals(String lines, String columns, String words) {
        assertThatThrownBy(() -> read(lines, columns))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"survival", "male_survival"})
    void aListBesideTheFileIsRefused(String key) throws IOException {
        Files.writeString(folder.resolve("rates.csv"), "age,survival\n0,0.35\n");

        assertThatThrownBy(() -> Runs.read(folder, FROM_FILE, "life_history." + key + "=[0.5]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("either as a list");
    }
}
