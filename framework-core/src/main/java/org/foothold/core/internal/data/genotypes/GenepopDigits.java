package org.foothold.core.internal.data.genotypes;

import com.google.common.base.CharMatcher;
import java.util.List;
import java.util.stream.IntStream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Place;

/**
 * Works out how many digits an allele has at each locus of a GENEPOP file.
 *
 * <p>A genotype has 4 or 6 digits, and a haploid one 2 or 3. A spreadsheet drops the zeros in front, which makes 0912 into
 * 912 and 095102 into 95102. They are put back only if no genotype in the file starts with a zero, and the locus can be
 * read in no other way.
 */
final class GenepopDigits {
    /** What {@link #base} returns for a haploid locus. */
    static final int HAPLOID = 0;

    private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');
    private static final int MOST_DIGITS = 6;

    /** For each locus and number of digits, the first line with such a genotype, or 0. */
    private final int[] firstLines;

    private final String file;
    private boolean keepsZeros;
    private boolean restoresZeros;
    private boolean someHaveThreeDigitAlleles;
    private boolean someHaveFourDigits;
    private boolean someHaveThreeAndFour;
    private int firstDoubtfulFive;
    private int firstLikeThreeDigits;
    private boolean someUnlikeThreeDigits;

    GenepopDigits(String file, int loci) {
        this.file = file;
        firstLines = new int[loci * MOST_DIGITS];
    }

    static boolean isGenotype(String word) {
        return word.equals("NA") || (word.length() <= MOST_DIGITS && DIGIT.matchesAllOf(word));
    }

    /** Returns a genotype as a number, which is 0 if it is missing. */
    static int value(String genotype) {
        return genotype.equals("NA") ? 0 : Integer.parseInt(genotype);
    }

    void add(Place place, int locus, String genotype) {
        if (!isGenotype(genotype)) {
            throw place.refusal(
                    Names.quoted(genotype)
                            + " is no genotype. Write two alleles of 2 or 3 digits each, as in 0912 or 095102, and zeros if it is missing");
        }
        int digits = genotype.length();
        int value = value(genotype);
        keepsZeros |= digits > 1 && genotype.charAt(0) == '0';
        if (value > 0 && firstLine(locus, digits) == 0) {
            firstLines[locus * MOST_DIGITS + digits - 1] = place.line();
            someHaveThreeDigitAlleles |= digits > 4;
            someHaveFourDigits |= digits == 4;
            someHaveThreeAndFour |= firstLine(locus, 3) > 0 && firstLine(locus, 4) > 0;
        }
        // 10095 may be 010 with 095, or 100 with 95. Only a fragment's length rules the second out.
        if (digits == 5 && value / 1000 < Fragments.SHORTEST && firstDoubtfulFive == 0) {
            firstDoubtfulFive = place.line();
        }
        // 1001 may be 10 with 01, or 001 with 001.
        if (digits == 4 && value % 1001 == 0 && firstLikeThreeDigits == 0) {
            firstLikeThreeDigits = place.line();
        }
        someUnlikeThreeDigits |= digits == 4 && genotype.charAt(1) != '0';
    }

    /** Returns 100 or 1000, by which a genotype divides into its alleles, or {@link #HAPLOID}. */
    int base(int locus, String name) {
        List<Integer> widths = IntStream.rangeClosed(1, MOST_DIGITS)
                .filter(digits -> firstLine(locus, digits) > 0)
                .boxed()
                .toList();
        if (widths.isEmpty() || widths.equals(List.of(6))) {
            return 1000;
        }
        if (widths.equals(List.of(2)) || (widths.equals(List.of(3)) && (keepsZeros || othersShowNoLostZero()))) {
            return HAPLOID;
        }
        if (widths.equals(List.of(4)) || (widths.equals(List.of(3, 4)) && !keepsZeros)) {
            if (!keepsZeros && widths.size() == 1 && firstLikeThreeDigits > 0 && !someUnlikeThreeDigits) {
                throw refusal(firstLikeThreeDigits, "a genotype such as 1001 may have lost two zeros in front");
            }
            restoresZeros |= widths.size() > 1;
            return 100;
        }
        if (widths.get(0) == 5 && !keepsZeros) {
            if (firstDoubtfulFive > 0) {
                throw refusal(firstDoubtfulFive, "a genotype has 5 digits, which can be divided in two ways");
            }
            restoresZeros = true;
            return 1000;
        }
        int fewest = widths.get(0);
        int most = widths.get(widths.size() - 1);
        throw refusal(
                firstLine(locus, fewest),
                "the genotype at " + Names.quoted(name) + " has " + fewest + (fewest == 1 ? " digit" : " digits")
                        + (most == fewest ? "" : ", but that on line " + firstLine(locus, most) + " has " + most));
    }

    /** Tells whether any {@link #base} so far rests on zeros that were put back. */
    boolean restoresZeros() {
        return restoresZeros;
    }

    /** Tells whether the diploid loci rule out that 101 was 0101: their alleles have 3 digits, or none has lost a zero. */
    private boolean othersShowNoLostZero() {
        return someHaveThreeDigitAlleles || (someHaveFourDigits && !someHaveThreeAndFour);
    }

    private int firstLine(int locus, int digits) {
        return firstLines[locus * MOST_DIGITS + digits - 1];
    }

    private IllegalArgumentException refusal(int line, String finding) {
        return new Place(file, line)
                .refusal(
                        finding
                                + ". Give all genotypes of a locus 4 digits, or all 6. A spreadsheet keeps the zeros in front if the cells are formatted as text");
    }
}
