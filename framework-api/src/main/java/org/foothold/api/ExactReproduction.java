package org.foothold.api;

import java.util.random.RandomGenerator;

/** A reproduction whose one-step law is known. All its methods describe the same law as {@link #draw}. */
public interface ExactReproduction extends Reproduction {
    /**
     * Returns P(n, m), the chance that the number of children is exactly {@code children}. The chances sum to 1.
     *
     * <p>A rare success is a product of far tails, so small chances must keep their relative accuracy: do not get them
     * by subtraction.
     */
    double probability(int children);

    /**
     * Returns the natural logarithm of {@link #probability}. A fit uses it, since real data can lie so far in a tail
     * that their chance is below the smallest double. Override it if the logarithm can be had without that underflow.
     *
     * @since 0.2.0
     */
    default double logProbability(int children) {
        return Math.log(probability(children));
    }

    /**
     * Returns how long a stretch of impossible or very unlikely numbers of children can lie before likelier ones, as it
     * does when a few families are huge. Foothold follows the tail of the law until it has been negligible over such
     * a stretch, and for 32 numbers more. The default, 0, is right for a law whose tail only falls.
     */
    default int longestGap() {
        return 0;
    }

    /**
     * Returns the pair chances, given the number of children.
     *
     * @param children 1 or more, with a probability above 0. With one child, the chance of a shared parent is unused.
     */
    PairChances pairChances(int children);

    /**
     * Draws the next generation, given its size.
     *
     * @param children 1 or more, with a probability above 0
     */
    Generation drawGivenSize(int children, RandomGenerator random);
}
