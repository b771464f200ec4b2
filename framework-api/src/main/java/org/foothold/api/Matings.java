package org.foothold.api;

import java.util.random.RandomGenerator;

/** The mating systems behind the factories of {@link Mating}. */
final class Matings {
    private Matings() {}

    record Random(int adults) implements Mating {
        @Override
        public void drawCouples(int families, int[] parents, RandomGenerator random) {
            UniformDraws.fill(parents, 2 * families, adults, random);
        }
    }

    record Monogamous(int mostFamilies) implements Mating {
        @Override
        public void drawCouples(int families, int[] parents, RandomGenerator random) {
            for (int i = 0; i < 2 * families; i++) {
                parents[i] = i;
            }
        }
    }

    record Polygynous(int mostFamilies, int males) implements Mating {
        @Override
        public void drawCouples(int families, int[] parents, RandomGenerator random) {
            UniformDraws.fill(parents, families, males, random);
            for (int i = families - 1; i >= 0; i--) {
                parents[2 * i + 1] = parents[i];
                parents[2 * i] = males + i;
            }
        }
    }
}
