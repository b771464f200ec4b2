package org.foothold.cli.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.foothold.core.internal.support.Version;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ./foothold, in a fresh copy of the files that Git tracks. */
@Tag("interop")
class LauncherIT {
    private static final String VERSION = "foothold " + Version.current() + "\n";
    private static final String BUILDING = "Building Foothold";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void copyCheckout() throws Exception {
        shell = new Shell(folder).with("CHECKOUT", Shell.CHECKOUT).with("LC_ALL", "C");
        shell.run("""
                mkdir 'dépôt cloné'
                (cd "$CHECKOUT" && git ls-files -z | tar -cf - --null -T -) | tar -xf - -C 'dépôt cloné'
                ln -s 'dépôt cloné' clone
                ln -s 'dépôt cloné/foothold' launcher
                """);
    }

    @Test
    void buildsOnceForShardsThatStartTogetherAndAgainWhenSourcesChange() throws Exception {
        Shell.Ended shards = shell.run("""
                ./launcher run clone/examples/genetics.yaml --quiet --shard 1/2 --out 1 & first=$!
                ./launcher run clone/examples/genetics.yaml --quiet --shard 2/2 --out 2
                wait $first
                ./launcher merge 1 2 --out merged >/dev/null
                """);
        assertThat(shards.err()).containsOnlyOnce(BUILDING);
        assertThat(shards.out().lines()).hasSize(2).allMatch(line -> line.startsWith("Shard "));
        assertThat(folder.resolve("merged/summary.csv")).isNotEmptyFile();
        assertThat(shell.run("touch clone/pom.xml; ./launcher --version")).isEqualTo(new Shell.Ended(0, VERSION, ""));

        PausingPlugin.writeTo(folder);
        Path paused = folder.resolve("paused");
        String builds = "ls -d clone/.foothold/build-*";
        String inUse = shell.run(builds).out();
        try (Shell.Running run = shell.with(PausingPlugin.VARIABLE, paused)
                .start("exec ./launcher run pausing.yaml --plugins pausing.jar")) {
            run.await(() -> Files.exists(paused));
            assertThat(ProcessHandle.of(run.pid())
                            .orElseThrow()
                            .info()
                            .command()
                            .orElseThrow())
                    .endsWith("java");

            Shell.Ended edited = shell.run("""
                    sed -i 's/"foothold " +/"edited " +/' clone/cli/src/main/java/org/foothold/cli/internal/Main.java
                    ./launcher --version
                    """);
            assertThat(edited.out()).isEqualTo("edited " + Version.current() + "\n");
            assertThat(shell.run(builds).out()).contains(inUse).hasLineCount(2);

            shell.run("kill -KILL " + run.pid());
            run.end();
        }

        // A build that was killed leaves its lock, which names a process that has ended.
        shell.run("ln -s \"$HOSTNAME:$$\" clone/.foothold/lock");
        assertThat(shell.run("touch clone/cli/src/main/dist/lib/added.txt; ./launcher --version")
                        .err())
                .contains(BUILDING);
        assertThat(shell.run(builds).out()).doesNotContain(inUse).hasLineCount(1);

        Shell.Ended broken = shell.attempt(
                "rm clone/framework-api/src/main/java/org/foothold/api/Source.java; ./launcher --version");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out()).isEmpty();
        assertThat(broken.err()).contains("cannot find symbol", "dépôt cloné/framework-api/src/", "The build failed");
        assertThat(shell.run("ls clone/.foothold").out()).startsWith("build-").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({"'', needs Java 17 or newer", "java, needs Maven"})
    void namesWhatIsMissing(String present, String message) throws Exception {
        Shell.Ended ended = shell.with("PRESENT", present).attempt("""
                mkdir tools; trap 'rm -r tools' EXIT
                for tool in bash cksum find readlink sort $PRESENT; do ln -s "$(command -v $tool)" tools; done
                JAVA_HOME= PATH=$PWD/tools ./launcher --version
                """);

        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.out()).isEmpty();
        assertThat(ended.err()).contains(message).hasLineCount(1);
    }
}
