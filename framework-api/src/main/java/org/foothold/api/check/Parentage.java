package org.foothold.api.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.api.Generation;

/** The parents of a random sample of one generation's children, and statistics of how those children are related. */
final class Parentage {
    /** Child i has the parents at 2i and 2i + 1. */
    private final int[] parents;

    /** Picks {@code children} of the generation, or all if there are fewer, and requires that their parents are among the adults. */
    Parentage(Generation generation, int children, int adults, RandomGenerator random) {
        int picked = Math.min(children, sizeOf(generation));
        parents = new int[2 * picked];
        Arrays.fill(parents, -1);
        if (picked > 0) {
            generation.drawParents(picked, parents, random);
        }
        for (int parent : parents) {
            if (parent < 0 || parent >= adults) {
                throw new ContractViolation(
                        "drawParents gives the parent number %s, but must give every child two from 0 to %s",
                        parent, adults - 1);
            }
        }
    }

    static int sizeOf(Generation generation) {
        int size = requireNonNull(generation, "the generation is null").size();
        if (size < 0) {
            throw new ContractViolation("it drew a generation of negative size (%s)", size);
        }
        return size;
    }

    int children() {
        return parents.length / 2;
    }

    List<Integer> numbers() {
        return Arrays.stream(parents).boxed().toList();
    }

    /** Returns the share of pairs of gene copies in different children that come from one parent, or 0 if none. */
    double sameParent() {
        return children() < 2 ? 0 : sameParentPairs() / (2.0 * children() * (children() - 1));
    }

    /** Returns the share of children whose parents are one individual, or 0 if there are no children. */
    double selfing() {
        return (double) selfed() / Math.max(1, children());
    }

    /** Returns how many different adults are parents. */
    int distinctParents() {
        return (int) Arrays.stream(parents).distinct().count();
    }

    /** Returns the number of pairs of children who have the same two parents. */
    long fullSiblingPairs() {
        long[] couples = new long[children()];
        for (int child = 0; child < couples.length; child++) {
            int one = parents[2 * child];
            int other = parents[2 * child + 1];
            couples[child] = ((long) Math.min(one, other) << Integer.SIZE) | Math.max(one, other);
        }
        return equalPairs(couples);
    }

    /** Returns the number of pairs of gene copies in different children that come from one parent. */
    long sameParentPairs() {
        long[] numbers = new long[parents.length];
        Arrays.setAll(numbers, copy -> parents[copy]);
        // The two copies of a selfed child share a parent too, but are not in different children.
        return equalPairs(numbers) - selfed();
    }

    /** Sorts the values, and counts the pairs of them that are equal. */
    private static long equalPairs(long[] values) {
        Arrays.sort(values);
        long pairs = 0;
        for (int i = 1, run = 0; i < values.length; i++) {
            run = values[i] == values[i - 1] ? run + 1 : 0;
            pairs += run;
        }
        return pairs;
    }

    /** Returns the number of children whose parents are one individual. */
    int selfed() {
        int selfed = 0;
        for (int i = 0; i < parents.length; i += 2) {
            selfed += parents[i] == parents[i + 1] ? 1 : 0;
        }
        return selfed;
    }
}
