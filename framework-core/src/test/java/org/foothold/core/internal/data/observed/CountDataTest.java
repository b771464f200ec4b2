package org.foothold.core.internal.data.observed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.InputException;
import org.foothold.core.Runs;
import org.foothold.core.internal.config.FitExperiment;
import org.foothold.core.internal.config.FitReader;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.observed.CountSeries.Census;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountDataTest {
    @TempDir
    Path folder;

    /** A slash ends a line of the table. */
    private CountData read(String kind, String keys, String table) throws IOException {
        Files.writeString(folder.resolve("data.csv"), table.replace('/', '\n'));
        Path file = Files.writeString(folder.resolve("fit.yaml"), """
                dynamics: {model: ricker, growth_rate: 0.1, capacity: 100}
                estimate: {}
                observed: {%s: {file: data.csv, %s}}
                """.formatted(kind, keys));
        FitExperiment experiment = FitReader.read(file, List.of(), Runs.BUILT_IN);
        Problems problems = new Problems();
        CountData data = CountData.read(
                experiment.models().get(0).observed(),
                experiment.models().get(0)::placeOf,
                experiment.tables(),
                problems);
        problems.throwIfAny();
        return data;
    }

    private static String text(CountSeries series) {
        return series.name() + " " + series.firstTime() + " "
                + series.censuses().stream().map(Census::count).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            population: pond, time: year, size: n | pond,year,n/A,1993,9/B,1992,4/A,1990,5/A,1991,7/B,1991,3/B,1993,NA
            time: year, size: [A, B]              | year,A,B/1990,5,/1991,7,3/1992,NA,4/1993,9,
            time: Year, size: [A, B]              | Year;A;B/1993.0;9;/1991.0;7;3/1992.0;;4/1990.0;5;
            population: pond                      | pond,1990,1991,1992,1993,notes/A,5,7,,9,dry/B,,3,4,,/,,,,,a remark
            population: pond                      | pond,X1990,X1991,X1992,X1993/A,5,7,NA,9/B,NA,3,4,NA
            population: pond, size: [N_1993, N_1990, N_1991, N_1992] | pond,N_1990,N_1991,N_1992,N_1993/A,5,7,,9/B,,3,4,
            """)
    void longAndWideTablesInCalendarYearsGiveTheSameSeries(String keys, String table) throws IOException {
        assertThat(read("censuses", keys, table).censuses())
                .map(CountDataTest::text)
                .containsExactly("A 1990 [5, 7, -1, 9]", "B 1991 [3, 4]");
    }

    @Test
    void aReleaseBeforeTheFirstCountFoundsThePopulation() throws IOException {
        CountData data = read("censuses", "time: t, size: n, released: r", "t,n,r/0,,20/1,8,/2,,5/3,11,0");
        assertThat(data.censuses().get(0).censuses())
                .containsExactly(new Census(0, 20), new Census(8, 0), new Census(Census.MISSING, 5), new Census(11, 0));
    }

    @Test
    void saysWhatWasRoundedSkippedOrAssumed() throws IOException {
        CountData steps = read(
                "steps", "before: a, after: b, round: true, where: {s: x}", "a,b,s/4,2.5,x/4,2,x/0,0,x/3,,x/7,7,y");
        assertThat(steps.steps())
                .singleElement()
                .extracting(CountSeries::copies)
                .isEqualTo(2);
        assertThat(steps.notes())
                .singleElement()
                .asString()
                .contains(
                        "2 steps",
                        "1 count rounded",
                        "1 row left out by 'where'",
                        "1 row skipped as empty",
                        "1 row skipped for a missing count");
        assertThat(String.join(
                        " ",
                        read("censuses", "population: p, time: t, size: n", "p,t,n/A,1990,4/A,1995,6/A,2005,9/B,1990,3")
                                .notes()))
                .contains(
                        "3 counts of 1 population",
                        "13 generations without one",
                        "1 population skipped",
                        "a multiple of 5");
        assertThat(read("censuses", "time: t, size: n, released: r", "t,n,r/1,4,0/2,,3/3,9,0")
                        .notes())
                .noneMatch(note -> note.contains("a multiple of"));
    }

    @Test
    void namesThatDifferOnlyInLetterCaseGetANoteWithTheirLines() throws IOException {
        assertThat(read(
                                "censuses",
                                "population: p, time: t, size: n",
                                "p,t,n/P01,8,6/P01,9,7/p01,10,9/P01,11,12/Q,1,2/Q,2,3")
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("letter case", ": 'P01' (lines 2, 3, 5) and 'p01' (line 4)."),
                        note -> assertThat(note).contains("fewer than two counts: 'p01' (line 4)."));
        assertThat(read("censuses", "population: p", "p,1990,1991/Åsa,1,2/åsa,3,4")
                        .notes())
                .anyMatch(note -> note.contains("'Åsa' (line 2) and 'åsa' (line 3)"));
    }

    @Test
    void anAccentIsTheSameHoweverItIsEncoded() throws IOException {
        assertThat(read("censuses", "population: p, time: t, size: n", "p,t,n/é,1,6/e\u0301,2,7")
                        .censuses())
                .map(CountDataTest::text)
                .containsExactly("é 1 [6, 7]");
    }

    @Test
    void aWordWithoutTrialsIsOneTrial() throws IOException {
        assertThat(read(
                                "outcomes",
                                "founders: n, established: ok, trials: of",
                                "n,ok,of/5,2,6/10,yes,/20,4,5/40,no,NA/9,1,")
                        .notes())
                .containsExactly("data.csv: 13 releases, of which 7 succeeded; 1 row skipped for a missing value.");
    }

    @Test
    void outcomesAreWordsOrCounts() throws IOException {
        assertThat(read("outcomes", "founders: n, established: ok", "n,ok/5,Yes/5,no/5,TRUE/5,false/5,1/5,0/5,NA/,1")
                        .outcomes())
                .map(Outcome::established)
                .containsExactly(1, 0, 1, 0, 1, 0);
        assertThat(read("outcomes", "founders: n, established: ok, trials: of", "n,ok,of/5,3,7/9,0,0")
                        .outcomes())
                .map(row -> List.of(row.founders(), row.established(), row.trials()))
                .containsExactly(List.of(5, 3, 7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            steps    | before: a, after: b            | a,b/4,5/4,2.5        | line 3 | round: true
            steps    | before: a, after: b            | a,b/4,-9             | line 2 | write NA
            steps    | before: a, after: b            | a,b/4,2e9            | line 2 | a count is from 0 to
            steps    | before: a, after: b            | a,b/4,5/4,many       | line 3 | many
            steps    | before: a, after: b            | a,b/0,3              | line 2 | there was nobody before
            steps    | before: a, after: A            | a,b/4,5              | steps  | two purposes
            steps    | before: a, after: cnt          | a,count/4,5          | cnt    | count
            steps    | before: a, after: b            | a,b/0,0              | steps  | nothing to fit
            censuses | time: t, size: n               | t,n/1,4/2,5/1,6      | line 4 | 'population'
            censuses | time: t, size: n               | t,n/1,4/1.5,5        | line 3 | a time is a whole number
            censuses | time: t, size: n               | t,n/1,4/,5           | line 3 | a time is a whole number
            censuses | time: t, size: n               | t,n/20200101,4/20210101,5 | line 3 | Give times in generations
            censuses | time: t, size: n               | t,n/1,4              | censuses | fewer than two counts
            censuses | time: t                        | t,n/1,4/2,5          | censuses | 'size' is missing
            censuses | size: n                        | t,n/1,4/2,5          | censuses | 'time' is missing
            censuses | time: t, size: n, population: p | p,t,n/A,1,4/,2,5    | line 3 | name its population
            censuses | size: [a, b], released: r      | a,b,r/1,4,0          | censuses | needs a long table
            outcomes | founders: n, established: ok, trials: of | n,ok,of/5,yes,3 | line 2 | one trial only
            outcomes | founders: n, established: ok   | n,ok/5,2             | line 2 | 'trials'
            outcomes | founders: n, established: ok   | n,ok/5,maybe         | line 2 | yes or no
            outcomes | founders: n, established: ok, trials: of | n,ok,of/5,4,3 | line 2 | from 0 to that of the trials
            """)
    void refusesABadTableWithItsPlaceAndRemedy(String kind, String keys, String table, String place, String remedy) {
        assertThatThrownBy(() -> read(kind, keys, table))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, remedy);
    }
}
