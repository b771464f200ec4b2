package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.Stored;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fits to genotypes that a plain simulator has made with known founders. */
class GenotypeFitTest {
    private static final String EXPERIMENT = """
            seed: 1
            horizon: %d
            dynamics: %s
            observed:
              genotypes: {file: data.gen, source: [1], founded: [{population: 2}], simulations: 2000}
            estimate:
              founders: {from: 2, to: 100, scale: log}
            """.formatted(FoundedGenotypes.GENERATIONS, FoundedGenotypes.DYNAMICS);

    @TempDir
    Path folder;

    private Fit fit(FoundedGenotypes data, String... assignments) throws IOException {
        data.write(folder.resolve("data.gen"));
        return Runs.experiment(folder, EXPERIMENT, assignments).overwrite().fit(folder.resolve("fit"));
    }

    private static double value(Fit fit, String column) {
        return Runs.value(fit.estimates().get(0), column);
    }

    @Test
    void thirtyMicrosatellitesTellFiveFoundersFromThirty() throws IOException {
        Fit few = fit(new FoundedGenotypes(1, 30, 40).found(5));
        Fit many = fit(new FoundedGenotypes(2, 30, 40).found(30));

        assertThat(value(few, "high")).isLessThan(30);
        assertThat(value(many, "low")).isGreaterThan(5);
        assertThat(value(few, "estimate")).isLessThan(value(many, "low"));
        assertThat(few.warnings())
                .noneMatch(warning -> warning.contains("cannot produce") || warning.contains("taught nothing"));
        assertThat(many.drawReport()).isEmpty();
        assertThat(folder.resolve("fit/figures"))
                .isDirectoryContaining("glob:**posterior.svg")
                .isDirectoryContaining("glob:**summaries.svg");
    }

    @Test
    @Tag("slow")
    void aWideLinearRangeGivesWhatANarrowOneDoes() throws IOException {
        FoundedGenotypes data = new FoundedGenotypes(12, 20, 40).found(10);

        Fit narrow = fit(data, "estimate.founders={from: 2, to: 50}");
        Fit wide = fit(data, "estimate.founders={from: 2, to: 500}", "observed.genotypes.simulations=10000");

        assertThat(value(wide, "estimate")).isBetween(value(narrow, "low"), value(narrow, "high"));
        assertThat(value(wide, "high") / value(wide, "low"))
                .isLessThan(2 * value(narrow, "high") / value(narrow, "low"));
    }

    @Test
    void theFittedExperimentHasWhatEveryFoundedPopulationIsKnownToHave() throws IOException {
        Fit fit = fit(
                new FoundedGenotypes(13, 3, 10).found(10).found(10),
                "observed.genotypes.founded=[{population: 2, horizon: 3, dynamics.capacity: 77}, {population: 3, horizon: 3}]");

        assertThat(fit.folder().resolve("fitted.yaml"))
                .content()
                .contains("horizon: 3")
                .doesNotContain("capacity: 77");
    }

