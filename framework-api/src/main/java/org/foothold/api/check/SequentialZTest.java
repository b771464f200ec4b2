package org.foothold.api.check;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/**
 * A z-test of the mean of random draws against what a model declares, in up to three stages (a multiple sampling plan).
 *
 * <p>Each stage takes a fresh sample, four times as large as the one before. The model passes as soon as one stage's
 * mean is close enough: within 2.5, 2.5 and then 5 standard errors. So a correct model usually costs one small sample,
 * and a skewed distribution, whose standard error a small sample underrates, raises no false alarm.
 *
 * <p>The mean and variance are updated draw by draw, by the method of Welford (1962), Technometrics 4:419.
 *
 * @param draws the size of the first stage's sample
 * @param eventSize how much one rare event adds to a draw, or 0 if draws do not count rare events. A sample without any
 *     such event has a standard error of 0, so the margin of z standard errors is widened by z² events.
 */
record SequentialZTest(int draws, double eventSize) {
    private static final long SEED = 1;
    private static final double[] STANDARD_ERRORS = {2.5, 2.5, 5};
    private static final int GROWTH = 4;

    /**
     * Requires that the mean of the draws is within {@code slack} of the {@code declared} one.
     *
     * @param violation a template for {@link ContractViolation}, which gets the mean and then the declared one
     */
    void require(double declared, double slack, ToDoubleFunction<RandomGenerator> draw, String violation) {
        meanOutside(declared - slack, declared + slack, draw).ifPresent(mean -> {
            throw new ContractViolation(violation, mean, declared);
        });
    }

    /** Returns the mean of the draws if it is not the expected one. */
    OptionalDouble meanUnlike(double expected, ToDoubleFunction<RandomGenerator> draw) {
        return meanOutside(expected, expected, draw);
    }

    /** Returns the mean of the draws if it lies outside the bounds. */
    OptionalDouble meanOutside(double low, double high, ToDoubleFunction<RandomGenerator> draw) {
        RandomGenerator random = new SplittableRandom(SEED);
        double mean = 0;
        int count = draws;
        for (double errors : STANDARD_ERRORS) {
            mean = 0;
            double squares = 0;
            for (int i = 1; i <= count; i++) {
                double value = draw.applyAsDouble(random);
                double step = value - mean;
                mean += step / i;
                squares += step * (value - mean);
            }
            double margin = errors * Math.sqrt(squares / (count - 1) / count) + errors * errors * eventSize / count;
            if (mean >= low - margin && mean <= high + margin) {
                return OptionalDouble.empty();
            }
            count *= GROWTH;
        }
        return OptionalDouble.of(mean);
    }
}
