package org.foothold.core.internal.data.genotypes;

import org.foothold.api.GenotypeTable;

/**
 * The genotypes of all individuals at one locus, in as few bits as its alleles need: two for a SNP.
 *
 * <p>A missing genotype has the code 0. That of the alleles a ≤ b is 1 + b (b + 1) / 2 + a, which is the order in which
 * VCF lists genotypes. So a further allele changes no code.
 */
final class PackedGenotypes {
    private int bits = 2;
    private long[] words;

    /** Starts with all genotypes missing. */
    PackedGenotypes(int individuals) {
        words = new long[(individuals * bits + Long.SIZE - 1) / Long.SIZE];
    }

    /** Sets a genotype that was missing. */
    void set(int individual, int one, int other) {
        int code = 1 + triangle(Math.max(one, other)) + Math.min(one, other);
        while (code >= 1L << bits) {
            widen();
        }
        put(words, individual * bits, code);
    }

    /** Returns the lower allele for copy 0 and the higher for copy 1, or {@link GenotypeTable#MISSING}. */
    int allele(int individual, int copy) {
        int rank = code(individual) - 1;
        if (rank < 0) {
            return GenotypeTable.MISSING;
        }
        int higher = rank < 3 ? Math.min(rank, 1) : (int) ((Math.sqrt(8.0 * rank + 1) - 1) / 2);
        return copy == 0 ? rank - triangle(higher) : higher;
    }

    private int code(int individual) {
        int bit = individual * bits;
        return (int) ((words[bit / Long.SIZE] >>> (bit % Long.SIZE)) & ((1L << bits) - 1));
    }

    /** The width stays a power of two, so that no code spans two words. */
    private void widen() {
        long[] wider = new long[2 * words.length];
        for (int individual = 0; individual < words.length * Long.SIZE / bits; individual++) {
            put(wider, 2 * individual * bits, code(individual));
        }
        words = wider;
        bits *= 2;
    }

    private static void put(long[] words, int bit, int code) {
        words[bit / Long.SIZE] |= (long) code << (bit % Long.SIZE);
    }

    private static int triangle(int n) {
        return n * (n + 1) / 2;
    }
}
