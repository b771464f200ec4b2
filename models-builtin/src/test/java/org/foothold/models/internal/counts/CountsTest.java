package org.foothold.models.internal.counts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CountsTest {
    static Stream<Arguments> distributionsAndVariancesAtMeanThree() {
        return Stream.of(
                Arguments.of(new Poisson(2), 3),
                Arguments.of(new Geometric(2), 12),
                Arguments.of(new Binomial(2, 4), 0.75),
                Arguments.of(new NegativeBinomial(2, 0.5), 21));
    }

    @ParameterizedTest
    @MethodSource("distributionsAndVariancesAtMeanThree")
    void theClosedFormForAnotherMeanIsTheTilt(CountDistribution distribution, double variance) {
        CountTable closed = CountTable.of(distribution.withMean(3));
        CountDistribution tilted = CountTable.of(distribution).withMean(3);
        assertThat(CountTable.of(distribution).mean()).isCloseTo(2, within(1e-12));
        assertThat(closed.mean()).isCloseTo(3, within(1e-12));
        assertThat(closed.variance()).isCloseTo(variance, within(1e-10));
        for (int k = 0; k < 30; k++) {
            assertThat(closed.probability(k)).isCloseTo(tilted.probability(k), within(1e-12));
        }
    }

    @Test
    void aNegativeBinomialWithGreatDispersionIsPoisson() {
        assertThat(new NegativeBinomial(2, 1e12).probability(3))
                .isCloseTo(new Poisson(2).probability(3), withinPercentage(1e-7));
    }
}
