package org.foothold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.Runs.assertAgrees;
import static org.foothold.core.Runs.rows;
import static org.foothold.core.Runs.value;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What 'validate' says that the rates imply, against calculation by hand and against simulated populations. */
class VitalRatesTest {
    /** Half of the recruits breed twice, and the others once. */
    private static final String TWO_YEARS = """
            founders: 10
            horizon: 1
            life_history: {model: age-structured, survival: [0.5], first_breeding: 1, max_age: 2, brood: {model: poisson, mean: 4}}
            """;

    private static final String FEW_MALES = """
            founders: 10
            horizon: 1
            life_history:
              {model: age-structured, survival: [0.4, 0.8], first_breeding: 1, max_age: 100, female_share: 0.7,
               breeding_share: 0.5, mating: lifelong, brood: {model: poisson, mean: 2}}
            """;

    private static final String UNEQUAL_SEXES =
            "life_history.female_share=0.6;life_history.male_survival=[0.5, 0.6];life_history.male_first_breeding=3;";

    @TempDir
    Path folder;

    private static double after(String words, String text) {
        Matcher number = Pattern.compile(words + "(\\d+(\\.\\d+)?)").matcher(text);
        assertThat(number.find()).as("%s in %s", words, text).isTrue();
        return Double.parseDouble(number.group(1));
    }

    private String validate(String yaml, String assignments) {
        return Runs.experiment(folder, yaml, assignments.split(";", -1)).validate();
    }

    /** Euler and Lotka's equation is 1 = 2 (0.5/λ + 0.25/λ²). */
    @Test
    void growthByHand() {
        assertThat(after("lambda = ", validate(TWO_YEARS, "seed=1"))).isCloseTo((1 + Math.sqrt(3)) / 2, within(1e-4));
    }

    /**
     * At a constant size a brood gives 4/3 recruits, in a Poisson number. A parent of 1 or 2 broods so has the variance
     * 2 + (4/3)²/4 = 22/9. A polygynous male's Poisson number of broods adds 1.5 (4/3)² = 24/9. Hill's Ne is
     * 4 T / (variance + 2) for each recruit, of which a census holds 1.5.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dynamics={model: ricker, growth_rate: 0.1, capacity: 50} | 46
            life_history.brood.mean=1                                | 46
            life_history.brood.mean=1;life_history.mating=monogamous | 22
            """)
    void lifetimesByHand(String assignments, double ninthsOfMales) {
        String text = validate(TWO_YEARS, assignments);

        assertThat(after("generation time = ", text)).isCloseTo(4 / 3.0, within(1e-3));
        assertThat(after("a female, .* mean ", text)).isEqualTo(2);
        assertThat(after("a male, .* mean ", text)).isEqualTo(2);
        assertThat(after("a female, .* variance ", text)).isCloseTo(22 / 9.0, within(1e-3));
        assertThat(after("a male, .* variance ", text)).isCloseTo(ninthsOfMales / 9, within(1e-3));
        assertThat(after("Ne/N = ", text)).isCloseTo(4 * 4 / 3.0 / ((22 + ninthsOfMales) / 18 + 2) / 1.5, within(1e-3));
    }

    /** Under monogamy, these males are too few for the females. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "life_history.last_breeding=6",
                UNEQUAL_SEXES + "life_history.brood.mean=2",
                UNEQUAL_SEXES + "life_history.mating=monogamous;life_history.brood.mean=9",
                UNEQUAL_SEXES
                        + "life_history.mating=lifelong;life_history.brood.mean=14;life_history.breeding_share=0.4;life_history.last_breeding=6"
            })
    @Tag("slow")
    void aLargePopulationGrowsByLambda(String rates) {
        String assignments = "founders=1500;horizon=35;replicates=16;loci=1;sample_size=1;" + rates;
        double growth = after("lambda = ", validate(Runs.SONGBIRD, assignments));
        List<Results.Row> curve = rows(Runs.run(folder, Runs.SONGBIRD, assignments.split(";", -1)), "over_time.csv");

        double factor = Math.pow(growth, 20);
        assertAgrees(
                curve.get(35), "size", factor * value(curve.get(15), "size"), factor * value(curve.get(15), "size_se"));
    }

    /**
     * With F females, M males and P pairs, min(b (F - P), M - P) pairs are new, and the broods are those and b P. All
     * pairs last with the chance 0.64. Iterating that with b = 0.5 gives 0.96.
     */
    @Test
    void lifelongPairsThatLackMalesDecline() {
        assertThat(after("lambda = ", validate(FEW_MALES, "seed=1"))).isCloseTo(0.96, within(1e-6));
        assertThat(after("lambda = ", validate(FEW_MALES, "life_history.mating=monogamous")))
                .isCloseTo(1.04, within(1e-6));
    }

