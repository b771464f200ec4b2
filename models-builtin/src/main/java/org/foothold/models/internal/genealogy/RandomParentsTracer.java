package org.foothold.models.internal.genealogy;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.History;
import org.foothold.api.Mating;

/**
 * Traces a population without later arrivals in which every child has two random parents.
 *
 * <p>Each gene copy then comes from a uniform draw among all copies of the generation before, whichever individual it
 * is in. So individuals need not be followed, which makes this several times as quick as {@link Tracer}.
 */
final class RandomParentsTracer {
    private final History history;
    private final int tips;
    private final RandomGenerator random;
    private final Jumps jumps;
    private final ParentIndex index;
    private final int[] nodes;
    private final int[] copies;

    /** For each parental copy, the position of its lineage plus the mark, which grows so that nothing is cleared. */
    private final int[] lineageInCopy;

    private int mark = 1;

    RandomParentsTracer(History history, int individuals, RandomGenerator random) {
        this.history = history;
        this.random = random;
        tips = 2 * individuals;
        jumps = new Jumps(0.5 / history.source().size(), tips, random);
        index = new ParentIndex(tips, 2 * Tracer.mostParents(history));
        nodes = new int[tips];
        copies = new int[tips + 4];
        lineageInCopy = new int[index.size()];
    }

    static boolean canTrace(History history) {
        for (int generation = 1; generation <= history.lastGeneration(); generation++) {
            if (history.arrivals(generation) > 0) {
                return false;
            }
        }
        return history.source().size() <= Integer.MAX_VALUE / 2;
    }

    void trace(int loci, Consumer<Genealogy> genealogies) {
        for (int locus = 0; locus < loci; locus++) {
            genealogies.accept(traceLocus());
        }
    }

    private Genealogy traceLocus() {
        Genealogy.Builder tree = Genealogy.ofSample(tips / 2);
        for (int tip = 0; tip < tips; tip++) {
            nodes[tip] = tip;
        }
        int lineages = tips;
        double time = 0;
        for (int generation = history.lastGeneration() - 1; generation >= 0; generation--) {
            lineages = stepBack(lineages, history.size(generation), tree, ++time);
        }
        for (int j = 0; j < lineages; j++) {
            tree.enterSource(nodes[j]);
        }
        while (lineages > 1) {
            // Two lineages share an individual twice as often as a copy, and it is that chance which must be small.
            if (2 * jumps.chance(lineages) < Jumps.LARGEST_CHANCE) {
                time += jumps.drawWait(lineages);
                int leaving = random.nextInt(lineages--);
                int node = nodes[leaving];
                nodes[leaving] = nodes[lineages];
                int host = random.nextInt(lineages);
                nodes[host] = tree.merge(nodes[host], node, time);
            } else {
                lineages = stepBack(lineages, history.source().size(), tree, ++time);
            }
        }
        return tree.build();
    }

    /** Returns how many lineages are left. */
    private int stepBack(int lineages, int parents, Genealogy.Builder tree, double time) {
        Mating.random(2 * parents).drawCouples((lineages + 1) / 2, copies, random);
        if (2 * parents > index.size()) {
            index.compress(copies, lineages);
        }
        if (mark > Integer.MAX_VALUE / 2) {
            Arrays.fill(lineageInCopy, 0);
            mark = 1;
        }
        int first = mark;
        int kept = 0;
        for (int j = 0; j < lineages; j++) {
            int resident = lineageInCopy[copies[j]] - first;
            if (resident < 0) {
                lineageInCopy[copies[j]] = first + kept;
                nodes[kept++] = nodes[j];
            } else {
                nodes[resident] = tree.merge(nodes[resident], nodes[j], time);
            }
        }
        mark = first + kept;
        return kept;
    }
}
