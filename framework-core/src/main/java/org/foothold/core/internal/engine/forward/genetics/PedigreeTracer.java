package org.foothold.core.internal.engine.forward.genetics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.model.SourceTimes;

/**
 * Traces the gene copies of sampled individuals back through their pedigree, and on through the source. All loci share the
 * sample and its pedigree.
 *
 * <p>Lineages that meet in a gene copy merge at the time at which its carrier was first counted. Individuals are visited from
 * the latest back, so all lineages that pass through one have reached it by then.
 */
public final class PedigreeTracer {
    private static final int NONE = -1;

    private final Pedigree pedigree;
    private final int[] sample;
    private final int sourceSample;
    private final SourceTimes source;
    private final RandomGenerator random;

    /** The lineages that have reached each gene copy, as linked lists: the first for each copy, and the next for each node. */
    private final int[] first;

    private final int[] next;

    /** The individuals that carry lineages and have not been visited. */
    private final BitSet carriers = new BitSet();

    /** Makes a tracer for the individuals numbered {@code sample}, and {@code sourceSample} individuals of the source. */
    public PedigreeTracer(
            Pedigree pedigree, int[] sample, int sourceSample, SourceTimes source, RandomGenerator random) {
        this.pedigree = pedigree;
        this.sample = sample;
        this.sourceSample = sourceSample;
        this.source = source;
        this.random = random;
        first = new int[2 * pedigree.individuals()];
        Arrays.fill(first, NONE);
        next = new int[4 * (sample.length + sourceSample)];
    }

    /** Draws {@code size} of the {@code living}, and returns their numbers in the pedigree. */
    public static int[] drawSample(List<? extends Organism> living, int size, RandomGenerator random) {
        int[] left = living.stream().mapToInt((Organism one) -> one.id).toArray();
        int[] sample = new int[size];
        for (int i = 0; i < size; i++) {
            int drawn = i + random.nextInt(left.length - i);
            sample[i] = left[drawn];
            left[drawn] = left[i];
        }
        return sample;
    }

    /** Draws the genealogy of one locus. */
    public Genealogy trace() {
        Genealogy.Builder tree = Genealogy.ofSamples(sample.length, sourceSample);
        int tips = 2 * (sample.length + sourceSample);
        SourceCoalescent inSource = new SourceCoalescent(tree, tips, source, random);
        for (int tip = 2 * sample.length; tip < tips; tip += 2) {
            inSource.add(tip, tip + 1);
        }
        for (int tip = 0; tip < 2 * sample.length; tip++) {
            place(tip, 2 * sample[tip / 2] + tip % 2);
        }
        int census = pedigree.lastTime();
        for (int individual = carriers.length() - 1;
                individual >= 0;
                individual = carriers.previousSetBit(individual)) {
            carriers.clear(individual);
            for (; individual < pedigree.firstAt(census); census--) {
                inSource.step();
            }
            int time = pedigree.lastTime() - census;
            int maternal = merge(2 * individual, tree, time);
            int paternal = merge(2 * individual + 1, tree, time);
            if (pedigree.parentOf(2 * individual) == Pedigree.IN_SOURCE) {
                enterSource(tree, individual, maternal, paternal);
                inSource.add(maternal, paternal);
            } else {
                passToParent(maternal, 2 * individual);
                passToParent(paternal, 2 * individual + 1);
            }
        }
        inSource.finish();
        return tree.build();
    }

    private void enterSource(Genealogy.Builder tree, int arrival, int maternal, int paternal) {
        if (maternal != NONE && paternal != NONE && pedigree.drawAutozygous(arrival, random)) {
            tree.enterSourceAsOne(maternal, paternal);
            return;
        }
        if (maternal != NONE) {
            tree.enterSource(maternal);
        }
        if (paternal != NONE) {
            tree.enterSource(paternal);
        }
    }

    private void place(int lineage, int copy) {
        next[lineage] = first[copy];
        first[copy] = lineage;
        carriers.set(copy / 2);
    }

    /** Takes the lineages out of a gene copy, and returns the one that they merge into, if there are any. */
    private int merge(int copy, Genealogy.Builder tree, int time) {
        int merged = first[copy];
        for (int lineage = merged == NONE ? NONE : next[merged]; lineage != NONE; lineage = next[lineage]) {
            merged = tree.merge(merged, lineage, time);
        }
        first[copy] = NONE;
        return merged;
    }

    private void passToParent(int lineage, int copy) {
        if (lineage != NONE) {
            place(lineage, 2 * pedigree.parentOf(copy) + (random.nextBoolean() ? 1 : 0));
        }
    }
}
