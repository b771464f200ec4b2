package org.foothold.models.internal.offspring;

import org.foothold.api.CountDistribution;
import org.foothold.api.Mating;
import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Param;
import org.foothold.api.Reproduction;

/** Separate sexes, with a sex ratio that varies by chance. */
@Model(
        name = "two-sexes",
        summary =
                "Each female has one family by a random male, tilted to the mean that growth calls for. No male, no children.")
public record TwoSexes(
        @Param(doc = "Distribution of a female's number of children")
        CountDistribution family,

        @Param(doc = "Chance s that an individual is female", above = 0, below = 1, byDefault = "0.5")
        double femaleShare)
        implements OffspringModel {
    @Override
    public Reproduction reproduction(int parents, double expectedSize) {
        // A lone individual has no family, so no mean can be out of its reach.
        double mean = (parents == 1 ? 1 : expectedSize / parents) / femaleShare;
        return new TwoSexesReproduction(parents, femaleShare, TiltedFamily.of(family, mean, 1 / femaleShare));
    }

    @Override
    public Reproduction sourceReproduction(int size) {
        return equilibrium().source(size, sourceMating(size));
    }

    @Override
    public double driftStrength() {
        return equilibrium().meanSiblings() / 2 + 1 / (4 * (1 - femaleShare));
    }

    @Override
    public PairChances sourcePairChances(int size) {
        double siblingChance = equilibrium().sourceSiblingChance(size, sourceMating(size));
        return new PairChances(sameParent(siblingChance, sourceMales(size)), 0);
    }

    static double sameParent(double siblingChance, int males) {
        return siblingChance / 2 + (1 - siblingChance) / (4.0 * males);
    }

    private FamilySizes equilibrium() {
        return FamilySizes.atEquilibrium(family, 1 / femaleShare);
    }

    private Mating sourceMating(int size) {
        return Mating.polygynous(size - sourceMales(size), sourceMales(size));
    }

    /** The source keeps its size, so it keeps both sexes, in their expected numbers. */
    private int sourceMales(int size) {
        return (int) Math.max(1, Math.min(size - 1, Math.round(size * (1 - femaleShare))));
    }
}
