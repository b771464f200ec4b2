package org.foothold.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/** The {@code foothold} command as a user starts it: start-up time, memory, and the paper at its full size. */
final class WholeCommands {
    private WholeCommands() {}

    static void run(Bench bench) {
        Bench.header("Start-up", "Without the class archive, s", "With it, s", "Ratio");
        String cell = bench.paperFile().toString();
        startUp(bench, "--help", "--help");
        startUp(bench, "One exact cell, with its report", running(bench, cell, "method=exact"));

        Bench.header("Run", "Heap limit", "Time, s");
        memory(bench, "100,000 replicates", "32m", cell, "offspring=poisson-geometric", "replicates=1e5");
        memory(bench, "1,000,000 replicates", "32m", cell, "offspring=poisson-geometric", "replicates=1e6");
        for (String offspring : List.of(
                "poisson", "binomial", "poisson-geometric", "{model: two-sexes, family: {model: poisson, mean: 2}}")) {
            memory(
                    bench,
                    "Exact, target 1,000, " + offspring,
                    "1g",
                    cell,
                    "method=exact",
                    "target_size=1000",
                    "dynamics.capacity=10000",
                    "offspring=" + offspring);
        }
    }

    static void paperAtFullSize(Bench bench) throws IOException {
        Bench.header("Run", "Heap limit", "Time, s");
        memory(
                bench,
                "examples/paper.yaml, 20,000 replicates",
                "512m",
                Bench.ROOT.resolve("examples/paper.yaml").toString(),
                "replicates=20000");
        List<Table.Row> rows = Table.read(bench.file("results").resolve(Layout.SUMMARY));
        Bench.header("Simulated less exact, in standard errors", "Cells", "Mean", "Root mean square", "Largest");
        for (String column : List.of("generations", "diversity", "gene_diversity", "inbreeding")) {
            double[] scores = IntStream.range(0, rows.size() / 2)
                    .mapToDouble(cell -> {
                        Estimate simulated =
                                rows.get(2 * cell + 1).estimate(column).orElseThrow();
                        Estimate exact = rows.get(2 * cell).estimate(column).orElseThrow();
                        return (simulated.value() - exact.value()) / simulated.standardError();
                    })
                    .filter(Double::isFinite)
                    .toArray();
            Bench.row(
                    column,
                    String.valueOf(scores.length),
                    Numbers.rounded(StatUtils.mean(scores), 2),
                    Numbers.rounded(Math.sqrt(StatUtils.sumSq(scores) / scores.length), 3),
                    Numbers.rounded(Arrays.stream(scores).map(Math::abs).max().orElseThrow(), 3));
        }
    }

    private static void startUp(Bench bench, String name, String... arguments) {
        Duel duel = Duel.of(
                () -> foothold(bench, "-XX:SharedArchiveFile=", arguments), () -> foothold(bench, "", arguments));
        Bench.row(name, Duel.median(duel.first(), 1), Duel.median(duel.second(), 1), duel.ratio());
    }

    private static void memory(Bench bench, String name, String heap, String file, String... assignments) {
        Bench.row(name, heap, Numbers.rounded(foothold(bench, "-Xmx" + heap, running(bench, file, assignments)), 3));
    }

    static String[] running(Bench bench, String file, String... assignments) {
        return Stream.concat(
                        Stream.of(
                                "run",
                                file,
                                "--quiet",
                                "--overwrite",
                                "--out",
                                bench.file("results").toString()),
                        Stream.of(assignments).map(assignment -> "--set=" + assignment))
                .toArray(String[]::new);
    }

    /** Times two commands in turns. */
    static Duel duel(Bench bench, String[] first, String[] second) {
        return Duel.of(() -> foothold(bench, "-Xmx1g", first), () -> foothold(bench, "-Xmx1g", second));
    }

    private static double foothold(Bench bench, String javaOptions, String... arguments) {
        return bench.time(
                        Map.of("JAVA_OPTS", javaOptions),
                        Stream.concat(Stream.of(Bench.ROOT.resolve("foothold").toString()), Stream.of(arguments))
                                .toArray(String[]::new))
                .seconds();
    }
}
