package org.foothold.core.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A dotted key that names an entry which its list lacks is refused where that key stands. */
class ListEntriesTest {
    private static final String YAML = Runs.SONGBIRD + "horizon: 3\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"4", "0", "12345678901"})
    void whereverTheKeyStands(String entry) throws IOException {
        String key = "life_history.survival." + entry;
        String words = "has no entry " + entry + ": it has only 3 entries, counted from 1";
        Files.writeString(folder.resolve("u.csv"), key + "\n0.5\n");
        Path fit = Files.writeString(
                folder.resolve("fit.yaml"),
                YAML + "estimate: {" + key
                        + ": {from: 0, to: 1}}\nobserved: {steps: {file: u.csv, before: a, after: b}}");

        assertThatThrownBy(() -> Runs.read(folder, YAML + "sweep: {" + key + ": [0.5, 0.6]}"))
                .hasMessageContainingAll("line 13", key, words);
        assertThatThrownBy(() -> Runs.read(folder, YAML + "scenarios: {a: {" + key + ": 0.5}}"))
                .hasMessageContainingAll("line 13", key, words);
        assertThatThrownBy(() -> Runs.read(folder, YAML, key + "=0.5")).hasMessageContainingAll("--set", key, words);
        assertThatThrownBy(() -> Runs.read(folder, YAML + "uncertainty: u.csv"))
                .hasMessageContainingAll("u.csv", key, words);
        assertThatThrownBy(() -> FitReader.read(fit, List.of(), Runs.BUILT_IN))
                .hasMessageContainingAll("line 13", key, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            life_history.survival.-1=0.5                                 | survival has no entry -1
            life_history.survival.adult=0.5                              | survival has no entry 'adult'
            life_history.survival=0.5;life_history.survival.2=0.5        | survival has no entry 2: it has only 1 entry
            releases={year: 1, individuals: 2};releases.2.individuals=5  | releases has no entry 2: it has only 1 entry
            releases.2.individuals=5                                     | releases has no entry 2: it is empty
            environment=[{probability: 0.5}, {probability: 0.5}];environment.3.sd=0.1 | environment has no entry 3
            """)
    void whateverTheListIs(String assignments, String words) {
        assertThatThrownBy(() -> Runs.read(folder, YAML, assignments.split(";", -1)))
                .hasMessageContainingAll("--set", words);
    }

    @Test
    void aSingleValueIsTheFirstEntry() throws IOException {
        assertThat(Runs.read(folder, YAML, "life_history.survival=0.5", "life_history.survival.1=0.6")
                        .fingerprint())
                .isEqualTo(Runs.read(folder, YAML, "life_history.survival=0.6").fingerprint());
    }
}
