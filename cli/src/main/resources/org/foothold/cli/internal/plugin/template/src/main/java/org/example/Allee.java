package org.example;

import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.PopulationDynamics;

@Model(name = "my-species-allee", summary = "Growth turns negative below a critical size.")
public record Allee(
        @Param(doc = "Intrinsic growth rate", above = 0, example = "0.2")
        double growthRate,

        @Param(doc = "Carrying capacity", above = 0, example = "500")
        double capacity,

        @Param(doc = "Critical size", atLeast = 0, example = "10")
        double criticalSize)
        implements PopulationDynamics {
    @Override
    public double expectedSize(double size) {
        double room = 1 - size / capacity;
        double cooperation = (size - criticalSize) / (size + criticalSize);
        return size * Math.exp(growthRate * room * cooperation);
    }
}