    /** The truth is drawn from the prior, so its rank among the draws is uniform if the posterior is right. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0   | poisson
            0.9 | {model: self-fertilising, selfing_rate: 0.9}
            """)
    @Tag("slow")
    void intervalsCoverTheTruth(double selfing, String offspring) throws IOException {
        int sets = 200;
        SplittableRandom random = new SplittableRandom(1);
        int covered = 0;
        double ranks = 0;
        double squares = 0;
        for (int set = 0; set < sets; set++) {
            int truth = (int) Math.round(1.5 * Math.pow(100.5 / 1.5, random.nextDouble()));
            Fit fit = fit(
                    new FoundedGenotypes(random.nextLong(), 10, 30, selfing).found(truth),
                    "seed=" + set,
                    "offspring=" + offspring);
            covered += value(fit, "low") <= truth && truth <= value(fit, "high") ? 1 : 0;
            double jitter = random.nextDouble();
            double rank = Files.readAllLines(fit.folder().resolve("draws.csv")).stream()
                    .skip(1)
                    .mapToInt(Integer::parseInt)
                    .mapToDouble(draw -> draw < truth ? 1 : draw == truth ? jitter : 0)
                    .average()
                    .orElseThrow();
            ranks += rank / sets;
            squares += Math.pow(rank - 0.5, 2) / sets;
        }

        assertThat((double) covered / sets).isCloseTo(0.95, within(4 * Math.sqrt(0.95 * 0.05 / sets)));
        assertThat(ranks).as("bias").isCloseTo(0.5, within(4 * Math.sqrt(1.0 / 12 / sets)));
        assertThat(squares).as("width").isCloseTo(1.0 / 12, within(4 * Math.sqrt(1.0 / 180 / sets)));
    }

    @Test
    @Tag("slow")
    void populationsWithKnownFoundersTellTheirGrowth() throws IOException {
        FoundedGenotypes data = new FoundedGenotypes(3, 5, 40);
        IntStream.of(6, 6, 6, 12).forEach(data::found);

        Fit fit = fit(
                data,
                "observed.genotypes.founded=[{population: 2}, {population: 3}, 4, {population: 5, founders: 12}]",
                "founders=6",
                "estimate={dynamics.growth_rate: {from: 0.2, to: 2}}");

        assertThat(value(fit, "low")).isLessThan(0.5);
        assertThat(value(fit, "high")).isBetween(0.5, 1.8);
        assertThat(fit.warnings()).noneMatch(warning -> warning.contains("disagree"));
    }

    @Test
    void saysWhenTheDataTaughtNothingAndWritesTheSameBytesOnAnyThreads() throws IOException {
        new FoundedGenotypes(4, 4, 20).found(10).write(folder.resolve("data.gen"));
        Foothold experiment =
                Runs.experiment(folder, EXPERIMENT, "founders=10", "estimate={suitable_sites: {from: 0.5, to: 1}}");

        Fit fit = experiment.threads(1).fit(folder.resolve("one"));
        experiment.threads(3).fit(folder.resolve("three"));

        assertThat(fit.estimates().get(0).text("note")).contains("taught nothing");
        assertThat(Runs.contents(folder.resolve("three"))).isEqualTo(Runs.contents(folder.resolve("one")));
    }

    @Test
    void saysWhenPopulationsCannotShareTheirFounders() throws IOException {
        Fit fit = fit(
                new FoundedGenotypes(10, 6, 40).found(2).found(90).found(90), "observed.genotypes.founded=[2, 3, 4]");

        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("The populations disagree"));
    }

    /** Such SNPs have more even frequencies than neutral ones, and a small sample of the source hides that. */
    @Test
    @Tag("slow")
    void theSnpsOfAChipCanBeExplained() throws IOException {
        Fit fit = fit(FoundedGenotypes.ofSnpChip(11, 300, 10).found(20));

        assertThat(20.0).isBetween(value(fit, "low"), value(fit, "high"));
        assertThat(fit.warnings()).noneMatch(warning -> warning.contains("cannot produce"));
    }

    /** Of 20 loci, one has a third allele, one has its minor allele in 1 of the source's 12 copies, and one in none. */
    @Test
    void usesTheCommonSnpsOfAPanelThatHasAFewOtherSites() throws IOException {
        String common = " 0102".repeat(17) + "\n";
        Files.writeString(
                folder.resolve("data.gen"),
                "title\n"
                        + IntStream.range(0, 20)
                                .mapToObj(locus -> "locus" + locus + "\n")
                                .collect(Collectors.joining())
                        + "Pop\na, 0103 0102 0101" + common + ("a, 0102 0101 0101" + common).repeat(5)
                        + "Pop\n" + ("b, 0102 0102 0102" + common).repeat(5));

        assertThat(Runs.experiment(folder, EXPERIMENT).validate())
                .contains("18 of 20 loci vary in the source's sample with a minor allele frequency of at least 10%");
    }

    @Test
    void saysWhenThePopulationCannotBeFromTheSource() throws IOException {
        Fit fit = fit(new FoundedGenotypes(5, 10, 40).addStrangers());

        assertThat(fit.warnings())
                .anyMatch(warning ->
                        warning.contains("that the source's sample lacks") && warning.contains("another source"))
                .anyMatch(warning -> warning.contains("cannot produce the summaries of the population 2"));
    }

