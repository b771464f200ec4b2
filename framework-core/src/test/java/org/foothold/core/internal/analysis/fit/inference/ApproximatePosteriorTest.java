package org.foothold.core.internal.analysis.fit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.foothold.core.internal.support.RandomStream;
import org.junit.jupiter.api.Test;

/** A position from 0 to 1 is observed with normal noise. Far from the ends, its posterior is then normal too. */
class ApproximatePosteriorTest {
    private static final double NOISE = 0.03;
    private static final int KEPT = 400;
    private final RandomGenerator random = new RandomStream(1);

    private List<double[]> prior(int simulations, int keys) {
        return Stream.generate(() ->
                        DoubleStream.generate(random::nextDouble).limit(keys).toArray())
                .limit(simulations)
                .toList();
    }

    /** Only the first summary tells anything, and only about the first key. The second is constant. */
    private double[] summaries(double[] position, int useless) {
        return DoubleStream.concat(
                        DoubleStream.of(position[0] + NOISE * random.nextGaussian(), 7),
                        DoubleStream.generate(random::nextGaussian).limit(useless))
                .toArray();
    }

    private static double[] column(ApproximatePosterior posterior, int key) {
        return posterior.draws().stream().mapToDouble(draw -> draw[key]).toArray();
    }

    /** A fifth of the simulations is kept, which alone would give twice the true deviation. */
    @Test
    void findsTheKnownPosteriorAndLeavesAnUnrelatedKeyAtItsPrior() {
        List<double[]> prior = prior(2000, 2);
        List<double[]> summaries =
                prior.stream().map(position -> summaries(position, 2)).toList();

        ApproximatePosterior posterior =
                ApproximatePosterior.of(prior, summaries, new double[] {0.4, 7, 0, 0}, KEPT, true);

        assertThat(StatUtils.mean(column(posterior, 0))).isCloseTo(0.4, within(4 * NOISE / Math.sqrt(KEPT)));
        assertThat(Math.sqrt(StatUtils.variance(column(posterior, 0))))
                .isCloseTo(NOISE, within(4 * NOISE / Math.sqrt(2 * KEPT)));
        assertThat(StatUtils.variance(column(posterior, 1)))
                .isCloseTo(1.0 / 12, within(4 * Math.sqrt(1.0 / 180 / KEPT)));
    }

    /** Useless summaries, as of many populations, can only add to the error. A regression that fits their noise hides it. */
    @Test
    void manySummariesDoNotMakeItTooNarrow() {
        List<double[]> prior = prior(600, 1);
        List<double[]> summaries =
                prior.stream().map(position -> summaries(position, 250)).toList();

        ApproximatePosterior posterior =
                ApproximatePosterior.of(prior, summaries, summaries(new double[] {0.5}, 250), KEPT, true);

        // The variance of a new case's error is larger than the noise's by 1 + p/(n - p - 1), for n cases and p
        // predictors.
        double error = NOISE * Math.sqrt(1 + 251.0 / 348);
        assertThat(Math.sqrt(StatUtils.variance(column(posterior, 0))))
                .isCloseTo(error, within(4 * error / Math.sqrt(2 * 348)));
    }

    @Test
    void drawsStayInTheirRangeAndAreNotMovedUnlessAsked() {
        List<double[]> prior = prior(2000, 1);
        List<double[]> summaries =
                prior.stream().map(position -> summaries(position, 0)).toList();
        double[] observed = {1, 7};

        ApproximatePosterior adjusted = ApproximatePosterior.of(prior, summaries, observed, KEPT, true);
        ApproximatePosterior plain = ApproximatePosterior.of(prior, summaries, observed, KEPT, false);

        assertThat(Arrays.stream(column(adjusted, 0))).allMatch(draw -> draw > 1 - 5 * NOISE && draw <= 1);
        assertThat(plain.draws())
                .containsExactlyElementsOf(plain.kept().stream().map(prior::get).toList());
    }

    @Test
    void aCaseThatIsLeftOutIsPredictedAsByARegressionWithoutIt() {
        List<double[]> responses = prior(12, 2);
        List<double[]> predictors =
                responses.stream().map(position -> summaries(position, 3)).toList();
        LinearRegression without = new LinearRegression(predictors.subList(1, 12), responses.subList(1, 12));

        assertThat(new LinearRegression(predictors, responses).predictLeftOut(0))
                .containsExactly(without.predict(predictors.get(0)), within(1e-5));
    }
}
