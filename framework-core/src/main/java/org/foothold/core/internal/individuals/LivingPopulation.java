package org.foothold.core.internal.individuals;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.api.Sex;
import org.jspecify.annotations.Nullable;

/**
 * One population as it is simulated: its latest census, those who are on their way into the next, and its records.
 *
 * <p>Between two censuses, a time step marks those who die as not alive, and adds the newcomers. {@link #takeCensus} then
 * does the bookkeeping, only for the newcomers who are left.
 */
final class LivingPopulation {
    private final @Nullable GeneticLoad load;
    private @Nullable DeferredKinship kinship;
    private final Pedigree pedigree = new Pedigree();
    private final List<Count> counts = new ArrayList<>();

    /** Males of the source whose released mates have not bred yet. */
    private final List<Member> sourceMates = new ArrayList<>();

    private Roster members = new Roster(0);
    private Roster newcomers = new Roster(0);
    private int females;
    private long lethals;
    private int lethalLoci;

    /**
     * What a census found.
     *
     * @param mated whether a female still carries the brood of a male of the source
     * @param lethals the copies of recessive lethals in all
     */
    record Count(int size, int females, boolean mated, int arrivals, long lethals) {}

    LivingPopulation(@Nullable GeneticLoad load) {
        this.load = load;
        kinship = load != null && load.needsKinship() ? new DeferredKinship() : null;
    }

    /** Returns those of the latest census. */
    Roster members() {
        return members;
    }

    /** Returns those who have been born or have arrived since. */
    Roster newcomers() {
        return newcomers;
    }

    /** Returns how many would be in a census that was taken at this point. */
    int comingSize() {
        return members.countAlive() + newcomers.countAlive();
    }

    /** Returns the copies of recessive lethals in the latest census. */
    long lethals() {
        return lethals;
    }

    Pedigree pedigree() {
        return pedigree;
    }

    /** Returns what each census so far found. */
    List<Count> counts() {
        return counts;
    }

    /** Returns this population without its kinships, which only further breeding would need. */
    LivingPopulation ended() {
        kinship = null;
        return this;
    }

    boolean keepsKinship() {
        return kinship != null;
    }

    /** Returns what their kinship leaves of the survival of two parents' young. */
    double viability(Member mother, Member father) {
        return load == null ? 1 : load.survival(kinship == null ? 0 : kinship.between(mother, father));
    }

    /** Adds a newborn who has survived all else, unless it inherits two copies of a lethal. */
    void addNewborn(Member child, Member mother, Member father, RandomGenerator random) {
        Lethals inherited = lethalLoci == 0 ? Lethals.NONE : Lethals.inherited(mother.lethals, father.lethals, random);
        if (inherited != null) {
            if (kinship != null) {
                kinship.admitParents(mother, father);
            }
            child.lethals = inherited;
            child.mother = mother;
            child.father = father;
            child.age = 1;
            child.alive = true;
            newcomers.append(child);
        }
    }

    /** Adds an arrival, with lethals of its own, and the same for any male of the source whom she has mated with. */
    void addArrival(Member arrival, RandomGenerator random) {
        arrival.alive = true;
        arrival.lethals = newLethals(random);
        if (arrival.sourceMate != null) {
            arrival.sourceMate.lethals = newLethals(random);
        }
        newcomers.append(arrival);
    }

    private Lethals newLethals(RandomGenerator random) {
        Lethals own = Lethals.inRow(lethalLoci, load == null ? 0 : load.drawLethalsOfArrival(random));
        lethalLoci += own.count();
        return own;
    }

    /** Makes those who are alive the new census, and returns what it found. */
    Count takeCensus() {
        Roster entering = newcomers.select(true, 0);
        Roster leaving = members.select(false, 0);
        members = members.select(true, entering.size());
        newcomers = new Roster(newcomers.size() * 3 / 2);
        removeDead(leaving);
        int arrivals = enter(entering);
        releaseSourceMates(leaving);
        pedigree.closeCensus();
        if (kinship != null) {
            kinship.replace(leaving, entering);
        } else {
            entering.forgetParents();
        }
        Count count = new Count(members.size(), females, !sourceMates.isEmpty(), arrivals, lethals);
        counts.add(count);
        return count;
    }

    private void removeDead(Roster dead) {
        for (int i = 0; i < dead.size(); i++) {
            Member member = dead.get(i);
            pedigree.remove(member.id);
            member.mate = null;
            tally(member, -1);
        }
    }

    /** Enters newcomers in the census and the pedigree, adds their source mates to them, and returns how many arrived. */
    private int enter(Roster entering) {
        int arrivals = 0;
        for (int i = 0, end = entering.size(); i < end; i++) {
            Member newcomer = entering.get(i);
            members.append(newcomer);
            tally(newcomer, 1);
            if (newcomer.mother != null && newcomer.father != null) {
                newcomer.id = pedigree.add(newcomer.mother.id, newcomer.father.id);
                continue;
            }
            arrivals++;
            newcomer.id = pedigree.addArrival(newcomer.inbreedingOnArrival);
            Member male = newcomer.sourceMate;
            if (male != null) {
                male.id = pedigree.addSourceMate();
                male.mate = newcomer;
                sourceMates.add(male);
                entering.append(male);
            }
        }
        return arrivals;
    }

    @SuppressWarnings("EnumOrdinal") // A comparison of sexes would be a branch that is often mispredicted.
    private void tally(Member member, int change) {
        females += change * (member.sex().ordinal() ^ Sex.MALE.ordinal());
        lethals += (long) change * member.lethals.count();
    }

    /** Lets go of the source mates whose female has bred or died. */
    private void releaseSourceMates(Roster leaving) {
        sourceMates.removeIf(male -> {
            Member female = requireNonNull(male.mate);
            boolean done = !female.alive || female.sourceMate == null;
            leaving.appendIf(male, done);
            return done;
        });
    }
}
