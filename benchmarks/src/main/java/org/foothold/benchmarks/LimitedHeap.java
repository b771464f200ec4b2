package org.foothold.benchmarks;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.foothold.core.Foothold;
import org.foothold.core.Results;
import org.foothold.core.internal.support.Numbers;

/** Runs an experiment in a Java of its own, so that its heap can be limited. */
public final class LimitedHeap {
    private LimitedHeap() {}

    /** Times a run, and returns the first value in a column of its summary, rounded. It fails if there is none. */
    static Bench.Timed<String> run(
            Bench bench, Path file, int threads, String heap, String column, String... assignments) {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LimitedHeap.class.getName(),
                file.toString(),
                bench.file("results").toString(),
                String.valueOf(threads),
                column);
        return bench.time(Map.of(), Stream.concat(java, Stream.of(assignments)).toArray(String[]::new));
    }

    /** Takes a file, a folder, threads, a column and changes to the file. */
    public static void main(String[] arguments) {
        Foothold experiment = Bench.experiment(
                Path.of(arguments[0]), Stream.of(arguments).skip(4).toArray(String[]::new));
        Results results =
                experiment.threads(Integer.parseInt(arguments[2])).overwrite().run(Path.of(arguments[1]));
        System.out.print(Numbers.grouped(
                Math.round(results.summary().get(0).number(arguments[3]).orElseThrow())));
    }
}
