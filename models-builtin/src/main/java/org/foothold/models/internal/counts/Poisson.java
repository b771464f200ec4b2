package org.foothold.models.internal.counts;

import org.apache.commons.math3.distribution.PoissonDistribution;
import org.foothold.api.CountDistribution;
import org.foothold.api.Model;
import org.foothold.api.Param;

/** The Poisson distribution. */
@Model(name = "poisson", summary = "Poisson counts, whose variance equals their mean.")
public record Poisson(
        @Param(doc = "Mean count", above = 0, example = "2") double mean) implements CountDistribution {
    @Override
    public double probability(int count) {
        // No generator: the default one is slow to make, and only sampling uses it.
        return new PoissonDistribution(null, mean, PoissonDistribution.DEFAULT_EPSILON, 1).probability(count);
    }

    @Override
    public CountDistribution withMean(double mean) {
        return new Poisson(mean);
    }
}
