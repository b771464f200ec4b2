package org.foothold.core.internal.evaluate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Gives each replicate of an uncertain cell a parameter set, with chances in proportion to the sets' weights. The replicates go
 * through the sets in turn (stratified sampling), so that each set need be prepared only once.
 *
 * <p>The exported replicates are the first, so any number of first ones should be a fair sample, whatever is exported.
 * The first hundred take their sets at random. After them, each hundred goes through all sets if those are few. Many sets
 * are gone through once, in a random order.
 */
final class ParameterSetSampler {
    private static final int BLOCK = 100;

    private final int replicates;
    private final int[] order;

    /** The sum of the weights of the sets up to and with each place in the order. */
    private final double[] cumulative;

    ParameterSetSampler(double[] weights, int replicates, RandomGenerator shuffling) {
        this.replicates = replicates;
        order = IntStream.range(0, weights.length).toArray();
        ArraySampler.shuffle(shuffling::nextLong, order);
        cumulative = Arrays.stream(order).mapToDouble(set -> weights[set]).toArray();
        for (int place = 1; place < cumulative.length; place++) {
            cumulative[place] += cumulative[place - 1];
        }
    }

    int setOf(int replicate, RandomGenerator random) {
        if (replicate < BLOCK) {
            return anySet(random);
        }
        boolean few = order.length <= ParameterSetSimulations.KEPT_IN_ORDER;
        int first = few ? replicate - replicate % BLOCK : BLOCK;
        int end = few ? Math.min(first + BLOCK, replicates) : replicates;
        return setAt((replicate - first + 1 - random.nextDouble()) / (end - first));
    }

    int anySet(RandomGenerator random) {
        return setAt(1 - random.nextDouble());
    }

    /** Returns the first set whose cumulative weight reaches a share of the total. It never has the weight 0. */
    private int setAt(double share) {
        double wanted = Math.max(Double.MIN_VALUE, share * cumulative[cumulative.length - 1]);
        int low = 0;
        for (int high = cumulative.length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] < wanted) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return order[low];
    }
}
