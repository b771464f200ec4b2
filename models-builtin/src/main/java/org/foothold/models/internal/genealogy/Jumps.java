package org.foothold.models.internal.genealogy;

import java.util.random.RandomGenerator;

/** Skips the generations of the source in which nothing happens to any pair of lineages. */
final class Jumps {
    /** A jump allows one merger in a generation, so it is taken only while the chance of one is below this. */
    static final double LARGEST_CHANCE = 0.1;

    private final double pairChance;
    private final RandomGenerator random;

    /** For each number of lineages, -1 / log(1 - chance), or 0 until it is needed. */
    private final double[] waitScale;

    /** The pair chance is that of the event for one pair in one generation. */
    Jumps(double pairChance, int mostLineages, RandomGenerator random) {
        this.pairChance = pairChance;
        this.random = random;
        waitScale = new double[mostLineages + 1];
    }

    double chance(int lineages) {
        return pairChance * lineages * (lineages - 1) / 2;
    }

    /** Draws the generations up to and including that of the next event. */
    double drawWait(int lineages) {
        if (waitScale[lineages] == 0) {
            waitScale[lineages] = -1 / Math.log1p(-chance(lineages));
        }
        return 1 + Math.floor(random.nextExponential() * waitScale[lineages]);
    }
}
