package org.example;

import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.PopulationDynamics;

@Model(name = "ceiling", summary = "Exponential growth up to a ceiling: min(N exp(r), K).")
public record Ceiling(
        @Param(doc = "Growth rate r", example = "0.2") double growthRate,

        @Param(doc = "Ceiling K", above = 0, example = "500")
        double capacity)
        implements PopulationDynamics {
    @Override
    public double expectedSize(double size) {
        return Math.min(size * Math.exp(growthRate), capacity);
    }
}
