package org.foothold.api;

import java.util.List;

/**
 * The diploid genotypes in a GENEPOP, STRUCTURE, GenAlEx or VCF file that an experiment file names by its path. Foothold works out
 * the format, tells the user of any doubt about how it was read, and records the file's checksum with the results. Loci,
 * alleles and individuals are counted from 0. Foothold implements it; plugins only read it. Immutable.
 *
 * @since 0.2.0
 */
public interface GenotypeTable {
    /** Stands for both alleles of a genotype that is not known. */
    int MISSING = -1;

    /** Returns the file's name, for messages. */
    String name();

    /** Returns the names of the loci, in the file's order. */
    List<String> loci();

    /**
     * Returns the names of the alleles that some individual has at a locus, which may be none. Numbers are in rising
     * order and without leading zeros, and a VCF's alleles are in the order of REF and ALT.
     */
    List<String> alleles(int locus);

    /** Returns the names of the populations, which differ. A population without a name goes by its number from 1. */
    List<String> populations();

    /**
     * Returns the individuals of some populations together, in the file's order.
     *
     * @param populations each by its name or its number from 1, as the user gave them; none stands for all
     * @throws IllegalArgumentException if the file has no such population, or one is given twice
     */
    Sample sample(List<String> populations);

    /** The individuals of one or more populations. */
    interface Sample {
        /** Returns the names of the individuals, which need not differ. */
        List<String> individuals();

        /**
         * Returns one allele of an individual, as an index into {@link GenotypeTable#alleles}, or {@link #MISSING}. A
         * genotype is known or missing as a whole, and has no phase: the lower index comes first.
         *
         * @param copy 0 or 1
         */
        int allele(int individual, int locus, int copy);

        /** Returns a new array with the number of copies of each of the locus's alleles. All may be 0. */
        int[] alleleCounts(int locus);
    }
}
