package org.foothold.core.internal.analysis.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.anyLong;
import static org.mockito.ArgumentMatchers.contains;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.foothold.core.InputException;
import org.foothold.core.Progress;
import org.foothold.core.Runs;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Shard;
import org.foothold.core.internal.output.Stored;
import org.foothold.core.internal.support.Checksum;
import org.foothold.core.internal.support.Version;
import org.foothold.core.internal.wiring.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads, shards, interruptions and other cells change no byte; and nothing of a user's is lost. */
class RunnerTest {
    private static final String YAML = Runs.SMALL + """
            method: both
            mutation_rate: 1e-3
            export: [newick, vcf]
            per_replicate: true
            source_sample_size: 2
            export_replicates: 15
            offspring: binomial
            max_attempts: 12
            scenarios: {"=conditioned": {}, rejected: {conditioning: rejection, dynamics.critical_size: 6}}
            sweep: {founders: [1, 4, 12]}
            compare: {founders: 12}
            """;

    @TempDir
    Path folder;

    private static RunRecord run(Experiment experiment, Path out, RunOptions options, Progress progress) {
        return Wiring.make(Runner.class, progress).run(experiment, out, options);
    }

    private Path run(String name, RunOptions options, String... assignments) throws IOException {
        run(Runs.read(folder, YAML + "name: test\n", assignments), folder.resolve(name), options, Progress.SILENT);
        return folder.resolve(name);
    }

    private Path run(String name, String... assignments) throws IOException {
        return run(name, new RunOptions(1, Shard.WHOLE, false), assignments);
    }

    private Path shard(int index, int count, String... assignments) throws IOException {
        return run(
                "shard " + index + " of " + count + String.join("", assignments),
                new RunOptions(2, new Shard(index, count), false),
                assignments);
    }

    /** Changes run.json, and takes off the checksums that would give the change away. */
    private static void rewriteRecord(Path run, String text, String replacement) throws IOException {
        Path file = run.resolve("run.json");
        Files.writeString(
                file, Files.readString(file).replace(text, replacement).replaceFirst("(?s),\\s*\"checksums\".*", "}"));
    }

    private Path merge(Path... shards) {
        Merger.merge(List.of(shards), folder.resolve("merged"), false);
        return folder.resolve("merged");
    }

    @Test
    void threadsChangeNothing() throws IOException {
        Map<String, String> one = Runs.contents(run("one"));
        assertThat(one.get("summary.csv"))
                .contains("rejection gave up", "cannot succeed", "'=conditioned,4,simulate,ok");
        assertThat(Runs.contents(run("seven", new RunOptions(7, Shard.WHOLE, false))))
                .isEqualTo(one);
    }

