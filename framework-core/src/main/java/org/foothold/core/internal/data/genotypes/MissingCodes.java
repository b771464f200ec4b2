package org.foothold.core.internal.data.genotypes;

import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.foothold.core.internal.data.Place;

/**
 * Looks for a number that may stand for a missing allele, since STRUCTURE allows any. An allele turns up in
 * heterozygotes, and a missing value in both copies and at many loci.
 */
final class MissingCodes {
    /** The greatest of the codes 0 to 3, which some programs write for the four bases. */
    private static final int LAST_BASE = 3;

    private static final int WIDEST_GAP = 100;

    /** How one number occurs. */
    static final class Code {
        final int number;
        final Place first;
        private long homozygotes;
        private long heterozygotes;
        private int lowestLocus;
        private int highestLocus;
        private boolean atThreeLoci;

        private Code(int number, Place first, int locus) {
            this.number = number;
            this.first = first;
            lowestLocus = locus;
            highestLocus = locus;
        }

        private void add(int locus, boolean heterozygous) {
            heterozygotes += heterozygous ? 1 : 0;
            homozygotes += heterozygous ? 0 : 1;
            atThreeLoci |= lowestLocus < highestLocus && locus != lowestLocus && locus != highestLocus;
            lowestLocus = Math.min(lowestLocus, locus);
            highestLocus = Math.max(highestLocus, locus);
        }
    }

    private final NavigableMap<Integer, Code> codes = new TreeMap<>();
    private long genotypes;
    private long heterozygotes;
    private boolean hasNegativeOrNa;

    /** Counts an individual, given two alleles for each locus, of which the negative ones are missing. */
    void add(Place place, int[] alleles) {
        for (int locus = 0; locus < alleles.length / 2; locus++) {
            int one = alleles[2 * locus];
            int other = alleles[2 * locus + 1];
            hasNegativeOrNa |= one < 0 || other < 0;
            genotypes++;
            heterozygotes += one != other ? 1 : 0;
            count(place, locus, one, one != other);
            if (one != other) {
                count(place, locus, other, true);
            }
        }
    }

    /** Stacks and PLINK write 0 for a missing allele. No fragment has that length, and a true allele occurs in heterozygotes. */
    boolean zeroIsMissing() {
        Code zero = codes.get(0);
        Integer least = codes.higherKey(0);
        return zero != null
                && least != null
                && (least >= Fragments.SHORTEST || (!hasNegativeOrNa && zero.heterozygotes == 0 && heterozygotes > 0));
    }

    /** Returns a number that could be an allele as well as a missing one. */
    Optional<Code> doubtful() {
        return codes.values().stream()
                .filter(code -> code.number == 0 ? zeroIsDoubtful(code) : isDoubtful(code))
                .max(Comparator.comparingLong(code -> code.homozygotes));
    }

    /** Tells whether {@code number} is 9, 99, 999 or the like, and far above the next allele {@code below} it. */
    static boolean isOutlyingNines(int number, int below) {
        return String.valueOf(number).matches("9+") && below > 0 && number - below > Math.min(below, WIDEST_GAP);
    }

    /** Some programs count alleles from 0. */
    private boolean zeroIsDoubtful(Code zero) {
        boolean allele =
                zero.heterozygotes > 0 && (codes.lastKey() <= LAST_BASE || zero.heterozygotes > zero.homozygotes);
        return !zeroIsMissing() && !hasNegativeOrNa && !allele;
    }

    private boolean isDoubtful(Code code) {
        Integer below = codes.lowerKey(code.number);
        boolean least = below == null || below == 0;
        boolean greatest = code.number == codes.lastKey();
        boolean nines = String.valueOf(code.number).matches("9+");
        if (greatest && below != null && isOutlyingNines(code.number, below)) {
            return true;
        }
        double homozygosity = 1 - (double) heterozygotes / Math.max(1, genotypes - code.homozygotes);
        return !hasNegativeOrNa
                && !zeroIsMissing()
                && code.heterozygotes == 0
                && ((nines || least || greatest) ? code.lowestLocus < code.highestLocus : code.atThreeLoci)
                && Math.pow(homozygosity, (double) code.homozygotes) < (nines ? 0.5 : 0.01);
    }

    private void count(Place place, int locus, int number, boolean heterozygous) {
        if (number >= 0) {
            Code code = codes.computeIfAbsent(number, first -> new Code(number, place, locus));
            PanelLimits.check(place, codes.size(), PanelLimits.LOCI, "different numbers for alleles");
            code.add(locus, heterozygous);
        }
    }
}
