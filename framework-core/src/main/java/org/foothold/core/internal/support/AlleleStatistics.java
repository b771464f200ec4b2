package org.foothold.core.internal.support;

/**
 * Heterozygosity, number of alleles and Fst, gathered locus by locus from the allele counts of a sample and, if there
 * is one, of a sample from its source. Simulated and observed genotypes both go through this class.
 *
 * <p>A locus at which a sample has fewer than two typed gene copies is left out of that sample's means, and of Fst. A
 * statistic with no locus left is NaN. Adding a locus allocates nothing. One thread uses an instance.
 */
public final class AlleleStatistics {
    private final OneSample sample = new OneSample();
    private final OneSample source = new OneSample();
    private double within;
    private double between;

    /**
     * Adds a locus of the sample alone.
     *
     * @param counts the number of typed gene copies of each allele, which may be 0
     */
    public void add(int[] counts) {
        sample.add(counts);
    }

    /** Adds a locus of both samples. An allele has the same index in both, and the count 0 past an array's end. */
    public void add(int[] counts, int[] sourceCounts) {
        long copies = sample.add(counts);
        long sourceCopies = source.add(sourceCounts);
        if (copies < 2 || sourceCopies < 2) {
            return;
        }
        long alike = 0;
        for (int allele = Math.min(counts.length, sourceCounts.length) - 1; allele >= 0; allele--) {
            alike += (long) counts[allele] * sourceCounts[allele];
        }
        within += (sample.latest + source.latest) / 2;
        between += 1 - (double) alike / (copies * sourceCopies);
    }

    /** Returns the chance that two distinct copies of the sample differ (Nei and Roychoudhury 1974), as a mean over loci. */
    public double heterozygosity() {
        return sample.heterozygosity / sample.loci;
    }

    /** Returns the mean number of alleles that the sample has at a locus. */
    public double alleles() {
        return (double) sample.alleles / sample.loci;
    }

    /** Returns the {@link #heterozygosity} of the source's sample. */
    public double sourceHeterozygosity() {
        return source.heterozygosity / source.loci;
    }

    /** Returns the {@link #alleles} of the source's sample. */
    public double sourceAlleles() {
        return (double) source.alleles / source.loci;
    }

    /**
     * Returns the Fst of Hudson, Slatkin and Maddison (1992): 1 less the ratio of the mean heterozygosity within the two
     * samples to the chance that a copy from each differ. Both are summed over loci before they are divided (Bhatia et
     * al. 2013). It can be below 0 by chance, and is NaN if no locus varies.
     */
    public double fst() {
        return 1 - within / between;
    }

    private static final class OneSample {
        private int loci;
        private long alleles;
        private double heterozygosity;

        /** The heterozygosity of the last locus that counted. */
        private double latest;

        /** Adds a locus, and returns its number of typed copies. */
        long add(int[] counts) {
            long copies = 0;
            long alikePairs = 0;
            int present = 0;
            for (int count : counts) {
                copies += count;
                alikePairs += count * (count - 1L);
                present += Integer.signum(count);
            }
            if (copies >= 2) {
                latest = 1 - (double) alikePairs / (copies * (copies - 1));
                heterozygosity += latest;
                alleles += present;
                loci++;
            }
            return copies;
        }
    }
}
