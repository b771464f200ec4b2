package org.foothold.models.internal.genealogy;

import java.util.random.RandomGenerator;
import org.foothold.api.History;

/**
 * When the lineages of some loci merge in a population with random parents. That depends only on their number
 * and on the sizes of the generations.
 *
 * <p>In each generation the lineages pick their parental gene copies in turn, as in {@link MergerHazards}. One that
 * merges leaves the order, and the last one takes its turn. The loci go back a generation together, and those with a
 * merger in it are listed. That is quicker than a branch for each locus, which the processor would often mispredict.
 */
final class MergerSchedule {
    static final int MOST_LOCI = 16;

    /** More lineages merge so often that drawing a copy for each is quicker. A turn must also fit into a byte. */
    static final int MOST_LINEAGES = 64;

    private final History history;
    private final int mostLineages;
    private final RandomGenerator random;

    // For each locus: its lineages, and the sum of the hazards from the start of the generation until its next merger.
    private final int[] lineages = new int[MOST_LOCI];
    private final double[] waits = new double[MOST_LOCI];

    /** The loci that have a further merger in this generation. */
    private final int[] due = new int[MOST_LOCI];

    // For each merger, by the number of lineages that it leaves and by its locus.
    private final int[] times;
    private final byte[] turns;

    MergerSchedule(History history, int mostLineages, RandomGenerator random) {
        this.history = history;
        this.mostLineages = mostLineages;
        this.random = random;
        times = new int[mostLineages * MOST_LOCI];
        turns = new byte[times.length];
    }

    /** Draws the mergers from the time {@code start} back to the founders, for loci that then have {@code lineagesAtStart} each. */
    void draw(int loci, int lineagesAtStart, int start) {
        for (int locus = 0; locus < loci; locus++) {
            lineages[locus] = lineagesAtStart;
            waits[locus] = random.nextExponential();
        }
        for (int time = start + 1; time <= history.lastGeneration(); time++) {
            int parents = history.size(history.lastGeneration() - time);
            drawGeneration(MergerHazards.ofRandomParents(parents, mostLineages), loci, time);
        }
    }

    private void drawGeneration(MergerHazards hazards, int loci, int time) {
        int listed = 0;
        for (int locus = 0; locus < loci; locus++) {
            listed = listIfDue(locus, hazards, listed);
        }
        while (listed > 0) {
            int mergers = listed;
            listed = 0;
            for (int i = 0; i < mergers; i++) {
                int locus = due[i];
                int turn = hazards.turnAt(waits[locus], lineages[locus]);
                int left = --lineages[locus];
                times[left * MOST_LOCI + locus] = time;
                turns[left * MOST_LOCI + locus] = (byte) turn;
                waits[locus] = hazards.before(turn) + random.nextExponential();
                listed = listIfDue(locus, hazards, listed);
            }
        }
        for (int locus = 0; locus < loci; locus++) {
            waits[locus] -= hazards.before(lineages[locus]);
        }
    }

    /** Adds a locus to the list if its wait ends within this generation, and returns the length of the list. */
    private int listIfDue(int locus, MergerHazards hazards, int listed) {
        due[listed] = locus;
        // The sign bit is 1 for a locus that is due, which so stays in the list.
        return listed + (int) (Double.doubleToRawLongBits(waits[locus] - hazards.before(lineages[locus])) >>> 63);
    }

    /** Returns how many lineages of a locus reach the founders. */
    int lineagesInFounders(int locus) {
        return lineages[locus];
    }

    /** Returns the time of the merger that leaves {@code left} lineages. */
    int time(int locus, int left) {
        return times[left * MOST_LOCI + locus];
    }

    /** Returns the turn of the lineage that merges then. It joins any one of those before it. */
    int turn(int locus, int left) {
        return turns[left * MOST_LOCI + locus];
    }
}