    @Test
    void otherCellsChangeNothing() throws IOException {
        List<String> alone = Files.readAllLines(run("alone", "founders=12").resolve("summary.csv"));
        assertThat(Files.readAllLines(run("all").resolve("summary.csv"))).containsAll(alone);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 43})
    void mergedShardsAreTheWholeRun(int count) throws IOException {
        Path[] shards = new Path[count];
        for (int i = 0; i < count; i++) {
            shards[i] = shard(count - i, count);
        }
        assertThat(Runs.contents(merge(shards))).isEqualTo(Runs.contents(run("whole")));
    }

    @Test
    void shardsSplitASingleCellEvenly() throws IOException {
        Progress progress = mock(Progress.class);
        run(
                Runs.read(folder, YAML, "scenarios={}", "sweep={}", "compare={}", "method=simulate"),
                folder.resolve("second"),
                new RunOptions(1, new Shard(2, 4), false),
                progress);
        verify(progress).start(0, 10);
    }

    @Test
    void mergeNamesMissingRepeatedForeignAndUnfinishedShards() throws IOException {
        Path first = shard(1, 4);
        Path unfinished = shard(2, 4);
        rewriteRecord(unfinished, "\"complete\" : true", "\"complete\" : false");
        Path foreign = shard(3, 4, "seed=2");
        assertThatThrownBy(() -> merge(foreign, first, first, unfinished))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        foreign + " is foreign",
                        "another seed",
                        "1/4 is repeated",
                        unfinished + " (shard 2/4) is not finished",
                        "missing: 3/4, 4/4");
        assertThat(folder.resolve("merged")).doesNotExist();
    }

    @Test
    void shardsNeedASeed() {
        assertThatThrownBy(() -> run(
                        Runs.read(folder, YAML.replace("seed: 1", "")),
                        folder.resolve("out"),
                        new RunOptions(1, new Shard(1, 2), false),
                        Progress.SILENT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("need a seed");
    }

    @Test
    void anInterruptedRunContinuesWithItsDrawnSeed() throws IOException {
        Experiment unseeded = Runs.read(folder, YAML.replace("seed: 1", "name: test"));
        Path out = folder.resolve("out");
        Progress failing = mock(Progress.class);
        doAnswer(call -> {
                    if (Files.size(out.resolve("cells.jsonl")) > 0) {
                        throw new CancellationException();
                    }
                    return null;
                })
                .when(failing)
                .advance(anyLong());
        assertThatThrownBy(() -> run(unseeded, out, new RunOptions(1, Shard.WHOLE, false), failing))
                .isInstanceOf(CancellationException.class);
        assertThat(out.resolve("summary.csv")).doesNotExist();
        assertThat(Stored.read(out, FolderKind.RUN, RunRecord.class).record().complete())
                .isFalse();
        Files.writeString(out.resolve("cells.jsonl"), "{\"cell\":2,\"exa", StandardOpenOption.APPEND);

        Files.writeString(out.resolve("replicates.jsonl"), "{\"replicate\":0,\"suc", StandardOpenOption.APPEND);

        Progress progress = mock(Progress.class);
        long seed = run(unseeded, out, new RunOptions(2, Shard.WHOLE, false), progress)
                .seed();
        verify(progress).note(contains("Continuing"));
        assertThat(Runs.contents(out)).isEqualTo(Runs.contents(run("undisturbed", "seed=" + seed)));
    }

    @Test
    void anotherRunIsRefusedAndOverwriteSparesOtherFiles() throws IOException {
        Path out = run("out");
        Files.writeString(out.resolve("notes.txt"), "mine");
        Files.writeString(out.resolve("genetics/mine.vcf"), "mine");
        Map<String, String> before = Runs.contents(out);
        assertThatThrownBy(() -> run("out", "loci=2"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("another experiment", "differs in loci", "--overwrite");
        assertThatThrownBy(() -> run("out", "seed=2")).hasMessageContaining("another seed");
        assertThat(Runs.contents(out)).isEqualTo(before);

        run("out", new RunOptions(1, Shard.WHOLE, true), "export=[]");
        assertThat(Runs.contents(out)).containsEntry("notes.txt", "mine").containsEntry("genetics/mine.vcf", "mine");
        assertThat(out.resolve("genetics").toFile().list()).hasSize(1);
    }

    @Test
    void changedDataAreRefused() throws IOException {
        String offspring = "offspring={model: random-pairs, family: {model: empirical, file: n.csv, column: n}}";
        Files.writeString(folder.resolve("n.csv"), "n\n1\n3\n");
        run("out", offspring);
        Files.writeString(folder.resolve("n.csv"), "n\n1\n4\n");
        assertThatThrownBy(() -> run("out", offspring)).hasMessageContaining("other data (n.csv)");
    }

    @Test
    void aStrangersTableIsNotReplaced() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("summary.csv"), "mine");
        assertThatThrownBy(() -> run("out")).hasMessageContaining("no known run wrote");
        assertThat(folder.resolve("out/summary.csv")).hasContent("mine");
    }

    @Test
    void twoRunsCannotWriteOneFolder() throws IOException {
        Progress progress = mock(Progress.class);
        doAnswer(call -> assertThatThrownBy(() -> run("out")).hasMessageContaining("Another run is writing"))
                .when(progress)
                .stop();

        run(Runs.read(folder, YAML), folder.resolve("out"), new RunOptions(1, Shard.WHOLE, false), progress);

        verify(progress).stop();
        assertThat(Stored.read(folder.resolve("out"), FolderKind.RUN, RunRecord.class)
                        .record()
                        .complete())
                .isTrue();
    }

    @Test
    void aRunByAnotherBuildOfTheEngineIsNeitherContinuedNorMerged() throws IOException {
        Path first = shard(1, 2);
        Path second = shard(2, 2);
        RunRecord record = Stored.read(second, FolderKind.RUN, RunRecord.class).record();
        assertThat(record.java()).singleElement().asString().startsWith(System.getProperty("java.version"));
        Checksum core = record.engine().get(1);
        assertThat(core.name()).isEqualTo("framework-core");
        rewriteRecord(second, core.sha256(), "0".repeat(64));

        assertThatThrownBy(() -> shard(2, 2)).hasMessageContaining("another build of Foothold (framework-core)");
        assertThatThrownBy(() -> merge(first, second)).hasMessageContaining("another build of Foothold");
    }

    @Test
    void shardsFromSeveralJavasMergeAndNameThemAll() throws IOException {
        Path second = shard(2, 2);
        rewriteRecord(second, Version.ofJava(), "99 (Other)");

        assertThat(Stored.read(merge(shard(1, 2), second), FolderKind.RUN, RunRecord.class)
                        .record()
                        .java())
                .containsOnly(Version.ofJava(), "99 (Other)");
    }
}
