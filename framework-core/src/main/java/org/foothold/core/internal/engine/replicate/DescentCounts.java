package org.foothold.core.internal.engine.replicate;

import org.foothold.api.Genealogy;

/** Counts, over the loci of some individuals, how often their gene copies descend from one and the same founder copy. */
public final class DescentCounts {
    private final int copies;
    private int loci;
    private long identicalPairs;
    private long identicalWithin;
    private long founderCopies;

    public DescentCounts(int individuals) {
        copies = 2 * individuals;
    }

    /** Adds a locus by its genealogy. */
    public void add(Genealogy tree) {
        int[] descendants = new int[tree.founderCopies()];
        for (int tip = 0; tip < copies; tip += 2) {
            count(tree.founderCopy(tip), tree.founderCopy(tip + 1), descendants);
        }
        founderCopies += descendants.length;
        loci++;
    }

    /**
     * Adds a locus by the number of the founder copy that each gene copy descends from.
     *
     * @param origins those of individual i at 2i and 2i + 1
     * @param descendants has a 0 for every founder copy, and is left so
     */
    public void add(int[] origins, int[] descendants) {
        for (int copy = 0; copy < copies; copy += 2) {
            count(origins[copy], origins[copy + 1], descendants);
        }
        for (int copy = 0; copy < copies; copy++) {
            founderCopies += Integer.signum(descendants[origins[copy]]);
            descendants[origins[copy]] = 0;
        }
        loci++;
    }

    /** Adds a locus that has been counted already: its identical pairs, those within individuals, and its founder copies. */
    public void add(long pairs, int within, int origins) {
        identicalPairs += pairs;
        identicalWithin += within;
        founderCopies += origins;
        loci++;
    }

    private void count(int first, int second, int[] descendants) {
        identicalPairs += descendants[first]++;
        identicalPairs += descendants[second]++;
        // 1 if the two are equal, with no branch for the processor to mispredict.
        identicalWithin += ((first ^ second) - 1) >>> 31;
    }

    /** Returns the share of pairs of copies that descend from different founder copies. */
    public double geneDiversity() {
        return 1 - identicalPairs / ((double) loci * copies * (copies - 1) / 2);
    }

    /** Returns the share of individuals whose two copies descend from one founder copy. */
    public double inbreeding() {
        return identicalWithin / ((double) loci * copies / 2);
    }

    /** Returns the mean number of founder copies that have descendants. */
    public double founderCopies() {
        return (double) founderCopies / loci;
    }
}
