package org.foothold.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.Foothold;
import org.foothold.core.internal.output.FitRecord;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Stored;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folders that earlier versions wrote, one for each format version, still open. They are never to be rewritten. */
class StoredFoldersTest {
    @TempDir
    Path folder;

    static IntStream formatVersions() {
        return IntStream.rangeClosed(1, RunRecord.FORMAT_VERSION);
    }

    private Path copyOf(int version, String name) throws IOException {
        return copyOf("format-" + version, name);
    }

    private Path copyOf(String format, String name) throws IOException {
        Path stored = Path.of(System.getProperty("foothold.root"), "cli/src/test/stored-folders", format, name);
        Path copy = folder.resolve(name);
        try (Stream<Path> files = Files.walk(stored)) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(stored.relativize(file).toString()));
            }
        }
        return copy;
    }

    @ParameterizedTest
    @MethodSource("formatVersions")
    void aStoredRunGivesItsReport(int version) throws IOException {
        Path run = copyOf(version, "whole");
        Outcome.foothold("report", run).succeeded();
        assertThat(run.resolve("report.html")).content().contains("A stored run", "cannot succeed", "<svg");
        assertThat(run.resolve("figures/spectrum.svg")).exists();
    }

    @ParameterizedTest
    @MethodSource("formatVersions")
    void storedShardsMergeIntoTheStoredTables(int version) throws IOException {
        Path whole = copyOf(version, "whole");
        Path merged = folder.resolve("merged");
        Outcome.foothold("merge", copyOf(version, "shard-1"), copyOf(version, "shard-2"), "--out", merged)
                .succeeded();
        for (String table : List.of("summary.csv", "time_at_size.csv", "sfs.csv", "genetics/index.csv")) {
            assertThat(merged.resolve(table)).hasSameBinaryContentAs(whole.resolve(table));
        }
    }

    @Test
    void mergingAndTheReportFollowTheRecordedColumnsOverTime() throws IOException {
        List<Path> shards = List.of(copyOf("release-0.2.0", "shard-1"), copyOf("release-0.2.0", "shard-2"));
        for (Path shard : shards) {
            Path record = shard.resolve("run.json");
            Files.writeString(record, Files.readString(record).replaceFirst("\\{", """
                    {"over_time_columns": [
                      {"name": "alive", "title": "Alive", "meaning": "Who lives."},
                      {"name": "inbreeding", "title": "Mean F", "meaning": "How inbred.", "has_error": true, "drawn": true}],
                    """));
        }
        Path merged = folder.resolve("merged");

        Outcome.foothold("merge", shards.get(0), shards.get(1), "--out", merged).succeeded();

        assertThat(Files.readAllLines(merged.resolve("over_time.csv")).get(0))
                .endsWith(",time,alive,inbreeding,inbreeding_se");
        assertThat(merged.resolve("report.html"))
                .content()
                .contains("Mean F", "How inbred.")
                .doesNotContain("Who lives.");
    }

    @Test
    void aFolderOfAnotherReleaseLosesNothing() throws IOException {
        Path run = copyOf(1, "whole");
        Path figure =
                Files.writeString(Files.createDirectory(run.resolve("figures")).resolve("results-9.svg"), "<svg/>");
        byte[] record = Files.readAllBytes(run.resolve("run.json"));
        Path experiment = Files.writeString(
                folder.resolve("again.yaml"),
                Stored.read(run, FolderKind.RUN, RunRecord.class)
                        .record()
                        .experiment()
                        .toString());

        Outcome.foothold("run", experiment, "--out", run).failed(2, "another version of Foothold (0.1.0)");
        Outcome.foothold("report", run).succeeded();

        assertThat(figure).exists();
        assertThat(run.resolve("run.json")).hasBinaryContent(record);
        assertThat(run.resolve("report.html"))
                .content()
                .contains(
                        "ricker (growth rate 0.1, capacity 100, critical size 0)",
                        "The chance that the population reaches 8 individuals before it dies out ranges from",
                        "no inbreeding depression");
    }

    @ParameterizedTest
    @MethodSource("formatVersions")
    void withoutChecksumsACutFileIsStillRefused(int version) throws IOException {
        Path run = copyOf(version, "whole");
        List<String> rows = Files.readAllLines(run.resolve("summary.csv"));
        Files.write(run.resolve("summary.csv"), rows.subList(0, rows.size() - 1));
        Path shard = copyOf(version, "shard-1");
        Files.writeString(shard.resolve("genetics/cell0003-replicate0001.nwk"), "((");

        Outcome.foothold("report", run).failed(2, "summary.csv is damaged", "foothold merge");
        Outcome.foothold("merge", shard, copyOf(version, "shard-2"), "--out", folder.resolve("merged"))
                .failed(2, "cell0003-replicate0001.nwk is damaged");
    }

    @Test
    void aPlanWithoutItsSearchesIsDrawnFromItsTables() throws IOException {
        Path plan = copyOf("release-0.2.0", "plan");
        Files.delete(plan.resolve("report.html"));
        byte[] record = Files.readAllBytes(plan.resolve("plan.json"));

        Outcome.foothold("report", plan).succeeded();

        assertThat(plan.resolve("report.html"))
                .content()
                .contains("It takes 4 founders", "reaches 20 individuals", "the chance of success is 91.6%", "<svg");
        assertThat(plan.resolve("plan.json")).hasBinaryContent(record);
        assertThat(Stored.plan(plan).record().searches().get(0).tried()).containsOnlyKeys(1, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.csv", "search.csv"})
    void aPlanWithoutChecksumsIsRefusedIfItsAnswerWasCutOff(String table) throws IOException {
        Path plan = copyOf("plan-format-1", "whole");
        Outcome.foothold("report", plan).succeeded();
        Files.write(plan.resolve(table), Files.readAllLines(plan.resolve(table)).subList(0, 1));

        Outcome.foothold("report", plan).failed(2, table + " is damaged", "foothold plan");
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        Files.writeString(folder.resolve("run.json"), "{\"format_version\": 999, \"cells\": 7}");
        Outcome.foothold("report", folder).failed(2, "format version 999", "Upgrade");
    }

    static IntStream fitFormatVersions() {
        return IntStream.rangeClosed(1, FitRecord.FORMAT_VERSION);
    }

    @ParameterizedTest
    @MethodSource("fitFormatVersions")
    void aStoredFitGivesItsReportAndItsExperimentRuns(int version) throws IOException {
        Path fit = copyOf("fit-format-" + version, "whole");
        Outcome.foothold("report", fit).succeeded();
        Outcome.foothold("validate", fit.resolve("fitted.yaml"), "--set", "uncertainty=draws.csv")
                .succeeded();

        assertThat(fit.resolve("report.html"))
                .content()
                .contains("A stored fit", "the data favour “estimated”", "There is no fit");
        assertThat(fit.resolve("figures/profiles.svg")).exists();
        assertThat(fit.resolve("estimates.csv"))
                .content()
                .contains(Foothold.openFit(fit).orElseThrow().estimates().get(0).text("estimate"));
    }

    @Test
    void aFitOfALaterFormatOrADamagedOneIsRefused() throws IOException {
        Files.writeString(folder.resolve("fit.json"), "{\"fit_format_version\": 999, \"fits\": 7}");
        Outcome.foothold("report", folder).failed(2, "format version 999", "Upgrade");
        for (String damaged : List.of("{\"fit_format_version\": 1}", "{\"fit_", "null", "")) {
            Files.writeString(folder.resolve("fit.json"), damaged);
            Outcome.foothold("report", folder).failed(2, "damaged");
        }
    }
}
