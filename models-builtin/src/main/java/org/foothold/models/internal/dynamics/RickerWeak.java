package org.foothold.models.internal.dynamics;

import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.PopulationDynamics;

/** A weak Allee effect. */
@Model(
        name = "ricker-weak",
        summary = "Ricker growth that slows, but stays positive, at small sizes: N exp(r (1 - N/K) N/(N + h)).")
public record RickerWeak(
        @Param(doc = "Intrinsic growth rate r", atLeast = 0, example = "0.1")
        double growthRate,

        @Param(doc = "Carrying capacity K", above = 0, example = "1000")
        double capacity,

        @Param(doc = "Size h at which the growth rate is halved", atLeast = 0, example = "20")
        double halfSaturation)
        implements PopulationDynamics {
    @Override
    public double expectedSize(double size) {
        return size * Math.exp(growthRate * (1 - size / capacity) * size / (size + halfSaturation));
    }
}
