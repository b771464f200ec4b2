package org.foothold.core.internal.engine.forward.genetics;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.api.Genealogy;
import org.foothold.api.History;
import org.foothold.core.internal.model.SourceTimes;

/**
 * Draws the whole pedigree of a history from its families, and traces loci through it one at a time. So the memory that
 * it takes does not grow with the loci, as that of a genealogy model with a shared pedigree does.
 */
public final class HistoryPedigree {
    /** Each individual takes about 24 bytes. */
    private static final int MOST_INDIVIDUALS = 2_000_000;

    private HistoryPedigree() {}

    /** Tells whether a history is small enough for its pedigree to be drawn. */
    public static boolean canHold(History history) {
        return IntStream.rangeClosed(0, history.lastGeneration())
                        .mapToLong(history::size)
                        .sum()
                <= MOST_INDIVIDUALS;
    }

    /** Draws a pedigree and a sample of its last generation, and returns what draws their genealogy at the next locus. */
    public static Supplier<Genealogy> tracer(
            History history, int individuals, int sourceIndividuals, SourceTimes source, RandomGenerator random) {
        Pedigree pedigree = new Pedigree();
        int[] adults = {};
        for (int time = 0; time <= history.lastGeneration(); time++) {
            int born = history.births(time).size();
            int[] parents = new int[2 * born];
            if (born > 0) {
                history.births(time).drawParents(born, parents, random);
            }
            // A generation's numbers only tell which parents are one individual, so the adults are in a random order.
            int[] young = new int[history.size(time)];
            for (int i = 0; i < young.length; i++) {
                int place = random.nextInt(i + 1);
                young[i] = young[place];
                young[place] = i < born
                        ? pedigree.add(adults[parents[2 * i]], adults[parents[2 * i + 1]])
                        : pedigree.addArrival(history.source().drawInbreeding(random));
            }
            pedigree.closeCensus();
            adults = young;
        }
        return new PedigreeTracer(pedigree, Arrays.copyOf(adults, individuals), sourceIndividuals, source, random)
                ::trace;
    }
}
