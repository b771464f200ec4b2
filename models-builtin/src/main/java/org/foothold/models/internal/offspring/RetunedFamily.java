package org.foothold.models.internal.offspring;

import java.util.random.RandomGenerator;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.models.internal.counts.PanjerClass;
import org.jspecify.annotations.Nullable;

/**
 * Family sizes with the mean that one generation calls for. Many are drawn from only once, so what the exact law needs
 * is made on first use. Threads that race there make equal values.
 */
final class RetunedFamily {
    private final double mean;
    private final FamilySizes equilibrium;
    private final CountDistribution retuned;
    private final CountTable forDraws;
    private volatile @Nullable TiltedFamily tilted;

    /** Throws IllegalArgumentException if the family cannot have one of these means. */
    RetunedFamily(CountDistribution family, double mean, double equilibriumMean) {
        this.mean = mean;
        CountDistribution changed = FamilySizes.withMean(family, mean);
        if (changed instanceof PanjerClass builtIn) {
            forDraws = builtIn.tableForDraws();
            retuned = builtIn;
        } else {
            forDraws = FamilySizes.tableWithMean(changed, mean);
            retuned = forDraws;
        }
        equilibrium = FamilySizes.atEquilibrium(family, equilibriumMean);
    }

    /** Draws the sizes of {@code families} families. */
    int[] draw(int families, RandomGenerator random) {
        return FamilySizes.draw(forDraws, families, random);
    }

    /** Returns the form that gives the law of a total. */
    TiltedFamily tilted() {
        TiltedFamily known = tilted;
        if (known == null) {
            known = TiltedFamily.of(FamilySizes.tableWithMean(retuned, mean), equilibrium);
            tilted = known;
        }
        return known;
    }
}
