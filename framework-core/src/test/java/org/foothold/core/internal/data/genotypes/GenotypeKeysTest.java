package org.foothold.core.internal.data.genotypes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.foothold.core.Runs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys {@code sheet} and {@code layout} act wherever an experiment names a file of genotypes. */
class GenotypeKeysTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "founders: 10\nmarkers: {model: observed, file: voles.xlsx, %s}",
                "estimate: {founders: {from: 2, to: 50}}\nobserved: {genotypes: {file: voles.xlsx, source: [1], founded: [2], %s}}"
            })
    void theSheetIsReadInTheStatedLayout(String keys, @TempDir Path folder) throws IOException {
        String yaml = "horizon: 2\ndynamics: {model: ricker, growth_rate: 0.5, capacity: 100}\n" + keys;
        String layout = "layout: {alleles: one-column, first_column: 3}";
        Files.write(
                folder.resolve("voles.xlsx"),
                GenalexReaderTest.workbook("a,1,11,12/b,1,12,22/c,1,22,11/d,2,11,12/e,2,12,22/f,2,22,11"));

        // Six individuals, two loci, nothing missing, and four alleles.
        assertThat(Runs.experiment(folder, yaml.formatted("sheet: Data, " + layout))
                        .validate())
                .containsPattern("all +6 +2 +0.0% +4 ");
        assertThatThrownBy(() ->
                        Runs.experiment(folder, yaml.formatted("sheet: Data")).validate())
                .hasMessageContaining("layout: {alleles: one-column, first_column: 3");
        assertThatThrownBy(() -> Runs.experiment(folder, yaml.formatted("sheet: Other, " + layout))
                        .validate())
                .hasMessageContaining("'Other'");
    }
}
