package org.foothold.cli.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Stored;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever stops a process, the same command continues, and ends with the bytes of an undisturbed run. */
@DisabledOnOs(OS.WINDOWS)
class NoLostWorkIT {
    private static final String RUN = "foothold run pausing.yaml --plugins pausing.jar ";
    private static final long BYTES_PER_BLOCK = 1024;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeExperiment() throws IOException {
        PausingPlugin.writeTo(folder);
        shell = new Shell(folder);
    }

    @Test
    @Tag("slow")
    void aKilledRunKeepsOthersOutUntilItDiesAndThenContinuesWithItsDrawnSeed() throws Exception {
        try (Shell.Running first = startAndPause("")) {
            Shell.Ended second = shell.attempt(RUN + "--out out --overwrite");
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("Another run is writing out");

            shell.run("kill -KILL " + first.pid());
            assertThat(first.end().status()).isEqualTo(128 + 9);
        }
        assertContinuesLikeAnUndisturbedRun("holds 2 of 3 cells");
    }

    /** A process that was started in the background ignores SIGINT, and it takes GNU env to undo that. */
    @Test
    @Tag("interop")
    void anInterruptedRunContinues() throws Exception {
        try (Shell.Running run = startAndPause("env --default-signal=INT ")) {
            shell.run("kill -INT " + run.pid());
            Shell.Ended ended = run.end();
            assertThat(ended.status()).isEqualTo(128 + 2);
            assertThat(ended.err())
                    .endsWith("To continue, give the same command again.\n")
                    .doesNotContain("Exception");
        }
        assertContinuesLikeAnUndisturbedRun("holds 2 of 3 cells");
    }

    /** As on a full disk, a write stores what fits and then fails. Here it cuts a line of the journal. */
    @Test
    @Tag("slow")
    void aRunThatCannotWriteContinues() throws Exception {
        // Enough for run.json, and for the first of the cells.
        int blocks = 24;
        Files.writeString(
                folder.resolve("pausing.yaml"),
                PausingPlugin.EXPERIMENT.replace("target_size: 20", "target_size: 160"));
        // The first start writes the archive of classes, which is not to meet the limit.
        shell.run("foothold --version");

        Shell.Ended ended = shell.attempt("ulimit -f " + blocks + "; exec " + RUN + "--out out --overwrite");

        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.err())
                .contains("Cannot write to out", "the same command continues", "leave out --overwrite")
                .doesNotContain("Exception");
        assertThat(folder.resolve("out/cells.jsonl")).hasSize(blocks * BYTES_PER_BLOCK);
        assertContinuesLikeAnUndisturbedRun("Continuing: out holds");
    }

    private Shell.Running startAndPause(String prefix) throws Exception {
        Path paused = folder.resolve("paused");
        Shell.Running run = shell.with(PausingPlugin.VARIABLE, paused).start("exec " + prefix + RUN + "--out out");
        run.await(() -> Files.exists(paused)
                && Files.readString(folder.resolve("out/cells.jsonl")).matches("(.*\n){2}"));
        return run;
    }

    private void assertContinuesLikeAnUndisturbedRun(String note) throws Exception {
        assertThat(folder.resolve("out/summary.csv")).doesNotExist();
        RunRecord stopped = Stored.read(folder.resolve("out"), FolderKind.RUN, RunRecord.class)
                .record();
        assertThat(stopped.complete()).isFalse();

        assertThat(shell.run(RUN + "--out out").err()).contains(note, "The seed is " + stopped.seed());

        shell.run(RUN + "--out undisturbed --set seed=" + stopped.seed() + "\ndiff -r undisturbed out");
    }
}
