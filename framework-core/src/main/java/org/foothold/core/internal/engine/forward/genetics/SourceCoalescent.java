package org.foothold.core.internal.engine.forward.genetics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.model.SourceTimes;

/**
 * The lineages of one locus that have reached the source. They merge by Kingman's coalescent, at the rate that gives two
 * of them the source's pairwise time.
 *
 * <p>The two copies of one individual have a time of their own, which they get in their first step in the source. With
 * selfing it is shorter, so they may merge at the end of that step (Nordborg and Donnelly 1997). All lineages then sit
 * their first step out, and merge faster afterwards. Where selfing is avoided it is up to a step longer, so they may be
 * barred from merging with each other during that step.
 */
final class SourceCoalescent {
    private final Genealogy.Builder tree;
    private final RandomGenerator random;
    private final double chanceSelfed;
    private final double chanceBarred;

    /** The mean time that two of the {@link #lineages} take to merge. */
    private final double pairwiseTime;

    private final int[] lineages;
    private int count;
    private double time;

    /** Lineages that join the others at the next whole time. */
    private final Deque<Integer> waiting = new ArrayDeque<>();

    /** Pairs of lineages that merge at the next whole time. */
    private final Deque<Integer> selfed = new ArrayDeque<>();

    /** Pairs of lineages that cannot merge with each other before the next whole time. */
    private final Set<Set<Integer>> barred = new HashSet<>();

    SourceCoalescent(Genealogy.Builder tree, int tips, SourceTimes times, RandomGenerator random) {
        this.tree = tree;
        this.random = random;
        chanceBarred = Math.max(0, times.together() - times.apart());
        boolean selfing = times.together() < times.apart();
        pairwiseTime = selfing ? times.apart() - 1 : times.apart();
        chanceSelfed = selfing ? (times.apart() - times.together()) / pairwiseTime : 0;
        lineages = new int[tips];
    }

    /** Takes the lineages in the two gene copies of any individual of the source, at the present time. -1 is none. */
    void add(int one, int other) {
        boolean both = one >= 0 && other >= 0;
        boolean merge = both && chanceSelfed > 0 && random.nextDouble() < chanceSelfed;
        if (both && chanceBarred > 0 && random.nextDouble() < chanceBarred) {
            barred.add(Set.of(one, other));
        }
        for (int lineage : new int[] {one, other}) {
            if (lineage >= 0 && chanceSelfed > 0) {
                (merge ? selfed : waiting).add(lineage);
            } else if (lineage >= 0) {
                lineages[count++] = lineage;
            }
        }
    }

    /** Goes one unit of time further back. */
    void step() {
        runUntil(time + 1);
        barred.clear();
        while (!waiting.isEmpty()) {
            lineages[count++] = waiting.remove();
        }
        while (!selfed.isEmpty()) {
            lineages[count++] = tree.merge(selfed.remove(), selfed.remove(), time);
        }
    }

    /** Goes back until one lineage is left. */
    void finish() {
        step();
        runUntil(Double.POSITIVE_INFINITY);
    }

    private void runUntil(double end) {
        while (count > 1) {
            double wait = random.nextExponential() * pairwiseTime / (count * (count - 1.0) / 2);
            time = Math.max(Math.nextUp(time), time + wait);
            if (time >= end) {
                break;
            }
            int leaving = random.nextInt(count--);
            int lineage = lineages[leaving];
            lineages[leaving] = lineages[count];
            int host = random.nextInt(count);
            if (!barred.isEmpty() && barred.contains(Set.of(lineages[host], lineage))) {
                lineages[count++] = lineage;
            } else {
                lineages[host] = tree.merge(lineages[host], lineage, time);
            }
        }
        time = end;
    }
}
