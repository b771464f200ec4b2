package org.foothold.models.internal.offspring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.foothold.api.OffspringModel;
import org.foothold.api.Reproduction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Table 1 of the paper, measured from draws. */
class PaperTableTest {
    private static final int PARENTS = 61;
    private static final double EXPECTED = 66;

    private final RandomGenerator random = new SplittableRandom(1);

    static Stream<Arguments> rows() {
        return Stream.of(
                Arguments.of(new BinomialOffspring(4), EXPECTED * (1 - EXPECTED / (4 * 30)), 0.75),
                Arguments.of(new PoissonOffspring(), EXPECTED, 1),
                Arguments.of(new PoissonPoisson(), 3 * EXPECTED, 2),
                Arguments.of(new PoissonGeometric(), 5 * EXPECTED, 3));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void sizesHaveTheMeanAndVariance(OffspringModel model, double variance, double unusedDrift) {
        Reproduction reproduction = model.reproduction(PARENTS, EXPECTED);
        int draws = 100_000;
        DescriptiveStatistics sizes = new DescriptiveStatistics(IntStream.range(0, draws)
                .mapToDouble(i -> reproduction.draw(random).size())
                .toArray());
        assertThat(sizes.getMean()).isCloseTo(EXPECTED, within(4 * Math.sqrt(variance / draws)));
        assertThat(sizes.getVariance())
                .isCloseTo(variance, within(4 * variance * Math.sqrt((2 + sizes.getKurtosis()) / draws)));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void sourceGenerationsHaveTheDriftStrength(OffspringModel model, double unusedVariance, double drift) {
        int size = 10_000;
        int children = 500;
        Reproduction source = model.sourceReproduction(size);
        int[] parents = new int[2 * children];
        DescriptiveStatistics measured = new DescriptiveStatistics();
        for (int i = 0; i < 5000; i++) {
            source.draw(random).drawParents(children, parents, random);
            int[] copies = new int[size];
            int pairs = 0;
            for (int child = 0; child < children; child++) {
                pairs += copies[parents[2 * child + random.nextInt(2)]]++;
            }
            measured.addValue(size * pairs / (children * (children - 1) / 2.0));
        }
        assertThat(measured.getMean())
                .isCloseTo(drift, within(4 * measured.getStandardDeviation() / Math.sqrt((double) measured.getN())));
        assertThat(model.driftStrength()).isCloseTo(drift, within(1e-12));
    }
}
