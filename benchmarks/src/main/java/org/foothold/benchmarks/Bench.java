package org.foothold.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.foothold.core.Foothold;
import org.foothold.core.Results;

/** A scratch folder, and ways to time Foothold and other programs in it. */
final class Bench implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("foothold.root", "."));

    /** The parameters that baseline.cpp has built in. */
    private static final String PAPER = """
            seed: 1
            source_size: 10000
            founders: 15
            target_size: 100
            dynamics: {model: ricker, growth_rate: 0.1, capacity: 1000}
            """;

    private final Path folder = Files.createTempDirectory("foothold-benchmark");

    record Timed<T>(T result, double seconds) {}

    Bench() throws IOException {
        Files.writeString(paperFile(), PAPER);
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    Path paperFile() {
        return file("cell.yaml");
    }

    /** Returns one cell of the paper, on one thread, with changes of the form KEY=VALUE. */
    Foothold cell(String... assignments) {
        return experiment(paperFile(), assignments);
    }

    /** Returns the experiment of a file, on one thread, with changes of the form KEY=VALUE. */
    static Foothold experiment(Path file, String... assignments) {
        Foothold experiment = Foothold.experiment(file).threads(1);
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            experiment = experiment.set(assignment.substring(0, equals), assignment.substring(equals + 1));
        }
        return experiment;
    }

    /** Times a whole run in this process, from reading the file to writing the tables. */
    Timed<Results> time(Foothold experiment) {
        long start = System.nanoTime();
        Results results = experiment.overwrite().run(file("results"));
        return new Timed<>(results, (System.nanoTime() - start) / 1e9);
    }

    /** Prints a row with the time of {@code first} over that of {@code second}. */
    void compare(String name, Foothold first, Foothold second) {
        row(
                name,
                Duel.of(() -> time(first).seconds(), () -> time(second).seconds())
                        .ratio());
    }

    /** Returns the processor time of such a run, with that of Java's compiler and garbage collector. */
    double processorSeconds(Foothold experiment) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long start = system.getProcessCpuTime();
        time(experiment);
        return (system.getProcessCpuTime() - start) / 1e9;
    }

    /** Times a program, and returns its standard output. */
    Timed<String> time(Map<String, String> environment, String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(environment);
        try {
            long start = System.nanoTime();
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed");
            }
            return new Timed<>(output, (System.nanoTime() - start) / 1e9);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    static void header(String... titles) {
        System.out.println();
        row(titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    @Override
    public void close() throws IOException {
        MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
}
