package org.foothold.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foothold.core.Foothold;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/** The engine of individuals beside individuals.cpp, and as the population grows. All times are processor times. */
final class IndividualsSpeed {
    private static final int REPLICATES = 10_000;
    private static final int BASELINE_REPLICATES = 500;
    private static final List<String> COLUMNS =
            List.of("alive", "size", "gene_diversity", "inbreeding", "founder_copies", "lethals");

    private IndividualsSpeed() {}

    static void run(Bench bench) throws IOException {
        Path file = Songbird.write(bench);
        Foothold neutral = Bench.experiment(file, "replicates=" + REPLICATES);
        Foothold inbred = Bench.experiment(file, "replicates=" + REPLICATES, Songbird.DEPRESSION);
        // As in a sweep, the compiler has seen both scenarios before either is timed.
        bench.time(neutral);
        bench.time(inbred);
        Bench.header("Scenario", "individuals.cpp, µs", "Foothold, µs", "Ratio", "Largest difference");
        againstBaseline(bench, "neutral", neutral, "0");
        againstBaseline(bench, "inbred", inbred, Songbird.LETHAL_EQUIVALENTS);

        Duel duel = Duel.of(() -> timeAtCapacity(bench, file, 5000), () -> timeAtCapacity(bench, file, 500));
        Bench.header("Without depression", "Capacity 500", "Capacity 5,000", "Ratio");
        Bench.row("Time, ms", Duel.median(duel.second(), 1e3), Duel.median(duel.first(), 1e3), duel.ratio());
    }

    private static double timeAtCapacity(Bench bench, Path file, int capacity) {
        int replicates = 500_000 / capacity;
        Foothold full = Bench.experiment(
                file, "founders=" + capacity, "life_history.capacity=" + capacity, "replicates=" + replicates);
        return bench.processorSeconds(full) / replicates;
    }

    private static void againstBaseline(Bench bench, String name, Foothold experiment, String lethalEquivalents)
            throws IOException {
        List<String> outputs = new ArrayList<>();
        Duel duel = Duel.of(
                () -> {
                    Bench.Timed<String> run = baseline(bench, lethalEquivalents, outputs.size() + 1);
                    outputs.add(run.result());
                    return run.seconds() / BASELINE_REPLICATES;
                },
                () -> bench.processorSeconds(experiment) / REPLICATES);
        Bench.row(
                name,
                Duel.median(duel.first(), 1e6),
                Duel.median(duel.second(), 1e6),
                duel.ratio(),
                agreement(bench, outputs));
    }

    /** Runs individuals.cpp under the shell's {@code time}, since Java cannot ask an ended process for its time. */
    private static Bench.Timed<String> baseline(Bench bench, String lethalEquivalents, int seed) {
        Stream<String> command = Stream.of(
                "bash",
                "-c",
                "{ time \"$0\" \"$@\"; } 2>&1",
                Bench.ROOT.resolve("benchmarks/target/individuals").toString(),
                "lethal_equivalents=" + lethalEquivalents,
                "replicates=" + BASELINE_REPLICATES,
                "seed=" + seed);
        String output = bench.time(
                        Map.of("TIMEFORMAT", "%U %S", "LC_ALL", "C"),
                        Stream.concat(command, Songbird.BASELINE_OPTIONS.stream())
                                .toArray(String[]::new))
                .result()
                .strip();
        int lastLine = output.lastIndexOf('\n') + 1;
        double seconds = Stream.of(output.substring(lastLine).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .sum();
        return new Bench.Timed<>(output.substring(0, lastLine), seconds);
    }

    /** Returns the largest difference in the last year, and throws if the two programs disagree. */
    private static String agreement(Bench bench, List<String> outputs) throws IOException {
        Table.Row ours =
                Table.read(bench.file("results").resolve(Layout.OVER_TIME)).get(Songbird.HORIZON);
        double largest = 0;
        for (String column : COLUMNS) {
            double mean = 0;
            double error = 0;
            for (String output : outputs) {
                Estimate estimate = inLastYear(output, column);
                mean += estimate.value() / outputs.size();
                error = Math.hypot(error, estimate.standardError() / outputs.size());
            }
            Estimate own = ours.estimate(column).orElseThrow();
            double difference = Math.abs(own.value() - mean);
            largest = Math.max(largest, difference == 0 ? 0 : difference / Math.hypot(error, own.standardError()));
        }
        String words = Numbers.rounded(largest, 2) + " standard errors";
        if (!(largest < 4)) {
            throw new IllegalStateException("Foothold and individuals.cpp differ by " + words);
        }
        return words;
    }

    private static Estimate inLastYear(String output, String column) {
        List<String> lines = output.lines().toList();
        List<String> header = List.of(lines.get(0).split(",", -1));
        String[] values = lines.get(lines.size() - 1).split(",", -1);
        return new Estimate(
                Double.parseDouble(values[header.indexOf(column)]),
                Double.parseDouble(values[header.indexOf(column + "_se")]));
    }
}
