package org.foothold.models.internal.lifehistory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.foothold.api.Individual;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;
import org.foothold.models.internal.counts.Poisson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Survival between years, over all the equally likely classes of years. */
class YearlySurvivalTest {
    private record Aged(Sex sex, int age) implements Individual {
        @Override
        public double quality() {
            return 1;
        }

        @Override
        public Optional<Individual> mate() {
            return Optional.empty();
        }

        @Override
        public Optional<Individual> sourceMate() {
            return Optional.empty();
        }
    }

    /** Draws each class in turn, and notes how many there are. */
    private static final class EveryClass implements RandomGenerator {
        private int drawn;
        private int classes = 1;

        @Override
        public int nextInt(int bound) {
            classes = bound;
            return drawn++;
        }

        @Override
        public long nextLong() {
            throw new UnsupportedOperationException("a year takes one class, and nothing else");
        }
    }

    private static List<ToDoubleFunction<Individual>> allYears(
            List<Double> females, List<Double> males, List<Double> sd) {
        YearlySurvival survival = new YearlySurvival(LifeTable.builder(3, new Poisson(2))
                .rates(Sex.FEMALE, females, 1, 3)
                .rates(Sex.MALE, males, 1, 3)
                .survivalSd(Sex.FEMALE, sd)
                .survivalSd(Sex.MALE, sd)
                .build());
        List<ToDoubleFunction<Individual>> years = new ArrayList<>();
        for (EveryClass classes = new EveryClass(); years.size() < classes.classes; ) {
            years.add(survival.draw(classes));
        }
        return years;
    }

    /** The rates of one sex and age must rise from the worst year to the best, since all share the quantile. */
    private static void assertRates(List<ToDoubleFunction<Individual>> years, Aged who, double mean, double sd) {
        double[] rates =
                years.stream().mapToDouble(year -> year.applyAsDouble(who)).toArray();
        double variance =
                Arrays.stream(rates).map(rate -> (rate - mean) * (rate - mean)).sum() / rates.length;

        assertThat(IntStream.range(1, rates.length)).allMatch(i -> rates[i] >= rates[i - 1] - 1e-12);
        assertThat(Arrays.stream(rates).sum() / rates.length).isCloseTo(mean, within(1e-6));
        assertThat(Math.sqrt(variance)).isCloseTo(sd, withinPercentage(0.2));
    }

    /** The last cases are U-shaped, and nearly all or nothing. */
    @ParameterizedTest
    @CsvSource({"0.35, 0.1", "0.8, 0.001", "0.02, 0.05", "0.99, 0.03", "0.5, 0.4", "0.8, 0.399"})
    void aRateHasItsMeanAndStandardDeviation(double mean, double sd) {
        assertRates(allYears(List.of(mean), List.of(mean), List.of(sd)), new Aged(Sex.FEMALE, 0), mean, sd);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 2e-9",
        "0.1, 1e-6",
        "1e-7, 1e-7",
        "0.9999999, 1e-8",
        "0.3, 0.458257569495",
        "0.5, 0.49999999999999994"
    })
    void anExtremeRateKeepsItsMeanToAThousandthOfItsStandardDeviation(double mean, double sd) {
        Aged who = new Aged(Sex.FEMALE, 0);
        List<ToDoubleFunction<Individual>> years = allYears(List.of(mean), List.of(mean), List.of(sd));

        assertRates(years, who, mean, sd);
        assertThat(years.stream()
                        .mapToDouble(year -> year.applyAsDouble(who))
                        .average()
                        .orElseThrow())
                .isCloseTo(mean, within(sd / 1000));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1e-12", "0.5, 1e-170", "0.5, 4.9e-324", "1e-300, 1e-160"})
    void aNegligibleStandardDeviationActsAsNone(double mean, double sd) {
        assertThat(allYears(List.of(mean), List.of(mean), List.of(sd)))
                .allMatch(year -> year.applyAsDouble(new Aged(Sex.FEMALE, 0)) == mean);
    }

    /** Beta(20000, 180000), whose skewness moves the worst years by 0.025 standard deviations. */
    @Test
    void aNearlyNormalRateHasTheTailsOfItsBetaDistribution() {
        BetaDistribution beta = new BetaDistribution(null, 20_000, 180_000, 1e-13);
        double sd = Math.sqrt(beta.getNumericalVariance());
        for (double share : new double[] {1e-4, 0.5, 1 - 1e-4}) {
            assertThat(new BetaRate(0.1, sd).meanBetween(share - 1e-7, share + 1e-7))
                    .isCloseTo(beta.inverseCumulativeProbability(share), within(sd / 1000));
        }
    }

    @Test
    void theLastValuesRepeatAndNobodyPassesTheLargestAge() {
        List<ToDoubleFunction<Individual>> years = allYears(List.of(0.3, 0.6, 0.8), List.of(0.5), List.of(0.0, 0.1));

        assertRates(years, new Aged(Sex.FEMALE, 0), 0.3, 0);
        assertRates(years, new Aged(Sex.FEMALE, 2), 0.8, 0.1);
        assertRates(years, new Aged(Sex.MALE, 2), 0.5, 0.1);
        assertRates(years, new Aged(Sex.MALE, 3), 0, 0);
    }
}
