package org.foothold.models.internal.dynamics;

import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.PopulationDynamics;

/** Density dependence without overshoot. */
@Model(
        name = "beverton-holt",
        summary = "Growth that levels off at the capacity: RN / (1 + (R - 1) N/K), with R = exp(r).")
public record BevertonHolt(
        @Param(doc = "Intrinsic growth rate r", atLeast = 0, example = "0.1")
        double growthRate,

        @Param(doc = "Carrying capacity K", above = 0, example = "1000")
        double capacity)
        implements PopulationDynamics {
    @Override
    public double expectedSize(double size) {
        return Math.exp(growthRate) * size / (1 + Math.expm1(growthRate) * size / capacity);
    }
}
