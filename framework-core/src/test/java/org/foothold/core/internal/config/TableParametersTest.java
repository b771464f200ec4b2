package org.foothold.core.internal.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How the keys of a table appear in an experiment. */
class TableParametersTest {
    @TempDir
    Path folder;

    private Experiment read(String where, String... more) throws IOException {
        Files.writeString(folder.resolve("t.csv"), "site,n\nA,1\nB,2\nA B,5\n");
        return Runs.read(
                folder,
                Runs.SMALL
                        + "offspring: {model: random-pairs, family: {model: empirical, file: t.csv, column: n, where: "
                        + where + "}}",
                more);
    }

    @Test
    void oneValueInWhereIsNotAList() throws IOException {
        assertThat(read("{site: [A]}")
                        .document()
                        .at("/offspring/family/where/site")
                        .textValue())
                .isEqualTo("A");
        assertThat(read("{site: [A]}").fingerprint())
                .isEqualTo(read("{site: A}").fingerprint());
    }

    @Test
    void twoValuesDifferFromOneWithASpace() throws IOException {
        assertThat(read("{site: [A, B]}").fingerprint())
                .isNotEqualTo(read("{site: A B}").fingerprint());
    }

    @Test
    void aSweepOfWhereTakesValuesAndLists() throws IOException {
        Experiment experiment = read("{}", "sweep.offspring.family.where.site=[B, [A, B]]");
        assertThat(experiment.cells()).extracting(Cell::labels).containsExactly(List.of("B"), List.of("A B"));
    }

    @Test
    void notesAnExperimentFileInWindows1252() throws IOException {
        Path file = Files.writeString(folder.resolve("e.yaml"), "name: Île\n" + Runs.SMALL, ISO_8859_1);
        Experiment experiment = ExperimentReader.read(file, List.of(), Runs.BUILT_IN);
        assertThat(experiment.name()).isEqualTo("Île");
        assertThat(experiment.notes()).singleElement().asString().contains("e.yaml was read as Windows-1252");
    }
}
