package org.foothold.core.internal.data.genotypes;

import java.util.Arrays;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;

/** Reads the calls of one site of a VCF, such as 0/1, 1|1 and ./., as indices into REF and ALT. */
final class VcfCalls {
    private final Line line;
    private final int allelesOfSite;
    private final int[] alleles;
    private int individuals;
    private boolean anyHaploid;

    VcfCalls(Line line, int allelesOfSite, int individuals) {
        this.line = line;
        this.allelesOfSite = allelesOfSite;
        alleles = new int[2 * individuals];
        Arrays.fill(alleles, GenotypeTable.MISSING);
    }

    /** Adds the next individual's call, which ends at the first colon. */
    void add(String sample) {
        int colon = sample.indexOf(':');
        int end = colon < 0 ? sample.length() : colon;
        // Since VCF 4.4, the first allele may have a sign of its phase too.
        int start = end > 0 && isSeparator(sample.charAt(0)) ? 1 : 0;
        int copies = 0;
        for (int i = start; i <= end; i++) {
            if (i == end || isSeparator(sample.charAt(i))) {
                int allele = allele(sample, start, i);
                if (copies == 2) {
                    throw line.refusal(Names.quoted(sample)
                            + " has more than two alleles, but Foothold's individuals are diploid");
                }
                alleles[2 * individuals + copies++] = allele;
                start = i + 1;
            }
        }
        anyHaploid |= copies == 1 && alleles[2 * individuals] != GenotypeTable.MISSING;
        individuals++;
    }

    /** Makes the last call a missing one, and tells whether it had any allele. */
    boolean discardLast() {
        int last = 2 * (individuals - 1);
        boolean called = alleles[last] != GenotypeTable.MISSING || alleles[last + 1] != GenotypeTable.MISSING;
        Arrays.fill(alleles, last, last + 2, GenotypeTable.MISSING);
        return called;
    }

    int allele(int individual, int copy) {
        return alleles[2 * individual + copy];
    }

    boolean anyHaploid() {
        return anyHaploid;
    }

    private int allele(String sample, int start, int end) {
        if (end == start + 1 && sample.charAt(start) == '.') {
            return GenotypeTable.MISSING;
        }
        int index = 0;
        boolean digits = end > start;
        for (int i = start; i < end && digits; i++) {
            digits = sample.charAt(i) >= '0' && sample.charAt(i) <= '9';
            index = Math.min(allelesOfSite, 10 * index + sample.charAt(i) - '0');
        }
        if (!digits) {
            throw line.refusal(
                    Names.quoted(sample)
                            + " is no call such as 0/1 or ./. If a spreadsheet has made dates of the calls, go back to the original file");
        }
        if (index == allelesOfSite) {
            throw line.refusal(Names.quoted(sample)
                    + " calls an allele that the site lacks: REF and ALT name the alleles 0 to " + (allelesOfSite - 1));
        }
        return index;
    }

    private static boolean isSeparator(char character) {
        return character == '/' || character == '|';
    }
}
