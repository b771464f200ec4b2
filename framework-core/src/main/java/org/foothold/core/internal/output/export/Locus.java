package org.foothold.core.internal.output.export;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;

/** A genealogy with its mutations at distinct positions, as every format writes it. */
final class Locus {
    /** The length that the formats give a locus, which has room for far more sites than the limit allows. */
    static final int LENGTH = 100_000_000;

    static final char ANCESTRAL = 'A';
    static final char DERIVED = 'T';

    private final int index;
    private final Genealogy tree;

    /** Each site's position in the high half and its node in the low half, in ascending order. */
    private final long[] sites;

    /** With the tips in the order of a drawing, those below a node are a run that starts here. */
    private final int[] firstTip;

    Locus(int index, Genealogy tree, int[] mutationsAbove, RandomGenerator random) {
        this.index = index;
        this.tree = tree;
        sites = new long[Arrays.stream(mutationsAbove).sum()];
        Set<Integer> taken = new HashSet<>();
        for (int node = 0, site = 0; node < mutationsAbove.length; node++) {
            for (int end = site + mutationsAbove[node]; site < end; ) {
                int position = 1 + random.nextInt(LENGTH);
                if (taken.add(position)) {
                    sites[site++] = ((long) position << Integer.SIZE) | node;
                }
            }
        }
        Arrays.sort(sites);
        firstTip = new int[tree.nodes()];
        int[] placed = new int[tree.nodes()];
        for (int node = tree.nodes() - 2; node >= 0; node--) {
            int parent = tree.parent(node);
            firstTip[node] = firstTip[parent] + placed[parent];
            placed[parent] += tree.tipsBelow(node);
        }
    }

    /** Returns its number, counted from 0. */
    int index() {
        return index;
    }

    Genealogy tree() {
        return tree;
    }

    int sites() {
        return sites.length;
    }

    /** Returns a position from 1 to {@link #LENGTH}. */
    int position(int site) {
        return (int) (sites[site] >>> Integer.SIZE);
    }

    /** Returns the node on whose branch a site mutated. */
    int node(int site) {
        return (int) sites[site];
    }

    /** Returns '1' if a tip carries a site's mutation, and '0' if not. */
    char allele(int site, int tip) {
        int offset = firstTip[tip] - firstTip[node(site)];
        return offset >= 0 && offset < tree.tipsBelow(node(site)) ? '1' : '0';
    }
}
