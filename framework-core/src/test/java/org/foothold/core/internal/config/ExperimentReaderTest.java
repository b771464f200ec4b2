package org.foothold.core.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.foothold.core.InputException;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentReaderTest {
    private static final String CLEAN = """
            name: Écureuil
            seed: 10
            replicates: 20000
            source_size: 10000
            founders: 10
            target_size: 100
            dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000}
            offspring: poisson-geometric
            """;

    @TempDir
    Path folder;

    private Experiment read(String yaml, String... assignments) throws IOException {
        return Runs.read(folder, yaml, assignments);
    }

    private void assertClean(Experiment experiment) throws IOException {
        Experiment clean = read(CLEAN);
        assertThat(experiment.document()).isEqualTo(clean.document());
        assertThat(experiment.seed()).hasValue(10);
        assertThat(experiment.fingerprint()).isEqualTo(clean.fingerprint());
        assertThat(experiment.cells().get(0).stream()).isEqualTo(clean.cells().get(0).stream());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsEveryEncodingWithWindowsLineEnds(String encoding, boolean mark) throws IOException {
        Path file = Files.writeString(
                folder.resolve("saved.yaml"),
                (mark ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n"),
                Charset.forName(encoding));
        assertClean(ExperimentReader.read(file, List.of(), Runs.BUILT_IN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            source_size: 10000 | Source-Size: 1e4
            source_size: 10000 | SOURCE_SIZE: 10_000
            20000              | 20000.0
            founders: 10       | founders: 010
            founders: 10       | founders: "10"
            seed: 10           | seed: +10
            0.1                | .10
            0.1                | 1E-1
            poisson-geometric  | {Model: Poisson_Geometric}
            growth_rate: 0.1   | <<: {growth_rate: 0.1, capacity: 7}
            capacity: 1000     | capacity: 1000, <<: [{capacity: 7}, {growth_rate: 7}]
            """)
    void readsWhatMeansTheSame(String clean, String typed) throws IOException {
        assertClean(read(CLEAN.replace(clean, typed)));
    }

    @Test
    void followsAliasesAndDocumentMarks() throws IOException {
        assertClean(read("---\n" + CLEAN.replace("seed: 10", "seed: &ten 10").replace("founders: 10", "founders: *ten")
                + "---\n"));
    }

    @Test
    void namesStayAsTheyWereTyped() throws IOException {
        Experiment experiment = read(CLEAN.replace("Écureuil", "NO") + "scenarios: {NO: {}, 007: {}, 1.50: {}}");
        assertThat(experiment.name()).isEqualTo("NO");
        assertThat(experiment.cells()).flatMap(Cell::labels).containsExactly("NO", "007", "1.50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            founders: 10       | founders: 2.7                | 5 | Round it
            founders: 10       | founders:                    | 5 | founders is empty
            founders: 10       | founders: -1                 | 5 | at least 1
            founders: 10       | founders: [5, 10]            | 5 | under 'sweep'
            founders: 10       | founders: {from: 1, to: 1e9} | 5 | under 'sweep'
            founders: 10       | founders: 10001              | 5 | more than source_size
            founders: 10       | fonders: 10                  | 5 | Did you mean 'founders'
            founders: 10       | # none                       | 1 | founders is missing
            0.1                | 0,1                          | 7 | decimal point: 0.1
            0.1                | .nan                         | 7 | finite number
            0.1                | NaN                          | 7 | finite number
            0.1                | 1e999                        | 7 | finite number
            20000              | 20,000                       | 3 | without separators: 20000
            20000              | 20.000                       | 3 | thousands separator
            20000              | 0x10                         | 3 | in digits
            20000              | 1e12                         | 3 | at most 1000000000
            seed:              | random_seed:                 | 2 | Did you mean 'seed'
            seed: 10           | seed: 1e30                   | 2 | too large
            capacity           | capacty                      | 7 | Did you mean 'capacity'
            ricker             | riker                        | 7 | Did you mean 'ricker'
            model: ricker,     | ``                           | 7 | needs the key 'model'
            poisson-geometric  | {model: random-pairs, family: {model: binomial, mean: 5, trials: 4}} | 8 | cannot have a mean of 5
            """)
    void refusesAValueWithItsLineAndRemedy(String clean, String typed, int line, String remedy) {
        assertThatThrownBy(() -> read(CLEAN.replace(clean, typed)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(".yaml, line " + line + ":", remedy)
                .hasMessageNotContaining("\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Founders: 12                                                   | duplicate of line 5
            ---\\nloci: 3                                                  | second document
            sweep:\\n\\tloci: [1]                                          | a tab
            loci: [1                                                       | not valid YAML
            loci: *nowhere                                                 | undefined alias
            sweep: &self {loci: *self}                                     | refer to itself
            sweep: {founders: {from: 1, to: 1e9}}                          | limit is 100,000 cells
            sweep: {founders: {from: 1, to: 999}, loci: {from: 1, to: 999}} | limit is 100,000
            sweep: {founders: {from: 9, to: 1}}                            | Swap them
            sweep: {founders: {from: 1, to: 9, step: 0}}                   | above 0
            sweep: {dynamics.growth_rate: {from: 0.1, to: 0.3}}            | needs a step
            sweep: {founders: "5:50"}                                      | A range is written
            loci: 10,20                                                    | written as a list
            critical_size: 5                                               | Did you mean 'dynamics.critical_size'
            capacty: 5                                                     | 'dynamics.capacity'
            survival: 0.8                                                  | 'life_history.survival' or
            sweep: {carrying_capacity: [50]}                               | 'dynamics.capacity'
            life_history: {model: age-structured, clutch_size: 3}          | Did you mean 'brood'? It is the distribution
            releases: [{years: 3, individuals: 5}]                         | Did you mean 'year'?
            sweep: {founders: []}                                          | no values
            sweep: {founders: [5, 5.0]}                                    | twice
            sweep: {dynamics.growth_rate: [0,1, 1,5]}                      | part of a number
            sweep: {source_size: [20,000]}                                 | part of a number
            sweep: {dynamics.critcal_size: [1]}                            | Did you mean 'critical_size'
            sweep: {seed: [1, 2]}                                          | whole experiment
            sweep: {loci: [1]}\\nscenarios: {a: {loci: 2}}                 | also swept
            sweep: {loci: [1]}\\ncompare: {loci: 2}                        | one of the values
            compare: {loci: 2}                                             | not swept
            scenarios: {a: }                                               | Write {}
            releases: {generation: 0, individuals: 9995}                   | with the founders, is larger
            sample_size: 101                                               | larger than the population
            releases: [{generation: 2, individuals: 10001}]                | larger than source_size
            environment: [{probability: 0.9, growth_factor: 1}]            | sum to 0.9
            export: vcf                                                    | mutation_rate
            method: exakt                                                  | Did you mean 'exact'
            """)
    void refusesAnAddedLine(String added, String remedy) {
        assertThatThrownBy(() -> read(CLEAN + added.translateEscapes()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(".yaml, line ", remedy);
    }

    @Test
    void reportsAllErrorsInOneGo() {
        String broken =
                CLEAN.replace("founders: 10", "founders: 2.7")
                                .replace("seed", "random_seed")
                                .replace("0.1", "0,1") + "loci:\nreplicates: 5\n";
        assertThatThrownBy(() -> read(broken)).message().hasLineCount(5);
    }

    @Test
    void refusesFilesBeyondTheLimits() {
        StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
        IntStream.range(1, 12)
                .forEach(i -> laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n"));
        assertThatThrownBy(() -> read(laughs.toString())).hasMessageContaining("limit of 200,000 values");
        assertThatThrownBy(() -> read("a: " + "[".repeat(5000))).hasMessageContaining("levels of nesting");
        assertThatThrownBy(() -> read("#".repeat(2_000_000))).hasMessageContaining("limit of 1 MB");
    }

    @Test
    void crossesScenariosWithTheSweep() throws IOException {
        Experiment experiment = read(CLEAN + """
                scenarios:
                  slow: {dynamics: {growth_rate: 0.05}}
                  other: {dynamics: {model: ricker, growth_rate: 1, capacity: 500}}
                sweep:
                  Dynamics.Critical-Size: {from: 0.1, to: 0.3, step: 0.1}
                  offspring: [BINOMIAL, {model: binomial, max_family_size: 6}]
                compare: {dynamics.critical_size: 0.20}
                """);
        assertThat(experiment.labelColumns()).containsExactly("scenario", "dynamics.critical_size", "offspring");
        assertThat(experiment.cells()).hasSize(12);
        Cell fifth = experiment.cells().get(5);
        assertThat(fifth.labels()).containsExactly("slow", "0.3", "binomial(max_family_size=6)");
        assertThat(fifth.baseline()).hasValue(3);
        assertThat(fifth.models().dynamics()).hasToString("ricker(growth_rate=0.05, capacity=1000, critical_size=0.3)");
        assertThat(experiment.cells().get(6).models().dynamics())
                .hasToString("ricker(growth_rate=1, capacity=500, critical_size=0.1)");
    }

    @Test
    void setPinsASweptKey() throws IOException {
        Experiment experiment = read(
                CLEAN + "sweep: {founders: [5, 10], loci: [1, 2]}\ncompare: {founders: 5}",
                "Founders=1e1",
                "offspring.model=binomial",
                "offspring.max-family-size=5");
        assertThat(experiment.cells()).map(Cell::labels).containsExactly(List.of("10", "1"), List.of("10", "2"));
        assertThat(experiment.cells().get(0).models().offspring()).hasToString("binomial(max_family_size=5)");
        assertThat(experiment.notes()).singleElement().asString().contains("removed the baseline");
    }

    @Test
    void aDottedKeyReachesIntoADefaultModel() throws IOException {
        assertThat(read(CLEAN, "genealogy.shared_pedigree=yes")
                        .cells()
                        .get(0)
                        .models()
                        .genealogy())
                .hasToString("family-aware(shared_pedigree=true)");
    }

    @Test
    void setIsCheckedLikeTheFile() {
        assertThatThrownBy(() -> read(CLEAN, "replicates=20,000", "founders=", "loci"))
                .hasMessageContainingAll("--set 'replicates=20,000'", "founders is empty", "KEY=VALUE");
    }

    @Test
    void theRecordedDocumentGivesTheSameCells() throws IOException {
        Experiment paper = ExperimentReader.read(Runs.example("paper.yaml"), List.of("loci=3"), Runs.BUILT_IN);
        assertThat(read(paper.document().toString()).fingerprint()).isEqualTo(paper.fingerprint());
    }

    @Test
    void pointsAPlannersWordsToTheirKeysAndCallsNothingMissing() {
        assertThatThrownBy(() ->
                        read("founders: 20\nyears: 50\nadult_survival: 0.8\nclutch_size: 3\ncarrying_capacity: 200"))
                .hasMessageContainingAll(
                        "'years'. Did you mean 'horizon'?",
                        "'adult_survival'. Did you mean 'life_history.survival'?",
                        "'clutch_size'. Did you mean 'life_history.brood'?",
                        "'life_history.capacity' or 'dynamics.capacity'?",
                        "{model: age-structured")
                .hasMessageNotContainingAny("missing", "max_attempts");
    }

    @Test
    void listsTheValidKeysOnceHoweverManyAreUnknown() {
        assertThatThrownBy(() -> read(CLEAN + "colour: green\nisland: Codfish"))
                .hasMessageContainingAll("'colour'", "'island'")
                .message()
                .containsOnlyOnce("max_attempts");
    }
}
