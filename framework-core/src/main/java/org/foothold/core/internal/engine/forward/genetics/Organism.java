package org.foothold.core.internal.engine.forward.genetics;

import org.jspecify.annotations.Nullable;

/** The part of an individual that a {@link GenePool} keeps: its descent and its genes. */
public class Organism {
    /** Its parents, until it is entered in the pedigree and any kinships. Those of an arrival are not known. */
    @Nullable
    Organism mother;

    @Nullable
    Organism father;

    /** Its number in the pedigree, once it has one. */
    int id;

    /** Its row and column in the table of kinships, if one is kept. */
    int slot;

    /** For an arrival, the inbreeding coefficient that selfing in the source gave it. */
    public float inbreedingOnArrival;

    Lethals lethals = Lethals.NONE;

    public final void setParents(Organism mother, Organism father) {
        this.mother = mother;
        this.father = father;
    }

    /** Cuts the links by which the living would keep all their ancestors in memory. */
    final void forgetParents() {
        mother = null;
        father = null;
    }

    public final boolean hasParents() {
        return mother != null;
    }

    public final int lethalCount() {
        return lethals.count();
    }
}
