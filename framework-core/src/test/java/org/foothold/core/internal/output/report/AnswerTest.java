package org.foothold.core.internal.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.foothold.core.internal.output.report.Reports.Drawn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words with which a report begins: the answer and the assumptions. */
class AnswerTest {
    @TempDir
    Path temp;

    @Test
    void oneCellGetsItsNumbersBeforeAnythingElse() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.HORIZON);

        assertThat(drawn.answer())
                .startsWith(
                        "The chance that the population is alive after 10 generations is 95.7%. On average, successful populations have 34 individuals and keep 77.8% of the source’s gene diversity.")
                .contains(
                        "(the column gene_diversity) is the heterozygosity that planners mean", "The column diversity");
        assertThat(drawn.page())
                .containsSubsequence(
                        "</header>\n<section id=\"answer\">", "<h2>Assumptions", "<h2>Figures", "<h2>Results");
    }

    @Test
    void aSimulatedChanceHasItsError() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.HORIZON.replace("exact", "simulate") + "replicates: 20\nloci: 1");

        assertThat(drawn.answer()).contains("(simulated, with a standard error of");
    }

    @Test
    void aFewScenariosGetALineEachWithTheirOwnMeaningOfSuccess() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.HORIZON.replace("horizon: 10\n", "") + """
                scenarios:
                  soon: {horizon: 10}
                  large: {horizon: 5, target_size: 15}
                  target: {target_size: 30, sample_after: 2}
                  rescaled: {target_size: 30, offspring: poisson-geometric, rescale: effective-size}
                """);

        assertThat(drawn.answer())
                .contains(
                        "to 95.7% across 4 scenarios.",
                        "“soon”: the chance that the population is alive after 10 generations is 95.7%.",
                        "“large”: the chance that the population has at least 15 individuals after 5 generations is",
                        "“target”: the chance that the population reaches 30 individuals and is still alive 2 generations later is",
                        "“rescaled”: the chance that the population reaches 30 individuals before it dies out is");
        assertThat(drawn.assumptions()).contains("“rescaled”: A Poisson model of effective sizes");
    }

    @Test
    void manyCellsGetTheirRangeWithTheBestAndTheWorst() throws IOException {
        Drawn drawn =
                Reports.draw(temp, Reports.HORIZON + "sweep: {founders: [10, 20, 5], suitable_sites: [0.5, 1, 0.8]}");

        assertThat(drawn.answer())
                .contains(
                        "to 95.7% across 9 cells.",
                        "The best is founders 20, suitable sites 1: the chance is 95.7%.",
                        "The worst is founders 5, suitable sites 0.5:",
                        "to 77.8% of the source’s gene diversity");
        assertThat(drawn.assumptions())
                .contains("From 5 to 20 individuals", "Suitable sites 0.8: It suits the species with a chance of 80%");
    }

    @Test
    void aRunWithoutAResultSaysSo() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.SMALL + "founders: 1\nconditioning: rejection\nmax_attempts: 2\n");

        assertThat(drawn.answer()).contains("reaches 20 individuals before it dies out could not be found");
    }

    @Test
    void theAssumptionsAreThoseOfEachScenario() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.HORIZON + """
                scenarios:
                  plain: {}
                  hard:
                    founders: {model: poisson, mean: 12}
                    source_size: 2000
                    released: {survival: 0.8}
                    releases: [{generation: 4, individuals: 1}, {generation: 2, individuals: 15}]
                    environment: [{probability: 0.9, growth_factor: 1}, {probability: 0.1, growth_factor: 0.5}]
                  open: {dynamics.capacity: inf, dynamics.critical_size: 0, environment: {sd: 0.2}}
                """);

        assertThat(drawn.assumptions())
                .contains(
                        "“plain”; “open”: 20 individuals, released at the start.",
                        "“hard”: Their number is left to chance, with a mean of 12.",
                        "“hard”: 15 individuals in generation 2 and 1 individual in generation 4.",
                        "“hard”: Each individual survives its release with a chance of 80%.",
                        "“plain”: The population is expected to decline below a critical size of 10",
                        "grow by up to 6.2% a generation, levelling off at 200.",
                        "“open”: The population has no critical size, and is expected to grow by up to 11% a generation, without a limit.",
                        "Mating A Poisson number of children",
                        "by 1 in 90% and by 0.5 in 10% of them",
                        "standard deviation of its logarithm 0.2",
                        "“hard”: Those released are a random sample from a population of 2,000 individuals.",
                        "“plain”; “open”: None is modelled: those released are unrelated, and not inbred unless they come from selfing.",
                        "generations are discrete",
                        "no inbreeding depression");
    }

    @Test
    void aLongListOfCasesIsCutShort() throws IOException {
        Drawn drawn = Reports.draw(temp, Reports.HORIZON + "sweep: {source_size: {from: 101, to: 110, step: 1}}");

        assertThat(drawn.assumptions())
                .contains("Source size 106:", "And 4 more cases, by source size.")
                .doesNotContain("107");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0%",
        "1e-40, below 0.01%",
        "0.0123, 1.2%",
        "0.74776, 74.8%",
        "0.9996, 99.96%",
        "0.999999, above 99.99%",
        "1, 100%"
    })
    void onlyCertaintyIsCalledCertain(double chance, String words) {
        assertThat(Wording.percent(chance)).isEqualTo(words);
    }
}
