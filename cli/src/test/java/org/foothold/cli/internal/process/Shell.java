package org.foothold.cli.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Runs Bash scripts in a folder, with the packaged {@code foothold} on the PATH. */
final class Shell {
    static final Path CHECKOUT = Path.of(System.getProperty("foothold.root"));

    /** The path of the archives, without their ending. */
    static final Path ARCHIVE = Path.of(System.getProperty("foothold.distribution"));

    /** Debian's packages are for this one, which need not be the first on the PATH. */
    static final String PYTHON = "/usr/bin/python3";

    /** Only there so that a test that hangs ends. */
    private static final int PATIENCE_MINUTES = 30;

    private static Path distribution;

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    record Ended(int status, String out, String err) {}

    Shell(Path folder) {
        this.folder = folder;
    }

    /** Returns the archive, unpacked outside the checkout once for all tests. */
    static synchronized Path distribution() throws Exception {
        if (distribution == null) {
            Path parent = Files.createTempDirectory("foothold");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(parent)));
            Process tar = new ProcessBuilder("tar", "-xzf", ARCHIVE + ".tar.gz", "-C", parent.toString()).start();
            assertThat(tar.waitFor()).isZero();
            distribution = parent.resolve(ARCHIVE.getFileName());
        }
        return distribution;
    }

    private static void remove(Path folder) {
        try {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a shell that also has this variable. */
    Shell with(String variable, Object value) {
        Shell shell = new Shell(folder);
        shell.environment.putAll(environment);
        shell.environment.put(variable, value.toString());
        return shell;
    }

    /** Runs a script that must succeed. */
    Ended run(String script) throws Exception {
        Ended ended = attempt(script);
        assertThat(ended.status())
                .withFailMessage("%s%nended with status %d:%n%s%n%s", script, ended.status(), ended.out(), ended.err())
                .isZero();
        return ended;
    }

    Ended attempt(String script) throws Exception {
        try (Running running = start(script)) {
            return running.end();
        }
    }

    Running start(String script) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("bash", "-e").directory(folder.toFile());
        Map<String, String> variables = builder.environment();
        variables
                .keySet()
                .removeAll(Set.of(
                        "JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "FOOTHOLD_PLUGINS"));
        variables.put("PATH", distribution().resolve("bin") + File.pathSeparator + variables.get("PATH"));
        variables.putAll(environment);
        return new Running(builder, script);
    }

    /** A script under way. Closing it kills what is left of it. */
    static final class Running implements AutoCloseable {
        private final Path files = Files.createTempDirectory("shell");
        private final Process process;

        /** The script goes through a file, which keeps its accents in whatever locale the tests run. */
        private Running(ProcessBuilder builder, String script) throws IOException {
            builder.command()
                    .add(Files.writeString(files.resolve("script"), script).toString());
            process = builder.redirectOutput(files.resolve("out").toFile())
                    .redirectError(files.resolve("err").toFile())
                    .start();
            process.getOutputStream().close();
        }

        long pid() {
            return process.pid();
        }

        /** Waits for something that the script is to bring about while it runs. */
        void await(Callable<Boolean> condition) throws Exception {
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
            while (!condition.call()) {
                assertThat(process.waitFor(20, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline)
                        .withFailMessage("The script did not get that far:%n%s", text("err"))
                        .isFalse();
            }
        }

        Ended end() throws Exception {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .withFailMessage("The script hangs:%n%s", text("err"))
                    .isTrue();
            return new Ended(process.exitValue(), text("out"), text("err"));
        }

        private String text(String name) throws IOException {
            return new String(Files.readAllBytes(files.resolve(name)), UTF_8);
        }

        @Override
        public void close() {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            remove(files);
        }
    }
}
