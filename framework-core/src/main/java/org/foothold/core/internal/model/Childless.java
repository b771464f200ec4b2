package org.foothold.core.internal.model;

import java.util.random.RandomGenerator;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.PairChances;

/** The reproduction of an empty population, or of one that is expected to have no children. */
enum Childless implements ExactReproduction {
    INSTANCE;

    @Override
    public Generation draw(RandomGenerator random) {
        return Generation.empty();
    }

    @Override
    public double probability(int children) {
        return children == 0 ? 1 : 0;
    }

    @Override
    public PairChances pairChances(int children) {
        return new PairChances(0, 0);
    }

    @Override
    public Generation drawGivenSize(int children, RandomGenerator random) {
        return Generation.empty();
    }
}
