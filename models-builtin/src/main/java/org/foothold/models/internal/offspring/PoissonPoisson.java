package org.foothold.models.internal.offspring;

import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.models.internal.counts.Poisson;
import org.foothold.models.internal.support.Citations;

/** The paper's Poisson-Poisson model. */
@Model(name = "poisson-poisson", summary = "Random pairs with Poisson families of mean 2.", citation = Citations.PAPER)
public record PoissonPoisson() implements Preset {
    @Override
    public OffspringModel model() {
        return new RandomPairs(new Poisson(2));
    }
}
