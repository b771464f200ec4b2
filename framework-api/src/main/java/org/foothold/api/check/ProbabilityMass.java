package org.foothold.api.check;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.foothold.api.CountTable;

/** Tabulates the probability mass function that a model declares, and requires that it is one. */
final class ProbabilityMass {
    private static final int LARGEST_COUNT = 1_000_000;
    private static final double TOLERANCE = 1e-9;

    /** The length of a run of negligible probabilities that ends the table, once the sum is 1. */
    private static final int SHORTEST_TAIL = 64;

    /**
     * The same while the sum is below 1: the contract of a count distribution allows no such gap. A formula may
     * loop up to the count, so searching on to a million could take hours.
     */
    private static final int LONGEST_GAP = 20_000;

    private ProbabilityMass() {}

    /**
     * Returns the table of the counts from 0 to the end of the tail.
     *
     * @param negligible a probability below this counts as part of a gap or of the tail
     * @param declaredGap the length of a gap that the model announces, or 0
     */
    static CountTable tabulate(IntToDoubleFunction probability, double negligible, int declaredGap) {
        DoubleStream.Builder chances = DoubleStream.builder();
        long longestGap = (long) LONGEST_GAP + Math.max(0, declaredGap);
        double sum = 0;
        int negligibleInARow = 0;
        for (int count = 0;
                count <= LARGEST_COUNT && negligibleInARow < (sum < 1 - TOLERANCE ? longestGap : SHORTEST_TAIL);
                count++) {
            double chance = probability.applyAsDouble(count);
            if (!(chance >= 0 && chance <= 1 + TOLERANCE)) {
                throw new ContractViolation("the probability of %s is %s, but must lie between 0 and 1", count, chance);
            }
            chances.add(chance);
            sum += chance;
            negligibleInARow = chance < negligible && sum > 0 ? negligibleInARow + 1 : 0;
        }
        if (Math.abs(sum - 1) > TOLERANCE) {
            throw new ContractViolation(
                    "the probabilities sum to %s, but must sum to 1", Math.abs(sum - 1) < 1e-3 ? "" + sum : sum);
        }
        return CountTable.ofWeights(chances.build().toArray());
    }
}
