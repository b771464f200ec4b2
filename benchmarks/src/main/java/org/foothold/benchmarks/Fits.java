package org.foothold.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * A whole fit, with its intervals, draws and report, to 8,191 steps of flour beetles. The steps are simulated, unless
 * the environment variable {@code FOOTHOLD_STEPS} names a CSV file with the columns N0 and Census.
 */
final class Fits {
    private static final int STEPS = 8191;

    private Fits() {}

    static void run(Bench bench) throws IOException {
        String named = System.getenv("FOOTHOLD_STEPS");
        List<String> table = named == null ? simulate() : Files.readAllLines(Path.of(named));
        String[] once = fitting(bench, table, 1);
        Bench.header("Command", "Against", "Time, s", "Its time, s", "Ratio");
        compare(
                bench,
                "`fit`",
                once,
                "The smallest exact run",
                WholeCommands.running(bench, bench.paperFile().toString(), "method=exact"));
        compare(bench, "`fit`, each row ten times", fitting(bench, table, 10), "Each row once", once);
    }

    private static void compare(Bench bench, String name, String[] command, String otherName, String[] other) {
        Duel duel = WholeCommands.duel(bench, command, other);
        Bench.row(name, otherName, Duel.median(duel.first(), 1), Duel.median(duel.second(), 1), duel.ratio());
    }

    /** Writes a table with its rows repeated, and returns the arguments that fit it. */
    private static String[] fitting(Bench bench, List<String> table, int copies) throws IOException {
        String name = "steps-" + copies;
        String rows = table.stream().skip(1).collect(joining("\n", "", "\n"));
        Files.writeString(bench.file(name + ".csv"), table.get(0) + "\n" + rows.repeat(copies));
        Path file = Files.writeString(bench.file(name + ".yaml"), """
                seed: 1
                dynamics: ricker
                offspring: {model: random-pairs, family: {model: negative-binomial, mean: 2}}
                observed: {steps: {file: %s.csv, before: N0, after: Census, round: true}}
                estimate:
                  dynamics.growth_rate: {from: 0, to: 3}
                  dynamics.capacity: {from: 10, to: 5000, scale: log}
                  offspring.family.dispersion: {from: 0.01, to: 100, scale: log}
                """.formatted(name));
        return new String[] {
            "fit",
            file.toString(),
            "--quiet",
            "--overwrite",
            "--out",
            bench.file(name).toString()
        };
    }

    /** Follows populations of 20 for ten generations, with the parameters that real beetles gave. */
    private static List<String> simulate() {
        RandomDataGenerator random = new RandomDataGenerator(new Well19937c(1));
        List<String> table = new ArrayList<>(List.of("N0,Census"));
        for (int size = 0; table.size() <= STEPS; ) {
            int before = size == 0 || table.size() % 10 == 0 ? 20 : size;
            long pairs = random.nextPoisson(before * Math.exp(0.48 * (1 - before / 35.5)) / 2);
            // A sum of negative binomial families is Poisson, with a mean that is gamma distributed.
            size = pairs == 0 ? 0 : (int) random.nextPoisson(random.nextGamma((double) pairs * 0.36, 2 / 0.36));
            table.add(before + "," + size);
        }
        return table;
    }
}
