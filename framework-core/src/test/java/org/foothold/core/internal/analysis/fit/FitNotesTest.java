package org.foothold.core.internal.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.foothold.core.Foothold;
import org.foothold.core.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a fit says of keys that it does not use, of ranges that pass a limit, and of a fitted.yaml that does not run. */
class FitNotesTest {
    private static final String YAML = """
            seed: 1
            dynamics: {model: ricker, capacity: 100}
            observed: {steps: {file: data.csv, before: n, after: m}}
            estimate: {dynamics.growth_rate: {from: 0, to: 3}}
            """;
    private static final String OUTCOMES = "observed.outcomes={file: data.csv, founders: n, established: ok}";

    @TempDir
    Path folder;

    private Foothold experiment(String assignments) throws IOException {
        Files.writeString(folder.resolve("data.csv"), "n,m,ok\n5,9,1\n9,14,0\n14,25,1\n");
        Files.writeString(folder.resolve("u.csv"), "released.survival\n0.3\n");
        return Runs.experiment(folder, YAML, assignments.split(";", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            uncertainty=u.csv                  | A fit ignores uncertainty
            scenarios={a: {uncertainty: u.csv}} | A fit ignores uncertainty
            figures={}                         | A fit ignores figures
            markers=snp;replicates=5           | fitted.yaml: markers, replicates.
            suitable_sites=0.5                 | fitted.yaml: suitable_sites.
            released.survival=0.5              | fitted.yaml: released.
            sweep.founders=[3, 4]              | fitted.yaml: founders.
            target_size=60;sample_size=500     | fitted.yaml will not run until this is mended: sample_size (500)
            target_size=3000;method=exact      | fitted.yaml will not run until this is mended: method
            export=vcf                         | fitted.yaml will not run until this is mended: export
            """)
    void validateNames(String assignments, String words) throws IOException {
        String text = experiment(assignments).validate();

        assertThat(text).contains(words);
        assertThat(text.contains("fitted.yaml of its fit can")).isNotEqualTo(words.contains("will not run"));
    }

    @Test
    void keysThatTheDataNeedAreNotNamed() throws IOException {
        assertThat(experiment(OUTCOMES + ";target_size=20;suitable_sites=0.9;released.survival=0.5")
                        .validate())
                .doesNotContain("no effect", "ignores", "will not run");
    }

    @Test
    void aFittedFileThatDoesNotRunSaysWhy() throws IOException {
        Path fitted = experiment("target_size=60;sample_size=500")
                .fit(folder.resolve("fit"))
                .folder()
                .resolve("fitted.yaml");

        assertThat(fitted).content().startsWith("# fitted.yaml does not run until this is mended: sample_size (500)");
        assertThat(Foothold.experiment(fitted).set("sample_size", "5").validate())
                .contains("is valid");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            estimate.target_size={from: 10, to: 3000, scale: log}  | target_size from 10 to 2000
            estimate.target_size={from: 10, to: 90};sample_size=30 | will not run with some estimates
            horizon=3;source_size=50;releases={generation: 1, individuals: 5};estimate.releases.individuals={from: 1, to: 60} | passes over the values of releases.individuals
            """)
    void limitsHoldOverTheWholeRange(String assignments, String words) throws IOException {
        assertThat(experiment(OUTCOMES + ";" + assignments).validate()).contains(words);
    }
}
