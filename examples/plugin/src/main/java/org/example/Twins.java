package org.example;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.foothold.api.CountTable;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.Mating;
import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Reproduction;

@Model(name = "twins", summary = "A Poisson number of births, each of twins, to two random parents.")
record Twins() implements OffspringModel {
    @Override
    public Reproduction reproduction(int parents, double expectedSize) {
        return new Law(parents, poisson(expectedSize / 2));
    }

    @Override
    public Reproduction sourceReproduction(int size) {
        Generation generation = Generation.ofUnseenFamilies(size, count -> count == 2 ? 1 : 0, Mating.random(size));
        return random -> generation;
    }

    @Override
    public double driftStrength() {
        return 1.5;
    }

    private record Law(int parents, CountTable births) implements ExactReproduction {
        @Override
        public double probability(int children) {
            return children % 2 == 0 ? births.probability(children / 2) : 0;
        }

        @Override
        public PairChances pairChances(int children) {
            double twins = 1.0 / (children - 1);
            return new PairChances(twins / 2 + (1 - twins / 2) / parents, 1.0 / parents);
        }

        @Override
        public Generation drawGivenSize(int children, RandomGenerator random) {
            int[] familySizes = new int[children / 2];
            Arrays.fill(familySizes, 2);
            return Generation.ofFamilies(familySizes, Mating.random(parents));
        }

        @Override
        public Generation draw(RandomGenerator random) {
            return drawGivenSize(2 * births.draw(random), random);
        }
    }

    /** Works in logarithms, since powers and factorials overflow long before the tail has ended. */
    private static CountTable poisson(double mean) {
        double[] chances = new double[(int) (3 * mean) + 1000];
        double logChance = -mean;
        for (int count = 0; count < chances.length; count++) {
            chances[count] = Math.exp(logChance);
            logChance += Math.log(mean / (count + 1));
        }
        return CountTable.ofWeights(chances);
    }
}
