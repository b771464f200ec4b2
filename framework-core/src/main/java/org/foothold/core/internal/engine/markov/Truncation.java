package org.foothold.core.internal.engine.markov;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.PopulationProcess;

/** Where the infinite chain is cut off: the largest size that matters between reaching the target and being sampled. */
final class Truncation {
    private Truncation() {}

    /**
     * Returns how many sizes matter, from 0 up, or 0 if the sample is taken at once. It follows the sizes from a start
     * that is no smaller than any real one.
     */
    static int establishedSizes(PopulationProcess process, TransitionRows rows, int largestStart) {
        if (process.sampleAfter() == 0) {
            return 0;
        }
        double cut = rows.accuracy().cut();
        int target = process.target();
        int released = IntStream.rangeClosed(1, process.lastRelease())
                .map(generation -> process.arrivals(generation).last())
                .sum();
        double[] overshoot = trimmed(overshoot(rows, target), cut);
        // Every size up to here counts in full, and the overshoot beyond it with its chance.
        int largestCertain = Math.max(target, largestStart) + released;
        double[] weights = new double[checked(Math.max(overshoot.length + released, largestCertain + 1))];
        System.arraycopy(overshoot, 0, weights, released, overshoot.length);
        Arrays.fill(weights, target, largestCertain + 1, 1);
        int largest = weights.length;
        for (int generation = 1; generation < process.sampleAfter(); generation++) {
            weights = trimmed(rows.spread(weights), cut);
            largest = checked(Math.max(largest, weights.length + released));
        }
        return 1 + largest;
    }

    /** Returns the distribution of the size with which a population reaches the target, from all sizes below it. */
    private static double[] overshoot(TransitionRows rows, int target) {
        double[] everySize = new double[target];
        Arrays.fill(everySize, 1);
        double[] born = rows.spread(everySize);
        double reaching = Arrays.stream(born).skip(target).sum();
        Arrays.setAll(born, size -> size < target || reaching == 0 ? 0 : born[size] / reaching);
        return born;
    }

    private static double[] trimmed(double[] weights, double cut) {
        int length = weights.length;
        while (length > 0 && weights[length - 1] < cut) {
            length--;
        }
        return Arrays.copyOf(weights, length);
    }

    private static int checked(int size) {
        if (size > TransitionRows.LARGEST_SIZE) {
            throw TransitionRows.tooManyIndividuals();
        }
        return size;
    }
}
