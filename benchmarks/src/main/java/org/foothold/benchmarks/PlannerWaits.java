package org.foothold.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import org.foothold.core.internal.support.Numbers;

/** The commands that a planner waits for, each as a multiple of the smallest exact run with its report. */
final class PlannerWaits {
    /** Two sexes, two kinds of year and 50 generations. */
    private static final String EXPERIMENT = """
            seed: 1
            conditioning: rejection
            source_size: 5000
            founders: 30
            target_size: 100
            sample_after: 50
            dynamics: {model: ricker, growth_rate: 0.2, capacity: 5000, critical_size: 10}
            offspring: {model: two-sexes, family: {model: negative-binomial, mean: 2, dispersion: 2}}
            environment:
              - {probability: 0.9, growth_factor: 1.05}
              - {probability: 0.1, growth_factor: 0.55}
            """;

    private PlannerWaits() {}

    static void run(Bench bench) throws IOException {
        String file = Files.writeString(bench.file("planner.yaml"), EXPERIMENT).toString();
        Bench.header("Command, in a heap of 1 GB", "Time, s", "Smallest exact run, s", "Ratio");
        compare(bench, "`validate`, capacity 5,000", "validate", file);
        compare(
                bench,
                "Exact, `sample_after: 50`, capacity 1,000",
                WholeCommands.running(bench, file, "method=exact", "dynamics.capacity=1000"));
        compare(
                bench,
                "Exact, `horizon: 50`, capacity 1,000",
                WholeCommands.running(
                        bench, file, "method=exact", "dynamics.capacity=1000", "sample_after=0", "horizon=50"));
        for (int target : new int[] {2000, 2001}) {
            compare(
                    bench,
                    "`conditioning: auto`, target " + Numbers.grouped(target),
                    WholeCommands.running(bench, file, "conditioning=auto", "sample_after=0", "target_size=" + target));
        }
    }

    private static void compare(Bench bench, String name, String... arguments) {
        String[] smallest = WholeCommands.running(bench, bench.paperFile().toString(), "method=exact");
        Duel duel = WholeCommands.duel(bench, arguments, smallest);
        Bench.row(name, Duel.median(duel.first(), 1), Duel.median(duel.second(), 1), duel.ratio());
    }
}
