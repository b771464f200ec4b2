package org.example;

import java.util.random.RandomGenerator;
import org.foothold.api.Mating;

/**
 * The matings of a shore with too many adults to place them all, half of them male.
 *
 * <p>A male is nearest on half of the gap to each side of him. Gaps are exponential, so his stretch is gamma with shape
 * 2. Taking the stretches as independent, fathers follow an urn that starts with two tickets for each male, and gains
 * one for each family that he has. Two families then share one of M males with chance 3 / (2M + 1).
 */
record CrowdedShore(int adults) implements Mating {
    @Override
    public void drawCouples(int families, int[] parents, RandomGenerator random) {
        int males = adults / 2;
        for (int family = 0; family < families; family++) {
            int ticket = random.nextInt(2 * males + family);
            parents[2 * family] = males + family;
            parents[2 * family + 1] = ticket < 2 * males ? ticket / 2 : parents[2 * (ticket - 2 * males) + 1];
        }
    }

    @Override
    public int mostFamilies() {
        return adults - adults / 2;
    }
}
