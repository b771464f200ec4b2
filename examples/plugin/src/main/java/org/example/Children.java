package org.example;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.api.Generation;

/** A generation that knows the parents of every child. */
final class Children implements Generation {
    private record Couple(int mother, int father) {}

    private final List<Couple> couples;

    private Children(List<Couple> couples) {
        this.couples = couples;
    }

    @Override
    public int size() {
        return couples.size();
    }

    /** Shuffles in place, which is safe because one thread uses a generation at a time. */
    @Override
    public void drawParents(int children, int[] parents, RandomGenerator random) {
        for (int child = 0; child < children; child++) {
            Collections.swap(couples, child, random.nextInt(child, couples.size()));
            parents[2 * child] = couples.get(child).mother();
            parents[2 * child + 1] = couples.get(child).father();
        }
    }

    static final class Builder {
        private final List<Couple> couples = new ArrayList<>();

        void add(int children, int mother, int father) {
            couples.addAll(Collections.nCopies(children, new Couple(mother, father)));
        }

        Children build() {
            return new Children(couples);
        }
    }
}
