package org.foothold.core.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.foothold.core.InputException;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.model.ParameterSet;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RivalModelTest {
    private static final String SD = "environment.sd";

    @TempDir
    Path folder;

    private RivalModel read(String founded) throws IOException {
        Path file = Files.writeString(folder.resolve("fit.yaml"), """
                horizon: 3
                founders: 10
                dynamics: {model: ricker, growth_rate: 0.5, capacity: 100}
                observed: {genotypes: {file: data.gen, source: [1], founded: %s}}
                estimate: {environment.sd: {from: 0, to: 1}}
                """.formatted(founded));
        return FitReader.read(file, List.of(), Runs.BUILT_IN).models().get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"environment.sd: 0.3", "environment: {sd: 0.3}", "environment: [{sd: 0.3}]"})
    void whatIsKnownOfAFoundedPopulationIsNotEstimatedHoweverItIsWritten(String known) throws IOException {
        String entry = "{population: 2, " + known + "}";

        assertThat(read("[" + entry + ", 3]").founded())
                .map(founded -> founded.cell()
                        .with(founded.leftOpen(ParameterSet.of(EstimatedKey.PLACE, Map.of(SD, 0.9))))
                        .settings()
                        .environment()
                        .get(0)
                        .sd())
                .containsExactly(0.3, 0.9);
        assertThatThrownBy(() -> read("[" + entry + "]"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("every entry of 'founded' sets it");
    }
}
