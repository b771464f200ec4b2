package org.foothold.core.internal.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.foothold.core.Progress;
import org.foothold.core.Runs;
import org.foothold.core.internal.analysis.fit.inference.Profiles;
import org.foothold.core.internal.analysis.fit.inference.Surfaces;
import org.foothold.core.internal.analysis.fit.likelihood.Likelihood;
import org.foothold.core.internal.config.FitReader;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.wiring.Wiring;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits data that a plain simulator made with known parameters. */
@Tag("slow")
class RecoveryTest {
    private static final int DATA_SETS = 200;

    private final RandomGenerator random = new Well19937c(1);

    @TempDir
    Path folder;

    private int next(int size, double rate, double capacity, double criticalSize) {
        return size == 0
                ? 0
                : new PoissonDistribution(
                                random,
                                size * Math.exp(rate * (1 - size / capacity) * (1 - criticalSize / size)),
                                1e-12,
                                1000)
                        .sample();
    }

    private int binomial(int trials, double chance) {
        return (int) IntStream.range(0, trials)
                .filter(trial -> random.nextDouble() < chance)
                .count();
    }

    /** Returns estimates and intervals, without the draws that a whole fit goes on to make. */
    private List<ModelFit.Parameter> estimate(String yaml, CharSequence table) throws IOException {
        Files.writeString(folder.resolve("data.csv"), table);
        Path file = Files.writeString(folder.resolve("fit.yaml"), yaml);
        FitProblem problem = FitProblem.allOf(
                        FitReader.read(file, List.of(), Runs.BUILT_IN), Wiring.make(Engines.class, Progress.SILENT))
                .get(0);
        List<EstimatedKey> keys = problem.model().keys();
        Likelihood likelihood = new Likelihood(problem.counts());
        Profiles profiles = Surfaces.profiles(
                keys,
                position -> likelihood
                        .at(
                                problem.model().cell().with(EstimatedKey.setAt(keys, position)),
                                problem.counts().detection())
                        .logLikelihood()
                        .score());
        return IntStream.range(0, keys.size())
                .mapToObj(i -> Estimates.ofProfile(keys.get(i), i, profiles))
                .toList();
    }

    private void assertCoverage(String yaml, Supplier<CharSequence> simulation, double... truth) throws IOException {
        double[] covered = new double[truth.length];
        for (int set = 0; set < DATA_SETS; set++) {
            List<ModelFit.Parameter> found = estimate(yaml, simulation.get());
            Arrays.setAll(
                    covered,
                    i -> covered[i]
                            + (found.get(i).low() <= truth[i]
                                            && truth[i] <= found.get(i).high()
                                    ? 1
                                    : 0));
        }
        for (double count : covered) {
            assertThat(count / DATA_SETS).isCloseTo(0.95, within(4 * Math.sqrt(0.95 * 0.05 / DATA_SETS)));
        }
    }

    @Test
    void intervalsFromStepsCoverTheTruth() throws IOException {
        assertCoverage(
                """
                dynamics: ricker
                observed: {steps: {file: data.csv, before: a, after: b}}
                estimate: {dynamics.capacity: {from: 10, to: 1000, scale: log}, dynamics.growth_rate: {from: 0, to: 2}}
                """,
                () -> IntStream.rangeClosed(1, 20)
                        .mapToObj(i -> 4 * i + "," + next(4 * i, 0.6, 50, 0) + "\n")
                        .collect(Collectors.joining("", "a,b\n", "")),
                50,
                0.6);
    }

    @Test
    void soDoThoseFromCensusesWithGapsReleasesAndDetection() throws IOException {
        assertCoverage(
                """
                dynamics: {model: ricker, capacity: 30}
                released: {survival: 0.8}
                observed: {censuses: {file: data.csv, population: site, time: t, size: n, released: added, detection: 0.7}}
                estimate: {dynamics.growth_rate: {from: 0, to: 1.5}}
                """,
                () -> {
                    StringBuilder table = new StringBuilder("site,t,n,added\n");
                    for (int site = 0; site < 2; site++) {
                        for (int time = 0, size = 0; time < 6; time++) {
                            int added = time % 3 == 0 ? 5 : 0;
                            table.append(site + "," + time + "," + (time == 2 ? "NA" : binomial(size, 0.7)) + ","
                                    + added + "\n");
                            size = next(size + binomial(added, 0.8), 0.5, 30, 0);
                        }
                    }
                    return table;
                },
                0.5);
    }

