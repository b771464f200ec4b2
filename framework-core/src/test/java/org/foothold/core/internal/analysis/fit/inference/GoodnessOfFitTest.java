package org.foothold.core.internal.analysis.fit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.foothold.core.internal.support.RandomStream;
import org.junit.jupiter.api.Test;

/** Tests {@link Remoteness} and {@link PredictiveCheck} on summaries that lie near a line, and have unlike units. */
class GoodnessOfFitTest {
    private final RandomGenerator random = new RandomStream(1);

    private double[] summaries() {
        double along = random.nextGaussian();
        return new double[] {along, 1000 * (along + 0.05 * random.nextGaussian()), 3};
    }

    private List<double[]> simulations(int count) {
        return Stream.generate(this::summaries).limit(count).toList();
    }

    private void assertUniform(ToDoubleBiFunction<List<double[]>, double[]> test) {
        int trials = 300;
        double[] shares = DoubleStream.generate(() -> test.applyAsDouble(simulations(100), summaries()))
                .limit(trials)
                .toArray();
        assertThat(StatUtils.mean(shares)).isCloseTo(0.5, within(4 * Math.sqrt(1.0 / 12 / trials)));
        assertThat(StatUtils.variance(shares)).isCloseTo(1.0 / 12, within(4 * Math.sqrt(1.0 / 180 / trials)));
    }

    @Test
    void dataFromTheModelHaveUniformPValues() {
        assertUniform(
                (simulated, observed) -> Remoteness.of(simulated, observed).share());
        assertUniform(
                (simulated, observed) -> PredictiveCheck.of(simulated, observed).share());
    }

    @Test
    void aPointOffTheLineIsRemoteThoughEachOfItsSummariesIsCommon() {
        List<double[]> simulated = simulations(1000);

        assertThat(Remoteness.of(simulated, new double[] {0.5, 500, 3}).beyondAll())
                .isFalse();
        assertThat(Remoteness.of(simulated, new double[] {0.5, -500, 3})).isEqualTo(new Remoteness(1.0 / 501, true));
    }

    @Test
    void thePredictiveCheckNamesTheSummaryThatDeviatesMost() {
        assertThat(PredictiveCheck.of(simulations(199), new double[] {8, 1000, 3}))
                .isEqualTo(new PredictiveCheck(1.0 / 200, 0));
    }
}
