package org.example.released;

import org.foothold.api.AnnualCycle;
import org.foothold.api.LifeHistory;
import org.foothold.api.Model;
import org.foothold.api.Param;

/** A life history that modifies another. */
@Model(name = "frail", summary = "Another life history, in which half of all individuals survive less well.")
public record Frail(
        @Param(doc = "Life history of the sound") LifeHistory base,

        @Param(doc = "Factor on the survival of the frail", atLeast = 0, atMost = 1, example = "0.9")
        double factor)
        implements LifeHistory {
    @Override
    public AnnualCycle cycle() {
        return base.cycle()
                .withQuality(random -> random.nextBoolean() ? 1 : factor)
                .modified((year, census, random) -> year.withSurvival(one -> one.quality() * year.survival(one)));
    }
}
