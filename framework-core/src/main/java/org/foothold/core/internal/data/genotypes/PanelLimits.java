package org.foothold.core.internal.data.genotypes;

import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.TextLines;
import org.foothold.core.internal.support.Numbers;

/** The limits on a file of genotypes, which docs/limits.md states. */
final class PanelLimits {
    static final int LOCI = 2_000_000;
    static final int INDIVIDUALS = 100_000;
    static final int WORDS_IN_LINE = 2 * LOCI + StructureLayout.MOST_LEADING;
    static final int ALLELES = 1_000;
    static final long GENOTYPES = 2_000_000_000;
    static final TextLines.Limits TEXT = new TextLines.Limits(50_000_000_000L, 10_000_000, 50_000_000);

    /** A locus's name, and the objects that hold its genotypes while the file is read. */
    private static final int BYTES_FOR_LOCUS = 250;

    private static final int SNP_GENOTYPES_IN_BYTE = 4;
    private static final double SHARE_OF_HEAP = 0.6;
    private static final int MEGABYTE = 1 << 20;

    private PanelLimits() {}

    /** Refuses a file that has grown too large by this place. */
    static void check(Place place, int loci, int individuals) {
        long genotypes = (long) loci * individuals;
        check(place, loci, LOCI, "loci");
        check(place, individuals, INDIVIDUALS, "individuals");
        check(place, genotypes, GENOTYPES, "genotypes (loci times individuals)");
        long heap = Runtime.getRuntime().maxMemory();
        if ((long) loci * BYTES_FOR_LOCUS + genotypes / SNP_GENOTYPES_IN_BYTE > SHARE_OF_HEAP * heap) {
            throw place.refusal("the genotypes do not fit into Java's " + Numbers.grouped(heap / MEGABYTE)
                    + " MB of memory. Thin the loci, or allow more with a setting such as JAVA_OPTS=-Xmx8g");
        }
    }

    static void check(Place place, long count, long limit, String things) {
        if (count > limit) {
            throw place.refusal("there are more than the limit of " + Numbers.grouped(limit) + " " + things
                    + ". Use a part of the data");
        }
    }
}