    @Test
    void soDoThoseFromOutcomes() throws IOException {
        assertCoverage(
                """
                target_size: 20
                dynamics: {model: ricker, capacity: 100}
                observed: {outcomes: {file: data.csv, founders: n, established: ok}}
                estimate: {dynamics.growth_rate: {from: -0.5, to: 1}}
                """,
                () -> IntStream.range(0, 60)
                        .map(release -> 1 + release % 10)
                        .mapToObj(founders -> founders + ","
                                + !history(founders, 20, size -> next(size, 0.1, 100, 0))
                                        .contains(0) + "\n")
                        .collect(Collectors.joining("", "n,ok\n", "")),
                0.1);
    }

    /** Returns the sizes until a population has died out or reached a target. */
    private static List<Integer> history(int founders, int target, IntUnaryOperator step) {
        List<Integer> sizes = new ArrayList<>(List.of(founders));
        for (int size = founders; size > 0 && size < target; sizes.add(size)) {
            size = step.applyAsInt(size);
        }
        return sizes;
    }

    /** Returns a table with the counts of 200 populations that did not die out. */
    private static CharSequence survivors(Supplier<List<Integer>> history, UnaryOperator<List<Integer>> counting) {
        StringBuilder table = new StringBuilder("site,t,n\n");
        for (int site = 0; site < 200; ) {
            List<Integer> sizes = history.get();
            if (!sizes.contains(0)) {
                List<Integer> counts = counting.apply(sizes);
                for (int time = 0; time < counts.size(); time++) {
                    table.append(site + "," + time + "," + counts.get(time) + "\n");
                }
                site++;
            }
        }
        return table;
    }

    @Test
    void survivorsHideTheAlleeEffectUnlessTheFitKnowsOfTheirSelection() throws IOException {
        CharSequence table = survivors(() -> history(10, 60, size -> next(size, 0.2, 500, 20)), sizes -> sizes);
        String yaml = """
                target_size: 60
                dynamics: {model: ricker, capacity: 500}
                observed: {censuses: {file: data.csv, population: site, time: t, size: n, survivors_only: %s}}
                estimate: {dynamics.critical_size: {from: 0, to: 50}, dynamics.growth_rate: {from: 0, to: 1}}
                """;
        ModelFit.Parameter naive = estimate(yaml.formatted(false), table).get(0);
        ModelFit.Parameter aware = estimate(yaml.formatted(true), table).get(0);

        assertThat(naive.high()).isLessThan(10);
        // The interval is about 4 standard errors long.
        assertThat(aware.estimate()).isCloseTo(20, within(aware.high() - aware.low()));
        assertThat(aware.low()).isGreaterThan(naive.high());
    }

    /** A first count of 1 or 2 could come from a far larger population, which would need no luck to survive. */
    @Test
    void survivorsThatWereCountedInPartShowTheAlleeEffectToo() throws IOException {
        IntUnaryOperator step = size -> next(size, 0.3, 100, 8);
        CharSequence table = survivors(() -> history(3, 30, step), sizes -> {
            while (sizes.size() < 13) {
                sizes.add(step.applyAsInt(sizes.get(sizes.size() - 1)));
            }
            return sizes.stream().limit(13).map(size -> binomial(size, 0.5)).toList();
        });

        ModelFit.Parameter found = estimate("""
                target_size: 30
                dynamics: {model: ricker, growth_rate: 0.3, capacity: 100}
                observed: {censuses: {file: data.csv, population: site, time: t, size: n, survivors_only: true, detection: 0.5}}
                estimate: {dynamics.critical_size: {from: 0, to: 20}}
                """, table).get(0);
        assertThat(found.estimate()).isCloseTo(8, within(found.high() - found.low()));
    }
}
