package org.foothold.api;

import java.util.random.RandomGenerator;

/** The population of constant size from which founders and later arrivals come. Immutable. */
public final class Source {
    /** In a source this large, selfing that happens by chance alone is rarer than {@link #SELFING_BY_CHANCE}. */
    private static final int LARGEST = 1_000_000_000;

    private static final double SELFING_BY_CHANCE = 1e-7;

    private final OffspringModel offspring;
    private final int size;
    private final Reproduction reproduction;
    private final PairChances pairChances;

    /** Found on first use, since it asks the model about another source. */
    private volatile double selfing = Double.NaN;

    /** Makes a source of {@code size} individuals, who reproduce as in the new population. */
    public Source(OffspringModel offspring, int size) {
        this.offspring = offspring;
        this.size = size;
        this.reproduction = offspring.sourceReproduction(size);
        this.pairChances = offspring.sourcePairChances(size);
    }

    /** Returns the number of individuals, the paper's k0. */
    public int size() {
        return size;
    }

    /** Returns the offspring model of both the source and the new population. */
    public OffspringModel offspring() {
        return offspring;
    }

    /** Returns the pair chances of one generation in the source. */
    public PairChances pairChances() {
        return pairChances;
    }

    /**
     * Returns s, the share of children that comes from selfing, whatever the size of the source. It is 0 if individuals
     * self only by chance, as under random mating.
     *
     * @since 0.3.0
     */
    public double selfing() {
        if (Double.isNaN(selfing)) {
            double share = offspring.sourcePairChances(LARGEST).selfing();
            selfing = share < SELFING_BY_CHANCE ? 0 : share;
        }
        return selfing;
    }

    /**
     * Draws the inbreeding coefficient of one individual of the source: the chance, at each locus, that its two gene
     * copies are one. That is 1 - 2^-t after t generations of selfing in a row, and s / (2 - s) on average. Without
     * {@link #selfing} it is 0, and takes no random number.
     *
     * @since 0.3.0
     */
    public double drawInbreeding(RandomGenerator random) {
        double heterozygous = 1;
        while (selfing() > 0 && heterozygous > 1e-15 && random.nextDouble() < selfing()) {
            heterozygous /= 2;
        }
        return 1 - heterozygous;
    }

    /** Draws one generation of the source. */
    public Generation drawGeneration(RandomGenerator random) {
        return reproduction.draw(random);
    }
}
