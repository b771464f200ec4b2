package org.foothold.core.internal.data.genotypes;

import com.google.common.math.IntMath;
import java.util.regex.Pattern;

/** A summary of the values in one column of a STRUCTURE file. */
final class StructureColumn {
    private static final Pattern WITH_SLASH = Pattern.compile("\\d++[/|:]\\d++");

    boolean hasText;
    boolean hasMissing;
    boolean hasZero;
    int leastAboveZero = Integer.MAX_VALUE;
    int greatest;

    /** How often a row differs from the one above it. */
    int changes;

    /** How many pairs of rows differ, as the two rows of a heterozygote do, and the line of the first or 0. */
    int unequalPairs;

    int firstUnequalPair;

    /** Whether the rows 1 to 4 differ, or 5 to 8, and so on. */
    boolean hasUnequalFour;

    /** How many rows have the same allele here and in the next column, as a homozygote in two columns has. */
    int matchesNext;

    /** Whether some row has a missing value here or in the next column, but not in both. */
    boolean halfMissing;

    /** Whether some value is a genotype such as 120/124, and whether some number is none such as 12 or 120124. */
    boolean hasSlash;

    boolean hasSingleAllele;

    /** The least and the greatest number that reads as a homozygote, as 11 does. The greatest is 0 if none does. */
    int leastHomozygote = Integer.MAX_VALUE;

    int greatestHomozygote;

    /** Counts {@code word}, whose {@link StructureTable#allele} is {@code value}. */
    void add(String word, int value) {
        hasText |= value == StructureTable.TEXT;
        hasSlash |= value == StructureTable.TEXT && WITH_SLASH.matcher(word).matches();
        hasMissing |= value < 0 && value != StructureTable.TEXT;
        hasZero |= value == 0;
        leastAboveZero = value > 0 ? Math.min(leastAboveZero, value) : leastAboveZero;
        greatest = Math.max(greatest, value);
        // Among genotypes, 9 is a common code for a missing one.
        if (value > 0 && value != 9) {
            int base = IntMath.pow(10, Math.min(3, (word.length() + 1) / 2));
            hasSingleAllele |= value < base || value % base == 0;
            if (value / base == value % base) {
                leastHomozygote = Math.min(leastHomozygote, value);
                greatestHomozygote = Math.max(greatestHomozygote, value);
            }
        }
    }

    /** Counts that {@code row}, which is counted from 0 and stands on {@code line}, differs from the one above it. */
    void addChange(int row, int line) {
        changes++;
        hasUnequalFour |= row % 4 != 0;
        if (row % 2 == 1 && unequalPairs++ == 0) {
            firstUnequalPair = line;
        }
    }

    boolean isText() {
        return hasText && greatest == 0;
    }
}
