package org.foothold.core.internal.engine.markov;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.CountBand;

/** Tells a chance of success that is exactly 0 from one that is too small for a double, by searching for any path. */
final class Possibility {

    private record State(Phase phase, int size) {}

    private Possibility() {}

    /** Returns false only if it is certain that no population succeeds from these sizes of generation 0. */
    static boolean canSucceed(SizeChain chain, IntStream firstSizes) {
        Phases phases = chain.phases();
        Set<State> seen = new HashSet<>();
        Deque<State> open = new ArrayDeque<>();
        firstSizes.forEach(size -> open.add(new State(phases.first(size), size)));
        while (!open.isEmpty()) {
            State state = open.pop();
            Phase phase = state.phase();
            if (phase.isSampled() && state.size() == 0) {
                continue;
            }
            if (chain.success(phase, state.size()) > 0 || state.size() >= chain.sizes(phase)) {
                return true;
            }
            TransitionRow row = chain.rows().from(state.size());
            if (row.isTruncated()) {
                return true;
            }
            CountBand arrivals = phases.arrivalsAfter(phase);
            for (int born = row.first(); born <= row.last(); born++) {
                for (int size = born + arrivals.first();
                        row.chance(born) > 0 && size <= born + arrivals.last();
                        size++) {
                    State next = new State(phases.after(phase, size), size);
                    if (seen.add(next)) {
                        open.push(next);
                    }
                }
            }
        }
        return false;
    }
}
