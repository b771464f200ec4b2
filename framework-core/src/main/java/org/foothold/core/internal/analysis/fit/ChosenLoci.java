package org.foothold.core.internal.analysis.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/**
 * The loci that a fit uses. They are chosen by the source's sample alone, which the simulations take as given. Choosing by
 * the founded populations too would favour the loci that have lost little.
 *
 * @param indices among the loci of the file
 * @param snps whether the file is a panel of SNPs
 * @param note says what was chosen
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ChosenLoci(int[] indices, boolean snps, String note) {
    /** More loci would add time and little else: all pass through one pedigree, whose chance they cannot average out. */
    private static final int MOST_LOCI = 500;

    /** A panel of SNPs may have a few sites with a third allele. At least this share has none. */
    private static final double BIALLELIC_SHARE = 0.9;

    /**
     * A SNP is used if at least this percentage of the source's sample has another allele than the commonest. Most panels
     * have been filtered by their frequencies in all samples together. A rarer SNP is then in the file only if the founded
     * population kept it, which would hide the loss.
     */
    private static final int LEAST_MINOR_PERCENT = 10;

    /** Chooses the loci, or throws an IllegalArgumentException if none can be used. */
    static ChosenLoci of(GenotypeTable table, GenotypeTable.Sample source, int largestSample) {
        int all = table.loci().size();
        long biallelic = IntStream.range(0, all)
                .filter(locus -> table.alleles(locus).size() <= 2)
                .count();
        boolean snps = biallelic >= BIALLELIC_SHARE * all;
        int[] usable = IntStream.range(0, all)
                .filter(locus -> varies(source.alleleCounts(locus), snps ? LEAST_MINOR_PERCENT : 0))
                .toArray();
        String where = " in the source's sample"
                + (snps ? " with a minor allele frequency of at least " + LEAST_MINOR_PERCENT + "%" : "");
        if (usable.length == 0) {
            throw new IllegalArgumentException(
                    "no locus of " + table.name() + " varies" + where + ", so no loss could show");
        }
        int used = Math.min(usable.length, Math.min(MOST_LOCI, Limits.SHARED_PEDIGREE / largestSample));
        int[] indices = new int[used];
        Arrays.setAll(indices, i -> usable[(int) ((long) i * usable.length / used)]);
        String note = table.name() + ": " + Numbers.grouped(usable.length) + " of " + Numbers.grouped(all)
                + " loci vary" + where + ", and "
                + (used == usable.length ? "these" : used + " of these, evenly spread,") + " are used.";
        return new ChosenLoci(indices, snps, note);
    }

    private static boolean varies(int[] copies, int leastMinorPercent) {
        long total = Arrays.stream(copies).sum();
        long minor = total - Arrays.stream(copies).max().orElse(0);
        return minor > 0 && 100 * minor >= leastMinorPercent * total;
    }
}
