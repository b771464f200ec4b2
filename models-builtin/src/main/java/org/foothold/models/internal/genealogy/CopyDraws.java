package org.foothold.models.internal.genealogy;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.Mating;

/** Moves each lineage to a uniform draw among the gene copies of the generation before. */
final class CopyDraws {
    private final ParentIndex index;
    private final int[] copies;

    /**
     * For each gene copy of the parents, lineageOffset plus the position of the lineage that it holds. The offset rises
     * with each step, so an entry below it is from an earlier step and counts as empty: nothing needs clearing.
     */
    private final int[] lineageInCopy;

    private int lineageOffset = 1;

    CopyDraws(int mostLineages, int mostCopies) {
        index = new ParentIndex(mostLineages, mostCopies);
        copies = new int[mostLineages + 4];
        lineageInCopy = new int[index.size()];
    }

    /** Takes one step among {@code parentalCopies} gene copies, and merges the lineages that meet. */
    void stepBack(Lineages lineages, int parentalCopies, Genealogy.Builder tree, double time, RandomGenerator random) {
        Mating.random(parentalCopies).drawCouples((lineages.count + 1) / 2, copies, random);
        if (parentalCopies > index.size()) {
            index.compress(copies, lineages.count);
        }
        if (lineageOffset > Integer.MAX_VALUE / 2) {
            Arrays.fill(lineageInCopy, 0);
            lineageOffset = 1;
        }
        int[] nodes = lineages.nodes;
        int first = lineageOffset;
        int kept = 0;
        for (int j = 0, count = lineages.count; j < count; j++) {
            int resident = lineageInCopy[copies[j]] - first;
            if (resident < 0) {
                lineageInCopy[copies[j]] = first + kept;
                nodes[kept++] = nodes[j];
            } else {
                nodes[resident] = tree.merge(nodes[resident], nodes[j], time);
            }
        }
        lineageOffset = first + kept;
        lineages.count = kept;
    }
}
