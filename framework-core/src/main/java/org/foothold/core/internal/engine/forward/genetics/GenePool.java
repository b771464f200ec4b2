package org.foothold.core.internal.engine.forward.genetics;

import static java.util.Objects.requireNonNull;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The pedigree, kinships and lethals of one population. Any number of sites can share it: at a census, each tells it who
 * has left and who has entered, and then {@link #closeCensus} is called once.
 */
public final class GenePool {
    private final Pedigree pedigree = new Pedigree();
    private final @Nullable GeneticLoad load;
    private @Nullable DeferredKinship kinship;
    private int lethalLoci;

    public GenePool(@Nullable GeneticLoad load) {
        this.load = load;
        kinship = load != null && load.needsKinship() ? new DeferredKinship() : null;
    }

    public int individualsInPedigree() {
        return pedigree.individuals();
    }

    /** Gives up the kinships, which only further breeding would need, and returns the pedigree. */
    public Pedigree finish() {
        kinship = null;
        return pedigree;
    }

    /** Returns the factor by which the kinship of two parents lowers the survival of their young. */
    public double viability(Organism mother, Organism father) {
        return load == null ? 1 : load.survival(kinship == null ? 0 : kinship.between(mother, father));
    }

    /** Gives {@code child} lethals from its parents, and tells whether it lives: it dies of two copies of one. */
    public boolean inherit(Organism child, RandomGenerator random) {
        Organism mother = requireNonNull(child.mother);
        Organism father = requireNonNull(child.father);
        Lethals inherited = lethalLoci == 0 ? Lethals.NONE : Lethals.inherited(mother.lethals, father.lethals, random);
        if (inherited == null) {
            return false;
        }
        if (kinship != null) {
            kinship.admitParents(mother, father);
        }
        child.lethals = inherited;
        return true;
    }

    /** Gives an individual of the source lethals at loci of its own. */
    public void drawFromSource(Organism arrival, RandomGenerator random) {
        arrival.lethals = Lethals.consecutive(lethalLoci, load == null ? 0 : load.drawLethalsOfArrival(random));
        lethalLoci += arrival.lethals.count();
    }

    /** Enters a newcomer. One that is not {@code counted} is a male of the source, who is a parent but never arrives. */
    public void enter(Organism newcomer, boolean counted) {
        newcomer.id = newcomer.mother != null && newcomer.father != null
                ? pedigree.add(newcomer.mother.id, newcomer.father.id)
                : pedigree.addArrival(newcomer.inbreedingOnArrival);
        if (!counted) {
            pedigree.remove(newcomer.id);
        }
        if (kinship != null) {
            kinship.entering.add(newcomer);
        } else {
            newcomer.forgetParents();
        }
    }

    /** Notes that one who was entered, as {@code counted} or not, will have no more young. */
    public void leave(Organism leaver, boolean counted) {
        if (counted) {
            pedigree.remove(leaver.id);
        }
        if (kinship != null) {
            kinship.leaving.add(leaver);
        }
    }

    public void closeCensus() {
        pedigree.closeCensus();
        if (kinship != null) {
            kinship.closeCensus();
        }
    }
}
