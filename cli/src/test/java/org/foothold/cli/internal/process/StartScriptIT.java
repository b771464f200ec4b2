package org.foothold.cli.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.foothold.core.internal.support.Version;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** bin/foothold, in the unpacked archive. */
@DisabledOnOs(OS.WINDOWS)
class StartScriptIT {
    private static final String VERSION = "foothold " + Version.current() + "\n";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
    }

    @Test
    void startsThroughSymbolicLinksWithItsClassesArchived() throws Exception {
        Shell.Ended ended =
                shell.with("JAVA_OPTS", "-Xlog:class+load:file=classes.log").run("""
                mkdir 'my links'
                ln -s "$(command -v foothold)" 'my links/first'
                ln -s first 'my links/second'
                './my links/second' --version
                        rm -r 'my links'
                """);

        assertThat(ended).isEqualTo(new Shell.Ended(0, VERSION, ""));
        assertThat(folder.resolve("classes.log")).content().contains("internal.Main source: shared objects file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_OPTS", "JAVA_TOOL_OPTIONS"})
    void takesTheUsersCollectorAndHeap(String variable) throws Exception {
        assertThat(shell.with(variable, "-XX:+UseParallelGC -Xmx256m -XX:+PrintCommandLineFlags")
                        .run("foothold --version 2>&1")
                        .out())
                .contains("-XX:+UseParallelGC", "-XX:MaxHeapSize=" + (256 << 20))
                .endsWith(VERSION);
    }

    @Test
    void refusesABillionCellsInASmallHeap() throws Exception {
        Files.writeString(folder.resolve("huge.yaml"), """
                source_size: 10000
                target_size: 100
                dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000}
                sweep:
                  founders: {from: 1, to: 1e9}
                """);

        Shell.Ended ended = shell.with("JAVA_OPTS", "-Xmx256m").attempt("foothold run huge.yaml");

        assertThat(ended.status()).isEqualTo(2);
        assertThat(ended.err()).contains("huge.yaml", "founders", "100,000");
        assertThat(folder.resolve("results")).doesNotExist();
    }

    @Test
    void namesAJavaHomeWithoutJava() throws Exception {
        Shell.Ended ended = shell.with("JAVA_HOME", folder).attempt("foothold --version");

        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.err()).contains("JAVA_HOME is " + folder + ", which has no bin/java");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402, 8", "11.0.22, 11"})
    void namesAnOldJava(String version, int feature) throws Exception {
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\" 2024-01-16' >&2\n");

        Shell.Ended ended = shell.with("JAVA_HOME", folder).attempt("chmod +x bin/java; foothold --version");

        assertThat(ended.status()).isEqualTo(1);
        assertThat(ended.err()).contains("needs Java 17 or newer", "is Java " + feature + ".");
    }

    @Test
    @Tag("interop")
    void survivesFirstStartsAtOnceAndArchivesThatAreStaleDamagedOrCannotBeWritten() throws Exception {
        Shell.Ended ended = shell.with("ARCHIVE", Shell.ARCHIVE).run("""
                tar -xzf "$ARCHIVE.tar.gz" --strip-components=1
                for i in 1 2 3; do bin/foothold --version & done
                wait
                archive=$(ls .cache/*.jsa)
                chmod u+w "$archive"

                foothold --version
                cp "$(dirname "$(command -v foothold)")"/../.cache/*.jsa "$archive"
                bin/foothold --version
                echo nonsense > "$archive"
                bin/foothold --version
                rm -rf .cache; touch .cache
                bin/foothold --version
                """);

        assertThat(ended).isEqualTo(new Shell.Ended(0, VERSION.repeat(7), ""));
    }
}
