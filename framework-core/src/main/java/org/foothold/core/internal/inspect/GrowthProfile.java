package org.foothold.core.internal.inspect;

import java.util.OptionalDouble;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.foothold.api.PopulationDynamics;

/**
 * The sizes at which a population is expected to replace itself exactly.
 *
 * @param criticalSize where decline first turns into growth, if it does
 * @param equilibrium where growth first turns into decline, if it does
 */
public record GrowthProfile(OptionalDouble criticalSize, OptionalDouble equilibrium, boolean grows) {
    private static final double SMALLEST = 0.01;
    private static final double LARGEST = 1e10;
    private static final double STEP = 1.01;

    /** Searches upwards, and stops where the dynamics stop making sense: a run may never get there. */
    public static GrowthProfile of(PopulationDynamics dynamics) {
        OptionalDouble criticalSize = OptionalDouble.empty();
        boolean growing = false;
        double before = Double.NaN;
        for (double size = SMALLEST; size < LARGEST; size *= STEP) {
            double ratio = offspringPerIndividual(dynamics, size);
            if (!Double.isNaN(ratio) && !Double.isNaN(before) && growing != (ratio > 1)) {
                double root = new BrentSolver(1e-13, 1e-13, 0)
                        .solve(1000, n -> offspringPerIndividual(dynamics, n) - 1, before, size);
                if (growing) {
                    return new GrowthProfile(criticalSize, OptionalDouble.of(root), true);
                }
                criticalSize = OptionalDouble.of(root);
            }
            growing |= ratio > 1;
            before = Double.isNaN(ratio) ? Double.NaN : size;
        }
        return new GrowthProfile(criticalSize, OptionalDouble.empty(), growing);
    }

    /** Returns E[N(t+1)] / N(t), or NaN where the dynamics refuse the size. */
    public static double offspringPerIndividual(PopulationDynamics dynamics, double size) {
        try {
            double ratio = dynamics.expectedSize(size) / size;
            return Double.isFinite(ratio) ? ratio : Double.NaN;
        } catch (RuntimeException refused) {
            return Double.NaN;
        }
    }
}
