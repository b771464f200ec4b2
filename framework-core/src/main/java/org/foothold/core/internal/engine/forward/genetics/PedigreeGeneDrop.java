package org.foothold.core.internal.engine.forward.genetics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.core.internal.engine.replicate.DescentCounts;
import org.foothold.core.internal.support.Interruption;

/**
 * Gene dropping (MacCluer and others 1986) through a pedigree: every gene copy of an arrival is an origin of its own, which
 * is passed down by Mendel's rules. The counts of each census follow from those before it, and from who came and went.
 */
public final class PedigreeGeneDrop {
    private final Pedigree pedigree;

    /** For each gene copy, the copy of an arrival that it descends from. */
    private final int[] origins;

    /** For each origin, its copies among the living. */
    private final int[] descendants;

    private long identicalPairs;
    private int identicalWithin;
    private int originsLeft;

    private PedigreeGeneDrop(Pedigree pedigree) {
        this.pedigree = pedigree;
        origins = new int[2 * pedigree.individuals()];
        descendants = new int[origins.length];
    }

    /** Returns the counts of each census, summed over {@code loci} loci. {@code sizes} gives the size at each time. */
    public static List<DescentCounts> through(
            Pedigree pedigree, IntUnaryOperator sizes, int loci, RandomGenerator random) {
        List<DescentCounts> counts = IntStream.rangeClosed(0, pedigree.lastTime())
                .map(sizes)
                .mapToObj(DescentCounts::new)
                .toList();
        PedigreeGeneDrop drop = new PedigreeGeneDrop(pedigree);
        for (int locus = 0; locus < loci; locus++) {
            Interruption.check();
            drop.drop(counts, random);
        }
        return counts;
    }

    private void drop(List<DescentCounts> counts, RandomGenerator random) {
        inherit(random);
        Arrays.fill(descendants, 0);
        identicalPairs = 0;
        identicalWithin = 0;
        originsLeft = 0;
        for (int time = 0; time <= pedigree.lastTime(); time++) {
            for (int individual = pedigree.firstAt(time); individual < pedigree.firstAt(time + 1); individual++) {
                tally(individual, 1);
            }
            pedigree.forEachDeparture(time, individual -> tally(individual, -1));
            counts.get(time).add(identicalPairs, identicalWithin, originsLeft);
        }
    }

    private void inherit(RandomGenerator random) {
        long coins = 0;
        for (int copy = 0; copy < origins.length; copy++) {
            if (copy % Long.SIZE == 0) {
                coins = random.nextLong();
            }
            int parent = pedigree.parentOf(copy);
            if (parent != Pedigree.IN_SOURCE) {
                origins[copy] = origins[2 * parent + ((int) (coins >>> copy) & 1)];
            } else {
                origins[copy] = copy % 2 == 1 && pedigree.drawAutozygous(copy / 2, random) ? copy - 1 : copy;
            }
        }
    }

    /** Counts an individual in, if {@code change} is 1, or out, if it is -1. Signs stand in for branches, for speed. */
    private void tally(int individual, int change) {
        for (int copy = 2 * individual; copy < 2 * individual + 2; copy++) {
            int others = descendants[origins[copy]] + Math.min(change, 0);
            descendants[origins[copy]] += change;
            identicalPairs += (long) change * others;
            originsLeft += change * (1 - Integer.signum(others));
        }
        identicalWithin += change * (1 - Integer.signum(origins[2 * individual] ^ origins[2 * individual + 1]));
    }
}
