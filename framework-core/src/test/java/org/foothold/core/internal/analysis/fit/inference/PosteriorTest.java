package org.foothold.core.internal.analysis.fit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.internal.analysis.fit.inference.Surfaces.normal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.foothold.core.internal.support.CellStreams;
import org.junit.jupiter.api.Test;

class PosteriorTest {
    private static final int DRAWS = 2000;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final RandomGenerator random = new CellStreams(1, 1).forTrials(0);

    private List<double[]> draws(int keys, Surface surface) {
        Profiles profiles = Surfaces.profiles(keys, surface);
        Posterior posterior = Posterior.sample(surface, profiles, DRAWS, random, Surfaces.IN_TURN);
        assertThat(posterior.spans(profiles)).isTrue();
        assertThat(posterior.effectiveSize()).isGreaterThanOrEqualTo(DRAWS);
        return posterior.draws(DRAWS, random);
    }

    /** The weighted draws and the choice among them each add the variance of independent draws, at most. */
    private static void assertUniform(List<double[]> draws, ToDoubleFunction<double[]> quantile) {
        for (double level : new double[] {0.025, 0.25, 0.5, 0.75, 0.975}) {
            double below = draws.stream()
                    .filter(x -> quantile.applyAsDouble(x) < level)
                    .count();
            assertThat(below / DRAWS).isCloseTo(level, within(4 * Math.sqrt(2 * level * (1 - level) / DRAWS)));
        }
    }

    @Test
    void followsACurvedRidge() {
        ToDoubleFunction<double[]> across = x -> (x[1] - 0.1 - 3 * Math.pow(x[0] - 0.5, 2)) / 0.01;
        List<double[]> draws = draws(2, x -> normal(x[0], 0.5, 0.1) + normal(across.applyAsDouble(x), 0, 1));
        assertUniform(draws, x -> NORMAL.cumulativeProbability((x[0] - 0.5) / 0.1));
        assertUniform(draws, x -> NORMAL.cumulativeProbability(across.applyAsDouble(x)));
    }

    @Test
    void isCutOffByTheRangeAndByRefusedValues() {
        List<double[]> draws =
                draws(3, x -> x[1] > 0.5 ? Double.NEGATIVE_INFINITY : -200 * x[0] + normal(x[1], 0.5, 0.02));
        assertUniform(draws, x -> -Math.expm1(-200 * x[0]));
        assertUniform(draws, x -> 2 * NORMAL.cumulativeProbability((x[1] - 0.5) / 0.02));
        assertUniform(draws, x -> x[2]);
    }

    @Test
    void weighsTwoPeaksByTheirMass() {
        List<double[]> draws = draws(1, x -> Math.max(normal(x[0], 0.2, 0.01), normal(x[0], 0.7, 0.03)));
        assertUniform(
                draws,
                x -> 0.25 * NORMAL.cumulativeProbability((x[0] - 0.2) / 0.01)
                        + 0.75 * NORMAL.cumulativeProbability((x[0] - 0.7) / 0.03));
    }
}
