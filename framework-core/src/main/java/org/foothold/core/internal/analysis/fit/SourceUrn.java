package org.foothold.core.internal.analysis.fit;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Draws alleles from a source whose frequencies are known only through a sample. It is a Pólya urn (Blackwell and
 * MacQueen 1973): it starts with the sampled copies, and each copy that is drawn is put back with one more like it. That
 * equals drawing the frequencies from their posterior first. One thread uses it, for one simulated data set.
 */
final class SourceUrn {
    private static final double MOST_ADDED_TO_SNPS = 3;

    /** For each locus, the weight of each allele. Those that the sample missed are appended as they are drawn. */
    private final double[][] weights;

    private final double[] totals;

    /** For each locus, the weight of all alleles that have been neither sampled nor drawn. */
    private final double[] unseen;

    /**
     * Fills the urn.
     *
     * @param missed see {@link #sharesMissed}
     * @param added the weight that each sampled allele has beyond its copies: see {@link #drawAddedWeight}
     */
    SourceUrn(List<int[]> sample, double[] missed, double added) {
        weights = new double[sample.size()][];
        totals = new double[sample.size()];
        unseen = new double[sample.size()];
        for (int locus = 0; locus < weights.length; locus++) {
            int[] copies = sample.get(locus);
            weights[locus] = new double[copies.length];
            for (int allele = 0; allele < copies.length; allele++) {
                weights[locus][allele] = copies[allele] == 0 ? 0 : copies[allele] + added;
                totals[locus] += weights[locus][allele];
            }
            unseen[locus] = totals[locus] * missed[locus] / (1 - missed[locus]);
        }
    }

    /** Draws the parameter a of the frequencies' prior. For SNPs that is Beta(a, a), where a is 0 if they were taken as they
     * came, and larger if they were chosen for being variable, as for a chip. A file does not say which. With 0, a chip's
     * source would be simulated with too little heterozygosity, and the posterior would be biased. Other markers need
     * none, since the alleles that were missed make up for it.
     */
    static double drawAddedWeight(GenotypeData data, RandomGenerator random) {
        return data.snps() ? random.nextDouble() * MOST_ADDED_TO_SNPS : 0;
    }

    /**
     * Returns, for each locus, the share of the source's gene copies whose alleles the sample missed. It is the share of
     * the sample whose alleles were seen only once (Good 1953). One locus has too few of those to tell, so the loci pool
     * theirs, and divide them up by their numbers of alleles. A SNP that varies has no further allele.
     */
    static double[] sharesMissed(GenotypeData data) {
        if (data.snps()) {
            return new double[data.source().size()];
        }
        double singletons = data.source().stream()
                .flatMapToInt(Arrays::stream)
                .filter(count -> count == 1)
                .count();
        double beyondFirst =
                data.source().stream().mapToLong(SourceUrn::allelesBeyondFirst).sum();
        return data.source().stream()
                .mapToDouble(copies -> singletons
                        * allelesBeyondFirst(copies)
                        / beyondFirst
                        / Arrays.stream(copies).sum())
                .map(share -> Math.min(0.5, share))
                .toArray();
    }

    private static long allelesBeyondFirst(int[] copies) {
        return Arrays.stream(copies).filter(count -> count > 0).count() - 1;
    }

    /** Returns how many alleles a locus has so far. Those that the sample missed come after the file's own. */
    int alleles(int locus) {
        return weights[locus].length;
    }

    int draw(int locus, RandomGenerator random) {
        double ball = random.nextDouble() * (totals[locus] + unseen[locus]);
        int allele = 0;
        while (allele < alleles(locus) && ball >= weights[locus][allele]) {
            ball -= weights[locus][allele++];
        }
        if (allele == alleles(locus)) {
            weights[locus] = Arrays.copyOf(weights[locus], allele + 1);
        }
        weights[locus][allele]++;
        totals[locus]++;
        return allele;
    }
}
