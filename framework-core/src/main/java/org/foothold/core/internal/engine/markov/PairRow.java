package org.foothold.core.internal.engine.markov;

/** What one generation, from a given number of parents, does to the fate of a pair of gene copies. */
record PairRow(TransitionRow row) {
    /** Traces a pair from the births, for each number of them, back to their parents. */
    PairFate stepBack(PairFate[] byBirths) {
        double apart = 0;
        double together = 0;
        double split = 0;
        double leftApart = 0;
        double leftTogether = 0;
        double time = 0;
        for (int born = row.first(), last = row.last(); born <= last; born++) {
            PairFate fate = byBirths[born];
            double chance = row.chance(born);
            // Copies from one parent are its two copies with chance 1/2. Otherwise they are one copy, and coalesce.
            double fromOneParent = fate.apart() * row.withSameParent(born) + fate.together() * row.withSelfing(born);
            apart += fate.apart() * (chance - row.withSameParent(born))
                    + fate.together() * (chance - row.withSelfing(born));
            together += fromOneParent / 2;
            split += chance * fate.split();
            leftApart += chance * fate.leftApart();
            leftTogether += chance * fate.leftTogether();
            time += chance * (fate.time() + fate.apart() + fate.together() + fate.split());
        }
        return new PairFate(apart, together, split, leftApart, leftTogether, time);
    }

    /** Writes what {@link #stepBack} does to "apart" and "together", as two rows in which each size has two columns. */
    void fillMatrixRows(double[] apart, double[] together) {
        for (int born = Math.max(1, row.first()); born <= row.last() && 2 * born < apart.length; born++) {
            apart[2 * born] = row.chance(born) - row.withSameParent(born);
            apart[2 * born + 1] = row.chance(born) - row.withSelfing(born);
            together[2 * born] = row.withSameParent(born) / 2;
            together[2 * born + 1] = row.withSelfing(born) / 2;
        }
    }
}
