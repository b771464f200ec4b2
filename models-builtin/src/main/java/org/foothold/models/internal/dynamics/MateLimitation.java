package org.foothold.models.internal.dynamics;

import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.PopulationDynamics;

/** An Allee effect through the chance of finding a mate. */
@Model(name = "mate-limitation", summary = "Other dynamics, times the chance of finding a mate: base(N) N/(N + h).")
public record MateLimitation(
        @Param(doc = "Growth when all find a mate") PopulationDynamics base,

        @Param(doc = "Size h at which half find a mate", atLeast = 0, example = "2")
        double halfSaturation)
        implements PopulationDynamics {
    @Override
    public double expectedSize(double size) {
        return base.expectedSize(size) * size / (size + halfSaturation);
    }
}
