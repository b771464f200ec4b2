package org.foothold.api;

import java.util.random.RandomGenerator;

/** The population of constant size from which founders and later arrivals come. Immutable. */
public final class Source {
    private final OffspringModel offspring;
    private final int size;
    private final Reproduction reproduction;
    private final PairChances pairChances;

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

    /** Draws one generation of the source. */
    public Generation drawGeneration(RandomGenerator random) {
        return reproduction.draw(random);
    }
}
