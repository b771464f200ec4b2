package org.foothold.models.internal.offspring;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.api.CountTable;
import org.foothold.api.Generation;
import org.foothold.api.Mating;
import org.foothold.api.Reproduction;

/**
 * A source that is not much larger than its families, drawn whole as in the paper: families until the size is reached,
 * the last cut to fit. Drawing only the families that lineages fall into would be too rough here.
 */
final class SmallSource implements Reproduction {
    private static final int LARGEST = 1000;
    private static final int FAMILIES_IN_LARGE_SOURCE = 10;

    private final CountTable nonEmpty;
    private final int size;
    private final Mating mating;
    private final double siblingChance;

    SmallSource(CountTable family, int size, Mating mating) {
        this.size = size;
        this.mating = mating;
        double[] weights = new double[size + 1];
        for (int k = 1; k <= family.largest(); k++) {
            weights[Math.min(k, size)] += family.probability(k);
        }
        nonEmpty = CountTable.ofWeights(weights);
        siblingChance = siblingPairs() / size / (size - 1);
    }

    /** Compares the source with the size of the families that pairs of siblings are in, E[X^3] / E[X^2]. */
    static boolean isSmall(CountTable family, int size) {
        IntToDoubleFunction moment = power -> IntStream.rangeClosed(0, family.largest())
                .mapToDouble(k -> Math.pow(k, power) * family.probability(k))
                .sum();
        return size <= LARGEST && size < FAMILIES_IN_LARGE_SOURCE * moment.applyAsDouble(3) / moment.applyAsDouble(2);
    }

    /** Returns the mean number of ordered pairs of siblings, by allowing one more family in each round. */
    private double siblingPairs() {
        double[] pairs = IntStream.rangeClosed(0, size)
                .mapToDouble(children -> children * (children - 1.0))
                .toArray();
        for (int families = 2; families <= Math.min(size, mating.mostFamilies()); families++) {
            for (int children = size; children >= families; children--) {
                double mean = 0;
                for (int k = 1; k <= nonEmpty.largest(); k++) {
                    int first = Math.min(k, children);
                    mean += nonEmpty.probability(k) * (first * (first - 1.0) + pairs[children - first]);
                }
                pairs[children] = mean;
            }
        }
        return pairs[size];
    }

    /** Returns the chance that two children are full siblings. */
    double siblingChance() {
        return siblingChance;
    }

    /** If the couples run out, the last has all the children that are left. */
    @Override
    public Generation draw(RandomGenerator random) {
        int[] sizes = new int[size];
        int families = 0;
        for (int left = size; left > 0; left -= sizes[families++]) {
            sizes[families] = families + 1 == mating.mostFamilies() ? left : Math.min(left, nonEmpty.draw(random));
        }
        return Generation.ofFamilies(Arrays.copyOf(sizes, families), mating);
    }
}
