package org.foothold.models.internal.offspring;

import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.models.internal.counts.Geometric;
import org.foothold.models.internal.support.Citations;

/** The paper's Poisson-geometric model. */
@Model(
        name = "poisson-geometric",
        summary = "Random pairs with geometric families of mean 2.",
        citation = Citations.PAPER)
public record PoissonGeometric() implements Preset {
    @Override
    public OffspringModel model() {
        return new RandomPairs(new Geometric(2));
    }
}
