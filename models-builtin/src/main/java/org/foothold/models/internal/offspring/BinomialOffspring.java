package org.foothold.models.internal.offspring;

import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.api.Param;
import org.foothold.models.internal.counts.Binomial;
import org.foothold.models.internal.support.Citations;

/** The paper's binomial model. */
@Model(name = "binomial", summary = "Monogamous pairs with binomial families.", citation = Citations.PAPER)
public record BinomialOffspring(
        @Param(doc = "Most children that a pair can have", atLeast = 2, byDefault = "4")
        int maxFamilySize) implements Preset {
    @Override
    public OffspringModel model() {
        return new MonogamousPairs(new Binomial(2, maxFamilySize));
    }
}
