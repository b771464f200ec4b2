package org.foothold.models.internal.offspring;

import org.foothold.api.CountDistribution;
import org.foothold.api.Mating;
import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Param;
import org.foothold.api.Reproduction;
import org.foothold.models.internal.support.Citations;

/** A number of pairs that follows the population's growth, with families whose distribution does not. */
@Model(
        name = "random-pairs",
        summary = "A Poisson number of pairs, drawn with replacement, each with one family.",
        citation = Citations.PAPER)
public record RandomPairs(
        @Param(doc = "Distribution of a pair's number of children")
        CountDistribution family) implements OffspringModel {
    @Override
    public Reproduction reproduction(int parents, double expectedSize) {
        return new RandomPairsReproduction(parents, expectedSize, FamilySizes.of(family));
    }

    @Override
    public Reproduction sourceReproduction(int size) {
        return FamilySizes.of(family).source(size, Mating.random(size));
    }

    @Override
    public double driftStrength() {
        return FamilySizes.of(family).meanSiblings() / 2 + 1;
    }

    @Override
    public PairChances sourcePairChances(int size) {
        return pairChances(FamilySizes.of(family).sourceSiblingChance(size, Mating.random(size)), size);
    }

    static PairChances pairChances(double siblingChance, int parents) {
        return new PairChances(siblingChance / 2 + (1 - siblingChance / 2) / parents, 1.0 / parents);
    }
}
