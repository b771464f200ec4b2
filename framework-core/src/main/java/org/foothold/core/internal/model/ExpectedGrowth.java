package org.foothold.core.internal.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.foothold.api.PopulationDynamics;

/** A cell's dynamics in its environment, whose growth factors multiply the size that the dynamics expect. */
public record ExpectedGrowth(ModelSpec<PopulationDynamics> dynamics, List<Settings.Condition> environment) {
    public static ExpectedGrowth of(Cell cell) {
        return new ExpectedGrowth(
                cell.models().dynamics(),
                // The growth that a life history implies has its environment in it.
                cell.models().inYears()
                        ? List.of(Settings.Condition.NEUTRAL)
                        : cell.settings().environment());
    }

    /** Returns the mean growth factor, which gives the expected size of the next generation. */
    public double meanFactor() {
        return mean(Settings.Condition::growthFactor);
    }

    /** Returns the geometric mean of the growth factors, which a population follows over many generations. */
    public double longRunFactor() {
        return Scale.withoutNoise(Math.exp(mean(condition -> Math.log(OneStepLaw.growthFactor(condition, 0)))));
    }

    private double mean(ToDoubleFunction<Settings.Condition> function) {
        double sum = environment.stream()
                .filter(condition -> condition.probability() > 0)
                .mapToDouble(condition -> condition.probability() * function.applyAsDouble(condition))
                .sum();
        double mean = sum
                / environment.stream()
                        .mapToDouble(Settings.Condition::probability)
                        .sum();
        return Double.isFinite(mean) ? Scale.withoutNoise(mean) : mean;
    }

    /** Returns the dynamics with the mean growth factor. */
    public PopulationDynamics expected() {
        return times(meanFactor());
    }

    /** Returns the dynamics with the long-run growth factor. */
    public PopulationDynamics inTheLongRun() {
        return times(longRunFactor());
    }

    private PopulationDynamics times(double factor) {
        return size -> factor * dynamics.model().expectedSize(size);
    }
}
