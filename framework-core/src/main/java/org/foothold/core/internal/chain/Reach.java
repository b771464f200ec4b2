package org.foothold.core.internal.chain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.foothold.core.internal.io.Numbers;
import org.foothold.core.internal.population.LifeCycle;

/** Bounds the sizes that a population has between reaching the target and being sampled. */
final class Reach {
    /** Sizes are left out that an established population passes with a chance below this. */
    static final double NEGLIGIBLE = 1e-15;

    private static final int LARGEST_SIZE = 3000;

    private Reach() {}

    /** Follows the sizes from a start that is no smaller than any real one, and returns the largest that matters. */
    static int largestSize(LifeCycle lifeCycle, Births births, int largestStart) {
        int target = lifeCycle.target();
        int released = IntStream.rangeClosed(1, lifeCycle.lastRelease())
                .map(lifeCycle::arrivals)
                .sum();
        double[] everySize = new double[target];
        Arrays.fill(everySize, 1);
        double[] entering = trimmed(births.spread(everySize), target);
        int surely = Math.max(target, largestStart) + released;
        double[] weights = new double[checked(Math.max(entering.length + released, surely + 1))];
        System.arraycopy(entering, 0, weights, released, entering.length);
        Arrays.fill(weights, target, surely + 1, 1);
        int largest = weights.length;
        for (int generation = 1; generation < lifeCycle.sampleAfter(); generation++) {
            weights = trimmed(births.spread(weights), 1);
            largest = checked(Math.max(largest, weights.length + released));
        }
        return largest;
    }

    /** Scales the weights from some size on to sum to 1, and drops the others and the negligible tail. */
    private static double[] trimmed(double[] weights, int from) {
        double total = Arrays.stream(weights).skip(from).sum();
        int length = weights.length;
        while (length > 0 && (total == 0 || weights[length - 1] < NEGLIGIBLE * total)) {
            length--;
        }
        return IntStream.range(0, length)
                .mapToDouble(size -> size < from ? 0 : weights[size] / total)
                .toArray();
    }

    private static int checked(int size) {
        if (size > LARGEST_SIZE) {
            throw new TooLarge("during sample_after the population can pass the limit of "
                    + Numbers.grouped(LARGEST_SIZE) + " individuals");
        }
        return size;
    }
}
