package org.foothold.api.check;

import java.util.random.RandomGenerator;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.Mating;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Reproduction;

/**
 * A correct offspring model, whose methods tests override to break it. Each of 2N possible children is born with the
 * chance that gives the expected size, and has two random parents.
 */
class CoinPairs implements OffspringModel {
    @Override
    public Reproduction reproduction(int parents, double expectedSize) {
        return new Law(parents, expectedSize);
    }

    @Override
    public Reproduction sourceReproduction(int size) {
        return random -> Generation.ofSingleBirths(size, Mating.random(size));
    }

    @Override
    public double driftStrength() {
        return 1;
    }

    static class Law implements ExactReproduction {
        final int parents;
        private final double chance;

        Law(int parents, double expectedSize) {
            this.parents = parents;
            chance = expectedSize / (2 * parents);
        }

        int drawSize(RandomGenerator random) {
            int children = 0;
            for (int i = 0; i < 2 * parents; i++) {
                children += random.nextDouble() < chance ? 1 : 0;
            }
            return children;
        }

        @Override
        public Generation draw(RandomGenerator random) {
            return Generation.ofSingleBirths(drawSize(random), Mating.random(parents));
        }

        @Override
        public double probability(int children) {
            if (children > 2 * parents) {
                return 0;
            }
            double probability = Math.pow(1 - chance, 2.0 * parents - children);
            for (int k = 0; k < children; k++) {
                probability *= chance * (2 * parents - k) / (k + 1);
            }
            return probability;
        }

        @Override
        public PairChances pairChances(int children) {
            return new PairChances(1.0 / parents, 1.0 / parents);
        }

        @Override
        public Generation drawGivenSize(int children, RandomGenerator random) {
            return Generation.ofSingleBirths(children, Mating.random(parents));
        }
    }
}
