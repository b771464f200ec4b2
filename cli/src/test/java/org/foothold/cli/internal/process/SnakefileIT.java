package org.foothold.cli.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the workflow of examples/cluster asks of Foothold, seen by a stand-in that notes each call. */
@Tag("interop")
class SnakefileIT {
    private static final String SNAKEMAKE =
            "snakemake --snakefile \"$CHECKOUT/examples/cluster/Snakefile\" --configfile config.yaml --cores 1 ";

    /** The jobs then read the Snakefile and the configuration for themselves, as on a cluster. */
    private static final String ON_A_CLUSTER = SNAKEMAKE + "--jobs 1 --cluster-sync bash ";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void writeFiles() throws Exception {
        shell = new Shell(folder).with("CHECKOUT", Shell.CHECKOUT);
        shell.run("cp \"$CHECKOUT/cli/src/test/scripts/stand-in-foothold.sh\" stand-in; touch e.yaml");
        configure("");
    }

    private void configure(String more) throws Exception {
        Files.writeString(
                folder.resolve("config.yaml"), "foothold: ./stand-in\nexperiment: e.yaml\nshards: 1\n" + more);
    }

    private List<String> calls(String command) throws Exception {
        return Files.readAllLines(folder.resolve("calls")).stream()
                .filter(call -> call.matches("(-Xmx\\S+ )?" + command + " .*"))
                .toList();
    }

    @Test
    void valuesReachFootholdAsTheyWereTyped() throws Exception {
        configure("""
                memory_mb: 01000
                minutes: 1e3
                retries: 1_0
                common: &common {seed: 010}
                set: {<<: *common, name: no, a: 1e3, b: 1_000, c: 1:30, d: [010, {no: 1.10}], e: 2026-01-01, f: ~}
                """);

        shell.run(ON_A_CLUSTER + "--config out=010 'set={g: 010}'");

        assertThat(calls("run")).containsExactly("""
                -Xmx750m run e.yaml --set=seed="010" --set=name="no" --set=a="1e3" --set=b="1_000" --set=c="1:30" \
                --set=d=["010", {"no": "1.10"}] --set=e="2026-01-01" --set=f=null --set=g="010" \
                --shard 1/1 --threads 1 --out 010-shards/1-of-1""");
    }

    @ParameterizedTest
    @CsvSource({"minutes, 1:30", "shards, 0", "memory_mb, 2G"})
    void aValueThatIsNoFitNumberIsRefused(String key, String value) throws Exception {
        Shell.Ended ended = shell.attempt(SNAKEMAKE + "--config " + key + "=" + value);

        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.out() + ended.err()).contains("'" + key + "' is " + value + ", but must be a number");
    }

    @Test
    void theHeapFollowsTheMemoryThatAProfileGivesEachRule() throws Exception {
        Files.writeString(
                Files.createDirectory(folder.resolve("profile")).resolve("config.yaml"),
                "set-resources: ['shard:mem_mb=8000', 'merge:mem_mb=400']\n");

        shell.run(ON_A_CLUSTER + "--profile ./profile");

        assertThat(calls("run")).singleElement().asString().startsWith("-Xmx6000m ");
        assertThat(calls("merge")).singleElement().asString().startsWith("-Xmx300m ");
    }

    @ParameterizedTest
    @CsvSource({"run", "merge"})
    void onAClusterAFailingJobIsTriedOnceMoreForEachRetry(String command) throws Exception {
        configure("retries: 2\n");
        Files.writeString(folder.resolve(command + ".statuses"), "1\n".repeat(20));

        assertThat(shell.attempt(ON_A_CLUSTER).status()).isEqualTo(1);

        assertThat(calls(command)).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"run, 1-of-1.log", "merge, merge.log"})
    void aFailureIsRetriedButARefusalOnlyWhenTheWorkflowIsStartedAgain(String command, String log) throws Exception {
        Files.writeString(folder.resolve(command + ".statuses"), "1\n2\n");

        Shell.Ended ended = shell.attempt(SNAKEMAKE);

        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.err()).contains("Foothold refused", log);
        assertThat(calls(command)).hasSize(2);

        shell.run(SNAKEMAKE);

        assertThat(calls(command)).hasSize(3);
        assertThat(folder.resolve("results/e/summary.csv")).exists();
        assertThat(folder.resolve("results/e-shards/" + log)).content().contains("ends with 1", "ends with 2");
    }
}
