package org.foothold.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.foothold.core.Foothold;
import org.foothold.core.Results;
import org.foothold.core.internal.support.Estimate;

/** Foothold beside the paper's algorithm in C++, on one thread. */
final class AgainstBaseline {
    static final int REPLICATES = 100_000;

    private AgainstBaseline() {}

    private record Baseline(long attempts, Estimate diversity, double seconds) {
        static Baseline run(Bench bench, PaperCell cell, int seed) {
            Bench.Timed<String> run = bench.time(
                    Map.of(),
                    Bench.ROOT.resolve("benchmarks/target/baseline").toString(),
                    cell.offspring(),
                    String.valueOf(cell.criticalSize()),
                    String.valueOf(cell.founders()),
                    String.valueOf(cell.baselineReplicates()),
                    String.valueOf(seed));
            String[] values = run.result().lines().toList().get(1).split(",", -1);
            return new Baseline(
                    Long.parseLong(values[0]),
                    new Estimate(Double.parseDouble(values[2]), Double.parseDouble(values[3])),
                    run.seconds());
        }
    }

    static void simulation(Bench bench) {
        // As in a sweep, the compiler has seen all the models before any is timed.
        PaperCell.ALL.forEach(cell -> bench.time(bench.cell(cell.assignments(REPLICATES / 5))));
        Bench.header("Cell", "baseline.cpp, µs", "Foothold, µs", "Ratio", "Diversity and success differ by");
        for (PaperCell cell : PaperCell.ALL) {
            List<Baseline> baselines = new ArrayList<>();
            List<Results> results = new ArrayList<>();
            Duel duel = Duel.of(
                    () -> {
                        baselines.add(Baseline.run(bench, cell, baselines.size() + 1));
                        return baselines.get(baselines.size() - 1).seconds() / cell.baselineReplicates();
                    },
                    () -> {
                        Bench.Timed<Results> run = bench.time(bench.cell(cell.assignments(REPLICATES)));
                        results.add(run.result());
                        return run.seconds() / REPLICATES;
                    });
            Bench.row(
                    cell.toString(),
                    Duel.median(duel.first(), 1e6),
                    Duel.median(duel.second(), 1e6),
                    duel.ratio(),
                    agreement(cell, baselines, results.get(0).summary().get(0)));
        }
    }

    /** Returns the differences in standard errors, and throws if the two programs disagree. */
    private static String agreement(PaperCell cell, List<Baseline> baselines, Results.Row row) {
        double diversity = baselines.stream()
                .mapToDouble(run -> run.diversity().value())
                .average()
                .orElseThrow();
        double error = Math.sqrt(baselines.stream()
                        .mapToDouble(run -> Math.pow(run.diversity().standardError(), 2))
                        .sum())
                / baselines.size();
        double inDiversity = Math.abs(diversity - row.number("diversity").orElseThrow())
                / Math.hypot(error, row.number("diversity_se").orElseThrow());
        double successes = (double) baselines.size() * cell.baselineReplicates();
        double success = row.number("success_probability").orElseThrow();
        double attempts = baselines.stream().mapToDouble(Baseline::attempts).sum();
        double inSuccess = Math.abs(successes / attempts - success) / (success * Math.sqrt((1 - success) / successes));
        String words = String.format(Locale.ROOT, "%.1f and %.1f standard errors", inDiversity, inSuccess);
        if (!(Math.max(inDiversity, inSuccess) < 4)) {
            throw new IllegalStateException("In " + cell + ", the two programs differ by " + words);
        }
        return words;
    }

    static void exactMethod(Bench bench) {
        Foothold figure = Foothold.experiment(Bench.ROOT.resolve("examples/paper.yaml"))
                .threads(1)
                .set("method", "exact")
                .set("founders", "{from: 1, to: 99}");
        Duel duel = Duel.of(
                () -> Baseline.run(bench, PaperCell.ALL.get(2), 1).seconds(),
                () -> bench.time(figure).seconds());
        Bench.header("baseline.cpp, 1,000 replicates of one point, s", "All 2,376 points of Figure 2, s", "Ratio");
        Bench.row(Duel.median(duel.first(), 1), Duel.median(duel.second(), 1), duel.ratio());
    }
}
