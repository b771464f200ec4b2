package org.foothold.core.internal.data.genotypes;

/** What is known of microsatellite alleles that are named by the length of their fragment. */
final class Fragments {
    /** No fragment is shorter than this many bases, since it holds two primers and the repeats between them. */
    static final int SHORTEST = 50;

    /** Hardly any is longer, and GENEPOP could not hold it. */
    static final int LONGEST = 999;

    private Fragments() {}
}
