package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.foothold.core.internal.config.ExperimentReader;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.support.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a fit writes, and what it leaves alone. */
@Tag("slow")
class FitFolderTest {
    private static final String YAML = """
            seed: 1
            dynamics: {model: ricker, capacity: 50}
            observed: {steps: {file: steps.csv, before: n, after: m}}
            estimate: {dynamics.growth_rate: {from: 0, to: 2}}
            """;
    private static final String RIVALS = YAML + "scenarios: {free: {}, fixed: {dynamics.growth_rate: 0.1}}\n";

    @TempDir
    Path folder;

    private Path source;
    private Path out;

    @BeforeEach
    void writeData() throws IOException {
        source = Files.createDirectory(folder.resolve("source"));
        out = folder.resolve("out");
        Files.writeString(source.resolve("steps.csv"), "n,m\n3,5\n5,9\n9,12\n12,19\n");
    }

    private Foothold experiment(String yaml, String... assignments) {
        return Runs.experiment(source, yaml, assignments).set("name", "voles");
    }

    @Test
    void theFileOfTheMarkersIsCopiedThoughCountsDoNotNeedIt() throws IOException {
        Files.writeString(source.resolve("voles.gen"), "title\nlocus\nPop\na, 0102\nb, 0103\n");
        experiment(YAML + "markers: {model: observed, file: voles.gen}\nreplicates: 10")
                .fit(out);
        MoreFiles.deleteRecursively(source, RecursiveDeleteOption.ALLOW_INSECURE);

        Results results = Foothold.experiment(out.resolve("fitted.yaml")).run(folder.resolve("run"));

        assertThat(Runs.value(results.summary().get(0), "alleles")).isBetween(1.0, 3.0);
    }

    @Test
    void theFittedExperimentRunsAndPlansWhereverTheFolderGoes() throws IOException {
        Files.writeString(source.resolve("litters.csv"), "young\n0\n1\n2\n2\n3\n5\n");
        Fit fit = experiment(YAML + """
                sweep: {founders: [3, 6]}
                scenarios:
                  poisson: {}
                  litters: {offspring: {model: random-pairs, family: {model: empirical, file: litters.csv, column: young}}}
                """).fit(out);
        Path moved = Files.move(out, folder.resolve("moved"));
        MoreFiles.deleteRecursively(source, RecursiveDeleteOption.ALLOW_INSECURE);

        Foothold fitted = Foothold.experiment(moved.resolve("fitted.yaml"))
                .set("method", "exact")
                .set("horizon", "1");
        Foothold uncertain = fitted.set("uncertainty", "draws.csv").set("uncertainty.rows", "20");
        List<Results.Row> rows = fitted.run(folder.resolve("run")).summary();
        List<Results.Row> averaged = uncertain.run(folder.resolve("averaged")).summary();

        double rate = Runs.value(fit.estimates().get(0), "estimate");
        assertThat(rows)
                .map(row -> row.text("scenario") + row.text("founders"))
                .containsExactly("poisson3", "poisson6", "litters3", "litters6");
        Runs.assertDigits(rows.get(0), "success_probability", 1 - Math.exp(-3 * Math.exp(rate * (1 - 3.0 / 50))));
        for (int i = 0; i < rows.size(); i++) {
            assertThat(Runs.value(rows.get(i), "success_probability"))
                    .isStrictlyBetween(
                            Runs.value(averaged.get(i), "success_probability_low"),
                            Runs.value(averaged.get(i), "success_probability_high"));
        }
        assertThat(uncertain.plan(Goals.none().success(0.95)).rows())
                .map(row -> row.text("status"))
                .containsExactly("ok", "ok");
    }

    @Test
    void anInterruptedFitKeepsItsFinishedScenariosAndEndsWithTheSameBytes() throws IOException {
        Foothold experiment = experiment(RIVALS);
        Progress untilFirstIsSaved = new Progress() {
            @Override
            public void detail(String activity) {
                if (savedModels() > 0) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() -> experiment.progress(untilFirstIsSaved).fit(out))
                .isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> Foothold.openFit(out)).hasMessageContaining("not finished");

        Progress progress = mock(Progress.class);
        experiment.threads(3).progress(progress).fit(out);
        experiment.threads(1).fit(folder.resolve("whole"));

        verify(progress).note(contains("holds 1 of 2 models"));
        assertThat(Runs.contents(out)).isEqualTo(Runs.contents(folder.resolve("whole")));
    }

