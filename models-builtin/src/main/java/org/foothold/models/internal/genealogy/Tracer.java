package org.foothold.models.internal.genealogy;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.History;

/** Traces samples of one population back to their common ancestors, for a group of loci at a time. */
final class Tracer {
    /**
     * The number of generations before the first arrival in which loci still share their pedigree. The chance that lineages of
     * unlinked loci are still together in one individual has halved as often by then.
     */
    private static final int SHARED_SOURCE_GENERATIONS = 20;

    private final History history;
    private final int individuals;
    private final int sourceIndividuals;
    private final int tips;
    private final RandomGenerator random;
    private final Genealogy.Builder[] trees;
    private final Ancestors inPopulation;
    private final Ancestors inSource;
    private final SourcePhase sourcePhase;

    /** Makes a tracer for groups of {@code loci} that descend through one pedigree. */
    Tracer(History history, int individuals, int sourceIndividuals, int loci, RandomGenerator random) {
        this.history = history;
        this.individuals = individuals;
        this.sourceIndividuals = sourceIndividuals;
        tips = 2 * (individuals + sourceIndividuals);
        this.random = random;
        trees = new Genealogy.Builder[loci];
        ParentIndex index = new ParentIndex(2 * tips * loci, mostParents(history));
        inPopulation = new Ancestors(trees, 2 * individuals, index, random);
        inSource = new Ancestors(trees, tips, index, random);
        sourcePhase = new SourcePhase(history.source(), tips, random);
    }

    /** Returns the size of the largest generation that has children. */
    static int mostParents(History history) {
        int most = 0;
        for (int generation = 0; generation < history.lastGeneration(); generation++) {
            most = Math.max(most, history.size(generation));
        }
        return most;
    }

    /** Draws a sample and its pedigree, and passes on the genealogy of each locus in the group. */
    void trace(Consumer<Genealogy> genealogies) {
        Arrays.setAll(trees, locus -> Genealogy.ofSamples(individuals, sourceIndividuals));
        inPopulation.start(individuals, 0);
        inSource.start(sourceIndividuals, 2 * individuals);
        int time = traceIntoSource();
        if (trees.length == 1) {
            sourcePhase.finish(inSource, time);
            genealogies.accept(trees[0].build());
        } else {
            finishApart(time, genealogies);
        }
    }

    /** Returns the time at which the last lineage entered the source. */
    private int traceIntoSource() {
        for (int time = 0; ; time++) {
            int generation = history.lastGeneration() - time;
            if (history.arrivals(generation) > 0) {
                inPopulation.moveArrivalsTo(inSource, history, generation);
            }
            if (inPopulation.carriers() == 0) {
                return time;
            }
            inPopulation.stepBack(history.births(generation), history.size(generation - 1), time + 1);
            if (inSource.carriers() > 0) {
                sourcePhase.advance(inSource, time + 1);
            }
        }
    }

    private void finishApart(int start, Consumer<Genealogy> genealogies) {
        for (int time = start + 1; time <= start + SHARED_SOURCE_GENERATIONS; time++) {
            sourcePhase.advance(inSource, time);
        }
        Genealogy.Builder[] tree = new Genealogy.Builder[1];
        Ancestors alone = new Ancestors(tree, tips, new ParentIndex(2 * tips, 0), random);
        for (int locus = 0; locus < trees.length; locus++) {
            tree[0] = trees[locus];
            alone.startFrom(inSource, locus);
            sourcePhase.finish(alone, start + SHARED_SOURCE_GENERATIONS);
            genealogies.accept(tree[0].build());
        }
    }
}
