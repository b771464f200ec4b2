package org.example;

import org.foothold.api.CountDistribution;
import org.foothold.api.Model;
import org.foothold.api.Param;

@Model(name = "my-species-litter", summary = "A Poisson litter that may be lost as a whole.")
public record Litter(
        @Param(doc = "Mean size before any loss", above = 0, atMost = 100, example = "4")
        double size,

        @Param(doc = "Chance that the litter is lost", atLeast = 0, below = 1, example = "0.5")
        double loss)
        implements CountDistribution {
    @Override
    public double probability(int count) {
        double poisson = Math.exp(-size);
        for (int k = 1; k <= count && poisson > 0; k++) {
            poisson *= size / k;
        }
        return (1 - loss) * poisson + (count == 0 ? loss : 0);
    }
}
