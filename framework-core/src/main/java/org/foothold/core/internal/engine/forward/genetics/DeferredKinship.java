package org.foothold.core.internal.engine.forward.genetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Kinships that are brought up to a census only when one of its newcomers breeds, or else at the next census. So the
 * young who die before they are old enough to breed cost nothing, and neither does the last census.
 */
final class DeferredKinship {
    /** The slot of a newcomer who is not in the table yet. */
    private static final int WAITING = -1;

    /** The slot of one who left while waiting. */
    private static final int NEVER = -2;

    private static final Organism[] NOBODY = {};

    /** Those who enter and who leave at the coming census. Newcomers keep their parents until they are in the table. */
    final List<Organism> entering = new ArrayList<>();

    final List<Organism> leaving = new ArrayList<>();

    private final KinshipTable table = new KinshipTable();
    private final List<Organism> waiting = new ArrayList<>();

    /** Those who have left, but stay in the table as possible parents of those who wait. */
    private Organism[] gone = NOBODY;

    double between(Organism one, Organism other) {
        admitParents(one, other);
        return table.between(one, other);
    }

    /** Makes sure that two who breed are in the table. */
    void admitParents(Organism mother, Organism father) {
        if (mother.slot == WAITING || father.slot == WAITING) {
            catchUp();
        }
    }

    void closeCensus() {
        Organism[] inTable = select(leaving, false);
        for (Organism leaver : leaving) {
            leaver.slot = leaver.slot == WAITING ? NEVER : leaver.slot;
        }
        catchUp();
        for (Organism newcomer : entering) {
            newcomer.slot = WAITING;
        }
        waiting.addAll(entering);
        gone = inTable;
        entering.clear();
        leaving.clear();
    }

    private void catchUp() {
        Organism[] admitted = select(waiting, true);
        if (admitted.length + gone.length > 0) {
            table.replace(gone, admitted);
        }
        waiting.forEach(Organism::forgetParents);
        waiting.clear();
        gone = NOBODY;
    }

    /** Returns those who wait, or those who do not, with no branch for the processor to mispredict. */
    private static Organism[] select(List<Organism> all, boolean waits) {
        Organism[] selected = new Organism[all.size()];
        int count = 0;
        for (Organism one : all) {
            selected[count] = one;
            count += (one.slot == WAITING) == waits ? 1 : 0;
        }
        return Arrays.copyOf(selected, count);
    }
}
