package org.foothold.core.internal.engine.forward.genetics;

/** The newcomers of one census, in runs of full siblings. Those of a run have the same kinships with all others. */
final class Sibships {
    final int count;
    final int[] ofNewcomer;

    /** By sibship: its first newcomer, and the slots of its parents in the table of kinships. */
    final int[] firsts;

    final int[] mothers;
    final int[] fathers;
    private final float[] kinships;

    /** Arrivals get the slot {@code unrelated} for both parents. */
    Sibships(Organism[] newcomers, int unrelated) {
        ofNewcomer = new int[newcomers.length];
        firsts = new int[newcomers.length];
        mothers = new int[newcomers.length];
        fathers = new int[newcomers.length];
        int found = 0;
        for (int i = 0, lastMother = -1, lastFather = -1; i < newcomers.length; i++) {
            Organism newcomer = newcomers[i];
            int mother = newcomer.mother == null ? unrelated : newcomer.mother.slot;
            int father = newcomer.father == null ? unrelated : newcomer.father.slot;
            firsts[found] = i;
            mothers[found] = mother;
            fathers[found] = father;
            // 1 if either parent is another, with no branch for the processor to mispredict.
            found += Integer.signum((mother ^ lastMother) | (father ^ lastFather)) & 1;
            ofNewcomer[i] = found - 1;
            lastMother = mother;
            lastFather = father;
        }
        count = found;
        kinships = new float[count];
    }

    /** Sets the column of each newcomer in a row of kinships to the mean of its parents' columns. */
    void fillColumns(float[] row, int[] slots) {
        // All are read before any is written, since a newcomer may have the column of a parent who has died.
        for (int sibship = 0; sibship < kinships.length; sibship++) {
            kinships[sibship] = (row[mothers[sibship]] + row[fathers[sibship]]) * 0.5f;
        }
        for (int i = 0; i < slots.length; i++) {
            row[slots[i]] = kinships[ofNewcomer[i]];
        }
    }
}
