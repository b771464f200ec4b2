package org.foothold.core.internal.evaluate;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Gives each replicate of an uncertain cell a row, with chances in proportion to the rows' weights. The replicates go
 * through the rows in turn (stratified sampling), so that each row need be prepared only once.
 *
 * <p>The exported replicates are the first, so any number of first ones should be a fair sample, whatever is exported.
 * The first hundred take their rows at random. After them, each hundred goes through all rows if those are few. Many rows
 * are gone through once, in a random order.
 */
final class RowSampler {
    private static final int BLOCK = 100;

    private final int replicates;
    private final int[] order;

    /** The sum of the weights of the rows up to and with each place in the order. */
    private final double[] cumulative;

    RowSampler(double[] weights, int replicates, RandomGenerator shuffling) {
        this.replicates = replicates;
        order = IntStream.range(0, weights.length).toArray();
        ArraySampler.shuffle(shuffling::nextLong, order);
        cumulative = Arrays.stream(order).mapToDouble(row -> weights[row]).toArray();
        for (int place = 1; place < cumulative.length; place++) {
            cumulative[place] += cumulative[place - 1];
        }
    }

    int rowOf(int replicate, RandomGenerator random) {
        if (replicate < BLOCK) {
            return anyRow(random);
        }
        boolean few = order.length <= RowSimulations.KEPT_IN_ORDER;
        int first = few ? replicate - replicate % BLOCK : BLOCK;
        int end = few ? Math.min(first + BLOCK, replicates) : replicates;
        return rowAt((replicate - first + 1 - random.nextDouble()) / (end - first));
    }

    int anyRow(RandomGenerator random) {
        return rowAt(1 - random.nextDouble());
    }

    /** Returns the first row whose cumulative weight reaches a share of the total. It never has the weight 0. */
    private int rowAt(double share) {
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
