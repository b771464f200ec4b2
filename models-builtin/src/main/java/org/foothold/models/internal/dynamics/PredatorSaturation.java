package org.foothold.models.internal.dynamics;

import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.PopulationDynamics;

/** An Allee effect through predators that a large population satiates. */
@Model(
        name = "predator-saturation",
        summary = "Other dynamics, times the chance of escaping predators: base(N) exp(-m h/(N + h)).")
public record PredatorSaturation(
        @Param(doc = "Growth without predators") PopulationDynamics base,

        @Param(doc = "Rate of predation m in a very small population", atLeast = 0, example = "0.2")
        double predation,

        @Param(doc = "Size h at which that rate is halved", atLeast = 0, example = "20")
        double halfSaturation)
        implements PopulationDynamics {
    @Override
    public double expectedSize(double size) {
        return base.expectedSize(size) * Math.exp(-predation * halfSaturation / (size + halfSaturation));
    }
}