    /** Long-lived females pile up as the population falls, until their number for each newborn overflows. */
    @Test
    void aSteepDeclineOfLifelongPairsDoesNotDependOnAnAgeThatNoMaleReaches() {
        String rates =
                "life_history.survival=[0.4, 0.95];life_history.male_survival=[0.4, 0.2];life_history.brood.mean=1;life_history.female_share=0.5";

        assertThat(after("lambda = ", validate(FEW_MALES, rates + ";life_history.max_age=1000")))
                .isCloseTo(after("lambda = ", validate(FEW_MALES, rates)), within(1e-4));
    }

    @Test
    void dynamicsGiveNoEquilibriumWhereNobodyBreeds() {
        assertThat(validate(
                        TWO_YEARS,
                        "life_history.breeding_share=0;dynamics={model: ricker, growth_rate: 0.2, capacity: 300}"))
                .contains("equilibrium: none");
    }

    /** The dynamics set the broods as if every female who tries had a male. */
    @ParameterizedTest
    @ValueSource(strings = {"lifelong", "monogamous;life_history.breeding_share=1"})
    void dynamicsDoNotMakeUpForMissingMales(String mating) {
        assertThat(validate(
                        FEW_MALES,
                        "dynamics={model: ricker, growth_rate: 0.02, capacity: 300};life_history.mating=" + mating))
                .contains("not expected to grow at any size");
    }

    /** Adults survive at 1 or at 0.828, which is less than the table's 0.92 on average. */
    @Test
    void survivalIsCappedInEachKindOfYearBeforeItIsAveraged() {
        String table =
                "life_history={model: age-structured, survival: [0.3, 0.92], first_breeding: 3, max_age: 30, brood: {model: poisson, mean: 0.6}};";
        String years =
                "environment=[{probability: 0.5, survival_factor: 1.2}, {probability: 0.5, survival_factor: 0.9}]";

        assertThat(after("declines by a factor of ", validate(TWO_YEARS, table + years)))
                .isEqualTo(after("lambda = ", validate(TWO_YEARS, table + "life_history.survival=[0.315, 0.914]")));
        assertThat(after(
                        "equilibrium: ",
                        validate(
                                TWO_YEARS,
                                table + years + ";dynamics={model: ricker, growth_rate: 0.05, capacity: 300}")))
                .isBetween(280.0, 299.0);
    }

    @Test
    void theCapAlsoCutsTheGoodYearsOfARateThatVaries() {
        // Beta(1, 1) has the mean 0.5, and min(1, 1.25 X) has the mean 0.6.
        String varying = "life_history.survival_sd=[" + Math.sqrt(1 / 12.0) + "];environment={survival_factor: 1.25}";

        assertThat(after("grows by a factor of ", validate(TWO_YEARS, varying)))
                .isEqualTo(after("lambda = ", validate(TWO_YEARS, "life_history.survival=[0.6]")));
    }

    /** After 20 years the founders' ages are forgotten, and each year takes 1 / (2 Ne T) of what is left. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "life_history.capacity=150;life_history.brood.mean=5",
                "life_history.capacity=150;life_history.mating=monogamous;life_history.brood={model: geometric, mean: 6}",
                UNEQUAL_SEXES + "life_history.capacity=150",
                UNEQUAL_SEXES + "dynamics={model: ricker, growth_rate: 0.2, capacity: 150}",
                "life_history.mating=monogamous;life_history.female_share=0.3;dynamics={model: ricker, growth_rate: 0.2, capacity: 150}"
            })
    @Tag("slow")
    void diversityIsLostAsNeAndTheGenerationTimePredict(String rates) {
        String assignments = "founders=150;horizon=120;replicates=100;loci=10;sample_size=1;" + rates;
        String text = validate(Runs.SONGBIRD, assignments);
        double timeScale = 2 * after("Ne/N = ", text) * after("generation time = ", text);
        List<Results.Row> curve = rows(Runs.run(folder, Runs.SONGBIRD, assignments.split(";", -1)), "over_time.csv");

        double kept = Math.exp(-curve.subList(20, 120).stream()
                .mapToDouble(year -> 1 / (timeScale * value(year, "size")))
                .sum());
        assertAgrees(
                curve.get(120),
                "gene_diversity",
                kept * value(curve.get(20), "gene_diversity"),
                kept * value(curve.get(20), "gene_diversity_se"));
    }

    @Test
    void dynamicsSetTheGrowthWhateverTheBroodsMean() {
        List<Results.Row> curve = rows(
                Runs.run(
                        folder,
                        Runs.SONGBIRD,
                        "founders=1500",
                        "horizon=30",
                        "replicates=16",
                        "sample_size=1",
                        "dynamics={model: ricker, growth_rate: -0.04, capacity: inf}"),
                "over_time.csv");

        double factor = Math.exp(-0.04 * 15);
        assertAgrees(
                curve.get(30), "size", factor * value(curve.get(15), "size"), factor * value(curve.get(15), "size_se"));
    }
}