    /** A sample with most genotypes missing has few alleles, which would otherwise be taken for few founders. */
    @Test
    @Tag("slow")
    void missingGenotypesAreMissingInTheSimulationsToo() throws IOException {
        FoundedGenotypes data = new FoundedGenotypes(6, 20, 60);
        data.missing = 0.8;

        Fit fit = fit(data.found(50));

        assertThat(value(fit, "high")).isGreaterThanOrEqualTo(50);
        assertThat(fit.warnings()).noneMatch(warning -> warning.contains("cannot produce"));
    }

    /** Inbreeding depression takes that engine, and without any load it is the model that made the data. */
    @Test
    @Tag("slow")
    void worksWithTheEngineOfIndividuals() throws IOException {
        FoundedGenotypes data = new FoundedGenotypes(7, 8, 40).found(10);

        Fit backward = fit(data);
        Fit forward = fit(data, "inbreeding_depression={model: lethal-equivalents, lethal_equivalents: 0}");

        // A median of 200 draws has a standard error of 0.09 of their deviation, which is a quarter of the interval.
        // Whole numbers near 10 are a tenth apart.
        double deviation = Math.log(value(backward, "high") / value(backward, "low")) / 4;
        assertThat(Math.log(value(forward, "estimate") / value(backward, "estimate")))
                .isCloseTo(0, within(4 * Math.sqrt(2) * 0.09 * deviation + Math.log(1.1)));
    }

    @Test
    @Tag("slow")
    void countsAreThePriorForGenotypes() throws IOException {
        Files.writeString(folder.resolve("steps.csv"), "before,after\n" + "20,31\n20,32\n".repeat(50));

        Fit fit = fit(
                new FoundedGenotypes(8, 8, 40).found(10),
                "observed.steps={file: steps.csv, before: before, after: after}",
                "estimate.dynamics.growth_rate={from: 0, to: 2}");

        // 31.5 = 20 exp(0.9 r), and 3,150 Poisson births give r a standard error of 0.02.
        Results.Row growth = fit.estimates().get(1);
        assertThat(Runs.value(growth, "low")).isCloseTo(0.505 - 0.039, within(0.02));
        assertThat(Runs.value(growth, "high")).isCloseTo(0.505 + 0.039, within(0.02));
        assertThat(value(fit, "high")).isBetween(10.0, 60.0);
    }

    @Test
    @Tag("slow")
    void theCurvesOfTheCountsAreThoseOfTheEstimatesFromAllData() throws IOException {
        Files.writeString(folder.resolve("steps.csv"), "before,after\n1,0\n");

        Fit fit = fit(
                new FoundedGenotypes(8, 8, 40).found(10),
                "observed.steps={file: steps.csv, before: before, after: after}",
                "estimate.dynamics.growth_rate={from: 0, to: 2}");

        // The count alone gives a growth rate of 0, and so expects 1 after 1. The curve has an error of 0.02.
        double expected = Math.exp(Runs.value(fit.estimates().get(1), "estimate") * (1 - 1.0 / 200));
        ModelFit drawn = Stored.fit(fit.folder()).record().fits().get(0);
        assertThat(expected).isGreaterThan(1.2);
        assertThat(drawn.predictions().get(0).line().get(0).y()).isCloseTo(expected, within(0.08));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            observed.genotypes.source=[2]                             | twice
            observed.genotypes.source=[7]                             | 7
            observed.genotypes.founded=[]                             | must each name a population
            observed.genotypes.founded=[{population: 2, founder: 3}]  | Did you mean 'founders'
            observed.genotypes.founded=[{population: 2, founders: 3}] | every entry of 'founded' sets it
            observed.genotypes.simulations=1e6                        | at most 200000
            estimate={dynamics.growth_rate: {from: 0, to: 1}}         | founders is missing
            dynamics.growth_rate=-3                                   | simulations gave no data set
            """)
    void refusesWhatCannotBeFitted(String assignment, String words) {
        assertThatThrownBy(() -> fit(new FoundedGenotypes(9, 3, 10).found(10), assignment))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