    private int savedModels() {
        try {
            return Json.MAPPER
                    .readTree(out.resolve("fit.json").toFile())
                    .path("fits")
                    .size();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aFitThatWasStoppedAtOnceLeavesTheFolderFreeForAMendedOne() {
        Progress stopping = mock(Progress.class);
        doThrow(new CancellationException()).when(stopping).detail(any());
        assertThatThrownBy(() -> experiment(YAML).progress(stopping).fit(out))
                .isInstanceOf(CancellationException.class);

        assertThat(experiment(YAML, "dynamics.capacity=60").fit(out).estimates())
                .hasSize(1);
    }

    @Test
    void nothingOfTheUsersIsLost() throws IOException {
        Files.writeString(Files.createDirectory(out).resolve("estimates.csv"), "mine");
        assertThatThrownBy(() -> experiment(YAML).fit(out))
                .hasMessageContaining("estimates.csv, which no known fit wrote");
        Path notes = Files.move(out.resolve("estimates.csv"), out.resolve("notes.csv"));
        experiment(YAML).fit(out);
        Path edited = Files.writeString(out.resolve("fitted.yaml"), "loci: 2\n", StandardOpenOption.APPEND);
        Map<String, String> before = Runs.contents(out);

        experiment(YAML).fit(out);
        assertThatThrownBy(() -> experiment(YAML, "dynamics.capacity=60").fit(out))
                .hasMessageContainingAll("differs in dynamics", "--overwrite");
        assertThatThrownBy(() -> Foothold.experiment(edited).overwrite().run(out))
                .hasMessageContaining("holds a fit");
        assertThatThrownBy(() -> Foothold.checkPlanFolder(out)).hasMessageContaining("a fit");
        Files.writeString(source.resolve("steps.csv"), "19,25\n", StandardOpenOption.APPEND);
        assertThatThrownBy(() -> experiment(YAML).fit(out)).hasMessageContaining("other data (steps.csv)");
        assertThat(Runs.contents(out)).isEqualTo(before);

        experiment(YAML).overwrite().fit(out);
        assertThat(notes).hasContent("mine");
    }

    @Test
    void notEvenOverwriteReplacesAnInputOrARun() throws IOException {
        Path data = Files.move(source.resolve("steps.csv"), source.resolve("draws.csv"));
        Foothold experiment = experiment(YAML, "observed.steps.file=draws.csv").overwrite();
        Path run = Runs.run(folder, Runs.SMALL).folder();

        assertThatThrownBy(() -> experiment.fit(source)).hasMessageContaining("would replace it");
        assertThatThrownBy(() -> experiment.fit(run)).hasMessageContaining("holds a run");
        assertThatThrownBy(() -> experiment.fit(data)).hasMessageContaining("is a file");
        assertThat(data).content().startsWith("n,m");
    }

    @Test
    void aScenarioWithoutAResultIsReportedAndLeftOutOfTheFittedExperiment() throws IOException {
        Fit fit = experiment(YAML + "scenarios: {free: {}, barren: {environment: {growth_factor: 0}}}")
                .fit(out);
        fit.drawReport();

        assertThat(fit.comparison().get(1).text("status")).contains("steps.csv");
        assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith("In 'barren': There is no fit"));
        assertThat(out.resolve("fitted.yaml")).content().contains("free").doesNotContain("barren");
        assertThat(out.resolve("report.html")).content().contains("Only “free” has a fit");
    }

    @Test
    void withoutAnyResultTheInputIsAtFault() {
        assertThatThrownBy(() -> experiment(YAML, "environment.growth_factor=0").fit(out))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("There is no fit");
        assertThat(Foothold.openFit(out)).isEmpty();
    }

    @Test
    void theUsersTextStaysText() throws IOException {
        List<String> names = List.of(
                "=1+1", "<script>\"a\", b: #c</script>", "no", "007", "1e3", "null", "*x", "two\nlines", "Größe");
        StringBuilder yaml = new StringBuilder(YAML).append("scenarios:\n");
        for (String name : names) {
            yaml.append("  %s: {%s}\n"
                    .formatted(
                            Json.MAPPER.writeValueAsString(name),
                            name.startsWith("=") ? "" : "dynamics.growth_rate: 0.5"));
        }
        experiment(yaml.toString()).set("name", "'<b>&'").fit(out).drawReport();

        assertThat(out.resolve("report.html"))
                .content()
                .contains("&lt;script&gt;", "&lt;b&gt;&amp;")
                .doesNotContain("<script>\"", "<b>&");
        for (String table : List.of("estimates.csv", "comparison.csv", "draws.csv")) {
            assertThat(out.resolve(table)).content().contains("\n'=1+1,").doesNotContain("\n=");
        }
        Experiment fitted =
                ExperimentReader.read(out.resolve("fitted.yaml"), List.of("uncertainty=draws.csv"), Runs.BUILT_IN);
        assertThat(fitted.name()).isEqualTo("<b>&");
        assertThat(fitted.cells()).map(cell -> cell.labels().get(0)).isEqualTo(names);
        assertThat(fitted.cells()).map(cell -> cell.parameterSets().size()).startsWith(1000, 1);
    }

    @Test
    void whatStandsInForMissingKeysCanBeRun() {
        experiment(YAML, "target_size=2", "sample_size=all", "conditioning=exact")
                .fit(out);
        experiment(YAML, "conditioning=rejection", "sample_after=2").fit(folder.resolve("other"));

        for (Path each : List.of(out, folder.resolve("other"))) {
            assertThat(Foothold.experiment(each.resolve("fitted.yaml")).validate())
                    .contains("valid");
        }
    }
}
