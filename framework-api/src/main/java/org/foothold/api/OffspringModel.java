package org.foothold.api;

/**
 * How individuals mate, and how much their numbers of offspring vary. Individuals are diploid and have two parents,
 * who may be the same individual. Generations do not overlap, and individuals inherit nothing that affects their
 * reproduction.
 *
 * <p>If only the distribution of family sizes is new, write a {@link CountDistribution} and give it to a built-in
 * mating system as its {@code family}.
 */
public interface OffspringModel {
    /**
     * Returns how a population of the given size reproduces. Foothold keeps the answer and draws from it many times,
     * so tables that serve every draw are best made here.
     *
     * <p>The mean number of children is {@code expectedSize} in a large population. In a small one it may fall short,
     * where individuals find no mate; it is never greater.
     *
     * <p>Return an {@link ExactReproduction} for every size, or for none. With it the model gets exact conditioning and
     * the exact method. Without it, it is simulated by rejection.
     *
     * @param parents the present size, 1 or more
     * @param expectedSize what the dynamics and the environment expect of the next generation, above 0
     * @throws IllegalArgumentException if {@code parents} adults cannot have {@code expectedSize} children on average
     */
    Reproduction reproduction(int parents, double expectedSize);

    /**
     * Returns how the source population reproduces: as {@code reproduction(size, size)} does, given that it has exactly
     * {@code size} children. For a small source, {@link ExactReproduction#drawGivenSize} is just that.
     *
     * <p>A source may hold a billion individuals, of which only a few matter, so neither this method nor a draw should
     * take time in proportion to {@code size}. {@link Generation#ofUnseenFamilies} is made for that.
     */
    Reproduction sourceReproduction(int size);

    /**
     * Returns the paper's c, the strength of genetic drift: in a large population of constant size N, two gene copies
     * in different individuals come from one parent with chance c / N. Ne / N is 1 / c, times 1 - σ/2 if a share σ
     * of the children comes from selfing.
     */
    double driftStrength();

    /**
     * Tells whether this is the Wright-Fisher model: in every generation, those of the source included, each child's two
     * parents are drawn independently and uniformly from all adults. Samplers can then ignore the generations, which
     * is quicker. The default, false, is always safe.
     */
    default boolean hasRandomParents() {
        return false;
    }

    /**
     * Returns the pair chances of {@link #sourceReproduction}. The default, c / size and no selfing, is close enough
     * unless the source is very small or individuals self more often than by chance.
     */
    default PairChances sourcePairChances(int size) {
        return new PairChances(Math.min(1, driftStrength() / size), 0);
    }
}
