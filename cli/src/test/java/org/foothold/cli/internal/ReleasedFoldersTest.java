package org.foothold.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.foothold.cli.internal.Outcome.foothold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Folders that an earlier release wrote with a plugin open without that plugin, and lose nothing. */
@ParameterizedClass
@EnumSource(Release.class)
class ReleasedFoldersTest {
    @Parameter
    Release release;

    @TempDir
    Path folder;

    private Path copyOf(String name) throws IOException {
        return release.copy(name, folder);
    }

    private void assertUnchanged(String name) throws IOException {
        release.assertHasFiles(folder.resolve(name), name, ".*");
    }

    private void assertHasTheStoredTables(Path run) throws IOException {
        release.assertHasFiles(run, "whole", ".*\\.csv");
    }

    @Test
    void aReportIsDrawnAgainOverTheOldOne() throws IOException {
        Path run = copyOf("whole");
        Files.writeString(run.resolve("report.html"), "an outdated report");

        foothold("report", run).succeeded();

        assertThat(run.resolve("report.html"))
                .content()
                .contains("Every model of the released plugin", "released-plugin.jar", "The harvest spares 10", "<svg");
        assertThat(release.filesOf("whole"))
                .allSatisfy(file -> assertThat(run.resolve(file)).isNotEmptyFile());
        assertHasTheStoredTables(run);
        assertThat(run.resolve("run.json")).hasSameBinaryContentAs(release.stored("whole/run.json"));
    }

    @Test
    void shardsMergeIntoTheStoredTables() throws IOException {
        Path merged = folder.resolve("merged");

        foothold("merge", copyOf("shard-1"), copyOf("shard-2"), "--out", merged).succeeded();

        assertHasTheStoredTables(merged);
        assertThat(merged.resolve("report.html")).content().contains("released-plugin.jar");
        assertUnchanged("shard-1");
        assertUnchanged("shard-2");
    }

    @Test
    void aWholeRunMergesIntoItsOwnTables() throws IOException {
        Path merged = folder.resolve("merged");

        foothold("merge", copyOf("whole"), "--out", merged).succeeded();

        assertHasTheStoredTables(merged);
        assertUnchanged("whole");
    }

    @Test
    void anUnfinishedRunIsKnownForWhatItIs() throws IOException {
        Path run = copyOf("unfinished");

        foothold("report", run).failed(2, "not finished");
        foothold("merge", run, "--out", folder.resolve("merged")).failed(2, "not finished");

        assertUnchanged("unfinished");
    }

    @Test
    @Tag("slow")
    void anUnfinishedRunIsNeitherContinuedByAnotherReleaseNorDeleted() throws IOException {
        foothold("run", release.file("experiment.yaml"), "--plugins", release.jar(), "--out", copyOf("unfinished"))
                .failed(2, "--overwrite");

        assertUnchanged("unfinished");
    }
}
