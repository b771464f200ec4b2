package org.foothold.core.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.api.History;
import org.foothold.core.internal.engine.replicate.DescentCounts;
import org.foothold.core.internal.support.Interruption;

/**
 * Gene dropping (MacCluer and others 1986): gives every gene copy of an arrival a number of its own, and passes the
 * numbers down the families of a history by Mendel's rules. One pass gives the descent of every generation.
 */
final class GeneDrop {
    /** Loci are dropped through one pedigree in groups, with these limits on their loci and gene copies. */
    private static final int MOST_LOCI = 16;

    private static final int MOST_COPIES = 4_000_000;

    private final History history;
    private final RandomGenerator random;
    private final List<DescentCounts> counts;

    /** The two parents of each child of the present generation. */
    private final int[] parents;

    /** A random permutation, from a generation's numbers for its parents to the adults. */
    private final int[] place;

    /** Room for {@link DescentCounts} to count the descendants of each founder copy. */
    private final int[] descendants;

    private GeneDrop(History history, RandomGenerator random) {
        this.history = history;
        this.random = random;
        int generations = history.lastGeneration() + 1;
        counts = IntStream.range(0, generations)
                .mapToObj(time -> new DescentCounts(history.size(time)))
                .toList();
        place = new int[IntStream.range(0, generations).map(history::size).max().orElseThrow()];
        parents = new int[2 * place.length];
        descendants = new int
                [2 * IntStream.range(0, generations).map(history::arrivals).sum()];
    }

    /** Returns the counts of each generation. */
    static List<DescentCounts> through(History history, int loci, RandomGenerator random) {
        GeneDrop drop = new GeneDrop(history, random);
        int together = Math.max(1, Math.min(MOST_LOCI, MOST_COPIES / Math.max(1, drop.parents.length)));
        for (int done = 0; done < loci; done += together) {
            drop.drop(Math.min(together, loci - done));
        }
        return drop.counts;
    }

    private void drop(int loci) {
        int[][] adults = new int[loci][2 * place.length];
        int[][] young = new int[loci][2 * place.length];
        int nextOrigin = 0;
        for (int time = 0; time <= history.lastGeneration(); time++) {
            Interruption.check();
            int born = history.births(time).size();
            if (born > 0) {
                drawParents(time, born);
            }
            double[] inbreeding = new double[history.arrivals(time)];
            Arrays.setAll(inbreeding, arrival -> history.source().drawInbreeding(random));
            for (int locus = 0; locus < loci; locus++) {
                int[] origins = young[locus];
                inherit(adults[locus], origins, born);
                for (int copy = 0; copy < 2 * history.arrivals(time); copy++) {
                    boolean identical =
                            copy % 2 == 1 && inbreeding[copy / 2] > 0 && random.nextDouble() < inbreeding[copy / 2];
                    origins[2 * born + copy] = nextOrigin + (identical ? copy - 1 : copy);
                }
                counts.get(time).add(origins, descendants);
                young[locus] = adults[locus];
                adults[locus] = origins;
            }
            nextOrigin += 2 * history.arrivals(time);
        }
    }

    /** A generation's numbers only tell which parents are one individual, so they are given to the adults at random. */
    private void drawParents(int time, int born) {
        history.births(time).drawParents(born, parents, random);
        for (int adult = 0; adult < history.size(time - 1); adult++) {
            int other = random.nextInt(adult + 1);
            place[adult] = place[other];
            place[other] = adult;
        }
        for (int i = 0; i < 2 * born; i++) {
            parents[i] = place[parents[i]];
        }
    }

    private void inherit(int[] adults, int[] young, int born) {
        long coins = 0;
        for (int copy = 0; copy < 2 * born; copy++) {
            if (copy % Long.SIZE == 0) {
                coins = random.nextLong();
            }
            young[copy] = adults[2 * parents[copy] + ((int) (coins >>> copy) & 1)];
        }
    }
}
