package org.foothold.core.internal.engine.forward.steps;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.foothold.api.Sex;
import org.foothold.core.internal.engine.forward.genetics.GenePool;
import org.jspecify.annotations.Nullable;

/**
 * The individuals who live in one place, and the counts of its censuses.
 *
 * <p>Between two censuses, steps mark those who die as not alive, and add newcomers. {@link #takeCensus} then does the
 * bookkeeping, only for the newcomers who are left.
 */
public final class Site {
    /**
     * What a census found.
     *
     * @param mated whether a female still carries the brood of a male of the source
     * @param lethals the copies of recessive lethals in all
     */
    public record Count(int size, int females, boolean mated, int arrivals, long lethals) {}

    /** Stops a population that has too many births at once, before they fill the heap. */
    public interface BirthLimit {
        void require(int births, int time);
    }

    final GenePool genes;
    final BirthLimit birthLimit;

    /** Those of the last census. */
    Roster residents = new Roster(0);

    /** Those who were born or arrived since. */
    Roster newcomers = new Roster(0);

    /** This year's plan, if there is a life history and anybody to plan for. */
    @Nullable
    YearPlan plan;

    private final List<Count> counts = new ArrayList<>();

    /** Males of the source whose released mates have not bred yet. */
    private final List<Member> sourceMates = new ArrayList<>();

    private int females;
    private long lethals;

    public Site(GenePool genes, BirthLimit birthLimit) {
        this.genes = genes;
        this.birthLimit = birthLimit;
    }

    /** Returns the year or generation of the coming census. The founders' is 0. */
    public int time() {
        return counts.size();
    }

    /** Returns how many are alive at this point of the year. */
    public int size() {
        return residents.countAlive() + newcomers.countAlive();
    }

    public List<Member> residents() {
        return residents;
    }

    /** Returns what the census of {@code time} found, or nobody if there was none. */
    public Count count(int time) {
        return time >= 0 && time < counts.size() ? counts.get(time) : new Count(0, 0, false, 0, 0);
    }

    public Count lastCount() {
        return count(time() - 1);
    }

    /** Returns the residents and the newcomers. Both still hold those who died this year. */
    Roster[] rosters() {
        return new Roster[] {residents, newcomers};
    }

    void add(Member newcomer) {
        newcomer.alive = true;
        newcomers.append(newcomer);
    }

    /** Makes those who are alive the residents, and tells the gene pool who came and went. */
    public void takeCensus() {
        Roster entering = newcomers.select(true, 0);
        Roster dead = residents.select(false, 0);
        residents = residents.select(true, entering.size());
        newcomers = new Roster(newcomers.size() * 3 / 2);
        plan = null;
        for (int i = 0; i < dead.size(); i++) {
            Member member = dead.get(i);
            genes.leave(member, true);
            member.mate = null;
            tally(member, -1);
        }
        int arrivals = 0;
        for (int i = 0; i < entering.size(); i++) {
            arrivals += entering.get(i).hasParents() ? 0 : 1;
            enter(entering.get(i));
        }
        sourceMates.removeIf(this::leavesIfDone);
        counts.add(new Count(residents.size(), females, !sourceMates.isEmpty(), arrivals, lethals));
    }

    private void enter(Member newcomer) {
        residents.append(newcomer);
        tally(newcomer, 1);
        genes.enter(newcomer, true);
        Member male = newcomer.sourceMate;
        if (male != null) {
            genes.enter(male, false);
            male.mate = newcomer;
            sourceMates.add(male);
        }
    }

    @SuppressWarnings("EnumOrdinal") // A comparison of sexes would be a branch that is often mispredicted.
    private void tally(Member member, int change) {
        females += change * (member.sex().ordinal() ^ Sex.MALE.ordinal());
        lethals += (long) change * member.lethalCount();
    }

    /** Takes a male of the source out of the gene pool once his female has bred or died, and tells whether she has. */
    private boolean leavesIfDone(Member male) {
        Member female = requireNonNull(male.mate);
        boolean done = !female.alive || female.sourceMate == null;
        if (done) {
            genes.leave(male, false);
        }
        return done;
    }
}
