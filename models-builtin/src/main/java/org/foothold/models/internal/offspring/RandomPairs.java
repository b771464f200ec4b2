package org.foothold.models.internal.offspring;

import java.util.List;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.Mating;
import org.foothold.api.Model;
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
        CountDistribution family) implements FamilyModel {
    @Override
    public Reproduction reproduction(int parents, double expectedSize) {
        return new RandomPairsReproduction(parents, expectedSize, FamilySizes.of(family));
    }

    @Override
    public FamilySizes equilibrium() {
        return FamilySizes.of(family);
    }

    @Override
    public IntegerDistribution numberOfFamilies(int adults) {
        return new PoissonDistribution(
                null, adults / equilibrium().table().mean(), PoissonDistribution.DEFAULT_EPSILON, 1);
    }

    @Override
    public SourceMating sourceMating(int adults, ShiftedCounts families) {
        return new SourceMating(Mating.random(adults), siblingChance -> pairChances(siblingChance, adults));
    }

    @Override
    public GameteMoments gametes() {
        CountTable sizes = equilibrium().table();
        return GameteMoments.ofOneFamily(sizes).withPoissonFamilies(2 / sizes.mean());
    }

    @Override
    public double driftStrength() {
        return equilibrium().meanSiblings() / 2 + 1;
    }

    @Override
    public List<String> notes() {
        return FamilyAdvice.notes(family);
    }

    static PairChances pairChances(double siblingChance, int parents) {
        return new PairChances(siblingChance / 2 + (1 - siblingChance / 2) / parents, 1.0 / parents);
    }
}
