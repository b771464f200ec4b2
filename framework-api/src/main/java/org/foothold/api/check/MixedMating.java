package org.foothold.api.check;

import org.foothold.api.Generation;
import org.foothold.api.Mating;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Reproduction;

/** An offspring model in which each child is selfed with the chance {@code selfing}, and otherwise outcrossed. */
record MixedMating(double selfing) implements OffspringModel {
    @Override
    public Reproduction reproduction(int parents, double expectedSize) {
        Mating mating = (families, couples, random) -> {
            for (int i = 0; i < families; i++) {
                int offset = parents == 1 || random.nextDouble() < selfing ? 0 : random.nextInt(1, parents);
                couples[2 * i] = random.nextInt(parents);
                couples[2 * i + 1] = (couples[2 * i] + offset) % parents;
            }
        };
        return random -> Generation.ofSingleBirths((int) expectedSize, mating);
    }

    @Override
    public Reproduction sourceReproduction(int size) {
        return reproduction(size, size);
    }

    @Override
    public double driftStrength() {
        return 1;
    }

    @Override
    public PairChances sourcePairChances(int size) {
        return new PairChances(1.0 / size, selfing);
    }
}
