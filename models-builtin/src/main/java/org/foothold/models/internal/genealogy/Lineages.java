package org.foothold.models.internal.genealogy;

/**
 * The lineages of one locus that are in one place: the new population or the source.
 *
 * <p>Lineage j has the newest node {@code nodes[j]} and sits in the gene copy {@code copies[j]}, which is twice its
 * carrier's number, plus 0 or 1 for the parent that the copy came from. No two lineages share a copy.
 */
final class Lineages {
    final int[] nodes;
    final int[] copies;
    int count;

    Lineages(int capacity) {
        nodes = new int[capacity];
        copies = new int[capacity];
    }

    /** Starts again with both gene copies of {@code individuals} individuals, as the tips from {@code firstTip} on. */
    void start(int individuals, int firstTip) {
        count = 2 * individuals;
        for (int copy = 0; copy < count; copy++) {
            nodes[copy] = firstTip + copy;
            copies[copy] = copy;
        }
    }

    void add(int node, int copy) {
        nodes[count] = node;
        copies[count++] = copy;
    }
}
