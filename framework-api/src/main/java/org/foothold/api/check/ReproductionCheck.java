package org.foothold.api.check;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.foothold.api.Generation;
import org.foothold.api.Reproduction;

/**
 * The rules that every {@link Reproduction} must keep, whether it is the new population's, the source's, or one that is
 * conditioned on its number of children.
 *
 * @param adults the size of the parents' generation
 */
record ReproductionCheck(Reproduction reproduction, int adults) {
    private static final int PICKED = 40;
    private static final SequentialZTest ORDER = new SequentialZTest(1000, 1);

    /** Draws a generation, and then the parents of up to {@code children} of its children. */
    Parentage parentage(int children, RandomGenerator random) {
        return new Parentage(reproduction.draw(random), children, adults, random);
    }

    /** Requires that a generation depends on the seed alone, and is not changed by drawing the next one. */
    void requireNoState() {
        DeterminismCheck.requireSameAnswers(seed -> outcome(seed, false));
        for (int seed = 0; seed < PICKED; seed++) {
            if (!outcome(seed, true).equals(outcome(seed, false))) {
                throw new ContractViolation("a later draw changes an earlier generation, so it has state of its own."
                        + " Give each generation its own arrays");
            }
        }
    }

    private List<Object> outcome(long seed, boolean drawAnother) {
        RandomGenerator random = new SplittableRandom(seed);
        Generation generation = reproduction.draw(random);
        if (drawAnother) {
            Parentage unused = parentage(PICKED, new SplittableRandom(~seed));
        }
        return List.of(Parentage.sizeOf(generation), new Parentage(generation, PICKED, adults, random).numbers());
    }

    /**
     * Requires that children are picked at random: a sample of two must share a parent as often as a pair within a
     * large sample does. A model that hands out its children in birth order gives siblings too often.
     */
    void requireRandomPicks() {
        ToDoubleFunction<RandomGenerator> excessInTwo = random -> {
            Generation generation = reproduction.draw(random);
            return new Parentage(generation, 2, adults, random).sameParent()
                    - new Parentage(generation, PICKED, adults, random).sameParent();
        };
        ORDER.meanUnlike(0, excessInTwo).ifPresent(excess -> {
            throw new ContractViolation(
                    "two picked children share a parent %s often than any two do."
                            + " drawParents must pick distinct children, uniformly at random",
                    excess > 0 ? "more" : "less");
        });
    }
}
