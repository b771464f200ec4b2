package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.Runs.assertAgrees;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.foothold.core.IndividualBasedSimulator.Copy;
import org.foothold.core.IndividualBasedSimulator.Individual;
import org.foothold.core.IndividualBasedSimulator.Outcome;
import org.foothold.core.internal.output.Table;
import org.foothold.core.internal.support.Estimate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact method and both ways of conditioning against {@link IndividualBasedSimulator}. */
class IndividualBasedTest {
    private static final int REPLICATES = 6000;
    private static final double RARE = 0.1;

    @TempDir
    Path folder;

    private final IndividualBasedSimulator simulator = new IndividualBasedSimulator();
    private final Map<String, SummaryStatistics> measured = new TreeMap<>();

    @ParameterizedTest
    @ValueSource(
            strings = {"poisson", "binomial", "poisson-poisson", "poisson-geometric", "two-sexes", "self-fertilising"})
    void oneRelease(String offspring) throws IOException {
        simulator.offspring = offspring;
        compare(REPLICATES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson", "binomial", "poisson-geometric", "two-sexes"})
    @Tag("slow")
    void everyOptionAtOnce(String offspring) throws IOException {
        simulator.offspring = offspring;
        simulator.poissonFounders = true;
        simulator.founders = 9;
        simulator.releases = Map.of(2, 8, 7, 10);
        simulator.badYears = true;
        simulator.sampleAfter = 6;
        compare(REPLICATES);
    }

    @Test
    void lossesOnReleaseUnsuitableSitesAndALognormalEnvironment() throws IOException {
        simulator.poissonFounders = true;
        simulator.founders = 12;
        simulator.releases = Map.of(2, 8, 5, 10);
        simulator.survival = 0.6;
        simulator.suitableSites = 0.7;
        simulator.sd = 0.3;
        simulator.sampleAfter = 2;
        compare(REPLICATES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-sexes", "poisson-geometric"})
    @Tag("slow")
    void curvesOverTime(String offspring) {
        simulator.offspring = offspring;
        simulator.releases = Map.of(5, 8);
        simulator.survival = 0.8;
        simulator.suitableSites = 0.9;
        simulator.badYears = true;
        List<Integer> times = List.of(1, 4, 5, 12);
        for (int i = 0; i < REPLICATES; i++) {
            List<List<Individual>> populations = simulator.follow(12);
            times.forEach(time -> measureWhole(populations.get(time), " at " + time));
        }
        List<String> compared = new ArrayList<>();

        Runs.run(folder, yaml(), "horizon=12", "method=both", "scenarios={}").forEachRow("over_time.csv", row -> {
            for (String column : List.of("alive", "size", "gene_diversity", "inbreeding", "founder_copies")) {
                String name = column + " at " + row.text("time");
                if (measured.containsKey(name) && row.number(column).isPresent()) {
                    assertAgrees(row, column, measured.get(name).getMean(), error(name));
                    compared.add(name);
                }
            }
        });

        assertThat(compared).hasSize(times.size() * (4 + 5));
    }

    private void measureWhole(List<Individual> population, String when) {
        add("alive" + when, population.isEmpty() ? 0 : 1);
        if (!population.isEmpty()) {
            List<Copy> copies = population.stream()
                    .flatMap(individual -> individual.loci().get(0).stream())
                    .toList();
            add("size" + when, population.size());
            add("gene_diversity" + when, overPairs(copies, (a, b) -> a.founder.equals(b.founder) ? 0 : 1));
            add(
                    "inbreeding" + when,
                    population.stream()
                            .mapToInt(individual -> isInbred(individual, 0))
                            .average()
                            .orElseThrow());
            add("founder_copies" + when, (double)
                    copies.stream().map(copy -> copy.founder).distinct().count());
        }
    }

    @Test
    void dyingOutBetweenReleases() throws IOException {
        simulator.founders = 2;
        simulator.releases = Map.of(6, 3, 14, 12);
        compare(REPLICATES);
        assertThat(measured.get("was_empty").getMean()).isGreaterThan(0.5);
    }

    @Test
    @Tag("slow")
    void releasedLineagesEnterTheSourceInTheirOwnGeneration() throws IOException {
        simulator.withSource = true;
        simulator.founders = 12;
        simulator.releases = Map.of(9, 15);
        simulator.sampleAfter = 10;
        compare(2500);
    }

    private String yaml() {
        return String.join(
                "\n",
                "seed: 1",
                "replicates: 12000",
                "source_size: " + (simulator.withSource ? IndividualBasedSimulator.SOURCE : 100_000),
                "target_size: " + IndividualBasedSimulator.TARGET,
                "sample_size: " + IndividualBasedSimulator.SAMPLE,
                "loci: 2",
                "dynamics: " + IndividualBasedSimulator.DYNAMICS,
                "offspring: "
                        + switch (simulator.offspring) {
                            case "two-sexes" ->
                                "{model: two-sexes, female_share: 0.6, family: {model: poisson, mean: 2}}";
                            case "self-fertilising" -> "{model: self-fertilising, selfing_rate: 0.7}";
                            default -> simulator.offspring;
                        },
                "founders: "
                        + (simulator.poissonFounders
                                ? "{model: poisson, mean: " + simulator.founders + "}"
                                : simulator.founders),
                "releases: "
                        + new TreeMap<>(simulator.releases)
                                .entrySet().stream()
                                        .map(release -> "{generation: " + release.getKey() + ", individuals: "
                                                + release.getValue() + "}")
                                        .toList(),
                simulator.badYears
                        ? "environment: [{probability: 0.2, growth_factor: 0.3}, {probability: 0.8, growth_factor: 1.1}]"
                        : "environment: {sd: " + simulator.sd + "}",
                "released: {survival: " + simulator.survival + "}",
                "suitable_sites: " + simulator.suitableSites,
                "sample_after: " + simulator.sampleAfter,
                "rare_allele_frequency: " + RARE,
                "scenarios: {conditioned: {method: both}, rejected: {conditioning: rejection}, shared: {genealogy.shared_pedigree: true}}");
    }

    private void compare(int replicates) throws IOException {
        for (int i = 0; i < replicates; i++) {
            measure(simulator.nextSuccess());
        }
        Results results = Runs.run(folder, yaml());
        assertThat(results.summary()).hasSize(4);
        double success = 1 / measured.get("attempts").getMean();
        for (Results.Row row : results.summary()) {
            assertAgrees(row, "success_probability", success, success * Math.sqrt((1 - success) / replicates));
            List<String> columns = new ArrayList<>(List.of("generations", "gene_diversity", "inbreeding"));
            columns.addAll(simulator.poissonFounders ? List.of("founders_given_success") : List.of());
            columns.addAll(simulator.withSource ? List.of("pairwise_time") : List.of());
            columns.addAll(
                    row.text("method").equals("simulate") ? List.of("founder_copies", "allele_retention") : List.of());
            columns.forEach(
                    column -> assertAgrees(row, column, measured.get(column).getMean(), error(column)));
        }
        List<Table.Row> times = Table.read(results.folder().resolve("time_at_size.csv")).stream()
                .filter(row -> measured.containsKey("time_at_" + row.text("size")))
                .toList();
        assertThat(times).hasSizeGreaterThanOrEqualTo(8).allSatisfy(row -> {
            String name = "time_at_" + row.text("size");
            Estimate time = row.estimate("generations").orElseThrow();
            assertThat(time.value())
                    .isCloseTo(measured.get(name).getMean(), within(4 * Math.hypot(time.standardError(), error(name))));
        });
    }

    private void measure(Outcome outcome) {
        add("attempts", outcome.attempts());
        add("generations", outcome.sizesBelowTarget().size());
        add("was_empty", outcome.wasEmpty() ? 1 : 0);
        IntStream.of(0, 8, 20)
                .forEach(size -> add("time_at_" + size, Collections.frequency(outcome.sizesBelowTarget(), size)));
        if (simulator.poissonFounders) {
            add("founders_given_success", outcome.founders());
        }
        List<Copy> copies = outcome.sample().stream()
                .flatMap(individual -> individual.loci().get(0).stream())
                .toList();
        add("gene_diversity", overPairs(copies, (a, b) -> a.founder.equals(b.founder) ? 0 : 1));
        if (simulator.withSource) {
            add("pairwise_time", overPairs(copies, IndividualBasedSimulator::coalescenceTime));
        }
        add(
                "inbreeding",
                outcome.sample().stream()
                        .mapToInt(individual -> isInbred(individual, 0))
                        .average()
                        .orElseThrow());
        long founderCopies =
                copies.stream().map(copy -> copy.founder).distinct().count();
        add("founder_copies", (double) founderCopies);
        add("allele_retention", 1 - Math.pow(1 - RARE, (double) founderCopies));
    }

    private static double overPairs(List<Copy> copies, BiFunction<Copy, Copy, Integer> measure) {
        return IntStream.range(0, copies.size())
                .flatMap(i -> IntStream.range(0, i).map(j -> measure.apply(copies.get(i), copies.get(j))))
                .average()
                .orElseThrow();
    }

    private static int isInbred(Individual individual, int locus) {
        return individual
                        .loci()
                        .get(locus)
                        .get(0)
                        .founder
                        .equals(individual.loci().get(locus).get(1).founder)
                ? 1
                : 0;
    }

    private void add(String name, double value) {
        measured.computeIfAbsent(name, unused -> new SummaryStatistics()).addValue(value);
    }

    private double error(String name) {
        return measured.get(name).getStandardDeviation()
                / Math.sqrt((double) measured.get(name).getN());
    }

    /** With one individual and two loci, the variance of inbreeding tells how often both loci are identical by descent. */
    @Test
    void aSharedPedigreeCorrelatesTheLociOfAnIndividual() {
        simulator.founders = 14;
        for (int i = 0; i < 15_000; i++) {
            add(
                    "both",
                    simulator.nextSuccess().sample().stream()
                            .mapToInt(individual -> isInbred(individual, 0) * isInbred(individual, 1))
                            .average()
                            .orElseThrow());
        }
        int replicates = 100_000;
        List<Results.Row> rows = Runs.run(
                        folder,
                        yaml(),
                        "sample_size=1",
                        "replicates=" + replicates,
                        "scenarios={}",
                        "genealogy=family-aware",
                        "sweep.genealogy.shared_pedigree=[true, false]")
                .summary();
        double[] both = rows.stream()
                .mapToDouble(row -> {
                    double mean = Runs.value(row, "inbreeding");
                    double meanSquare = (replicates - 1) * Math.pow(Runs.value(row, "inbreeding_se"), 2) + mean * mean;
                    return 2 * meanSquare - mean;
                })
                .toArray();
        double allowed = 4 * Math.hypot(error("both"), Math.sqrt(both[0] * (1 - both[0]) / replicates));
        assertThat(both[0]).isCloseTo(measured.get("both").getMean(), within(allowed));
        assertThat(both[1]).isLessThan(measured.get("both").getMean() - allowed);
    }
}
