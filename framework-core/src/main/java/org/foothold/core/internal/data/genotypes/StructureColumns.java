package org.foothold.core.internal.data.genotypes;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.data.genotypes.StatedLayout.Alleles;
import org.foothold.core.internal.data.genotypes.StructureSurvey.Column;

/** What the values of a STRUCTURE file say about which columns are loci, where neither a header nor the user does. */
final class StructureColumns {
    /** With fewer individuals or loci, a pattern may well be chance. */
    private static final int FEW = 6;

    private static final int BASES = 4;

    private final StructureSurvey survey;
    private final List<Column> columns;

    StructureColumns(StructureSurvey survey) {
        this.survey = survey;
        columns = survey.columns();
    }

    /** Returns the first column of the loci that end before {@code end}, unless some column could be either. */
    OptionalInt firstLocus(Alleles alleles, int end) {
        return switch (alleles) {
            case TWO_ROWS -> firstOfTwoRows(end);
            case TWO_COLUMNS -> firstOfTwoColumns(end);
            case ONE_COLUMN -> OptionalInt.empty();
        };
    }

    /** Tells whether the values read as genotypes such as 11, 12 and 22: most columns then show a homozygote. */
    boolean holdWholeGenotypes(StructureLayout layout) {
        List<Column> homozygous = survey.columns(layout)
                .filter(column -> column.greatestDouble > 0)
                .toList();
        return survey.columns(layout).noneMatch(column -> column.hasIndivisible)
                && 2 * homozygous.size() > layout.end() - layout.first()
                && homozygous.stream().anyMatch(column -> column.greatestDouble != homozygous.get(0).leastDouble);
    }

    /**
     * Tells whether a locus may have four columns: those before the loci are enough for two more alleles of each and end
     * like a locus or, unless they are {@code named}, each odd locus shares its alleles with the next, and no even one does.
     */
    boolean mayHaveFourColumnsForLocus(StructureLayout layout, boolean named) {
        if (layout.alleles() != Alleles.TWO_COLUMNS) {
            return false;
        }
        if (layout.first() > Math.max(2 * layout.loci(), BASES)) {
            Column before = columns.get(layout.first() - 2);
            return before.matchesNext > 0 && before.changes > 1;
        }
        int[] matches = new int[4];
        for (int i = 0; i < 2 * layout.loci(); i++) {
            matches[i % 4] += columns.get(layout.first() + i).matchesNext;
        }
        return !named
                && layout.loci() >= FEW
                && matches[1] >= FEW * FEW
                && layout.loci() % 2 == 0
                && 3 * matches[1] > 2 * matches[0]
                && 10 * matches[3] < matches[1];
    }

    /** Takes from both ends the loci that look like a year, a coordinate or a measurement. */
    StructureLayout withoutUnlikelyLoci(StructureLayout layout) {
        int step = layout.alleles().columns;
        int first = layout.first();
        int end = layout.end();
        while (first < end && isUnlikeLocus(layout.alleles(), first)) {
            first += step;
        }
        while (first < end && isUnlikeLocus(layout.alleles(), end - step)) {
            end -= step;
        }
        StructureLayout narrower = layout.withLoci(first, end);
        // In a selfing species, the loci between them lack heterozygotes too.
        double heterozygotes = survey.columns(narrower)
                .mapToInt(column -> column.splitPairs)
                .average()
                .orElse(0);
        boolean alikeWithin = (layout.alleles() == Alleles.TWO_ROWS && heterozygotes < FEW / 2.0)
                || IntStream.range(0, narrower.loci())
                        .anyMatch(locus -> isUnlikeLocus(layout.alleles(), narrower.first() + step * locus));
        int longest = greatest(narrower) < Fragments.SHORTEST ? Fragments.SHORTEST : Fragments.LONGEST;
        boolean tooLong = greatest(layout) > longest && greatest(narrower) <= longest;
        return first < end && (tooLong || !alikeWithin) ? narrower : layout;
    }

    private int greatest(StructureLayout layout) {
        return survey.columns(layout).mapToInt(column -> column.greatest).max().orElse(0);
    }

    /** A locus of two rows shows a heterozygote if it varies, and the two columns of a locus share their range. */
    private boolean isUnlikeLocus(Alleles alleles, int index) {
        Column column = columns.get(index);
        boolean many = survey.rows() >= FEW * alleles.rows;
        if (alleles == Alleles.TWO_ROWS) {
            boolean amongSnps =
                    column.greatest <= BASES && columns.get(columns.size() / 2).greatest < Fragments.SHORTEST;
            return column.firstSplitPair == 0
                    && (column.greatest > Fragments.LONGEST
                            || (many && !amongSnps && column.leastAboveZero < column.greatest));
        }
        Column next = columns.get(index + 1);
        boolean apart = Math.max(column.leastAboveZero, next.leastAboveZero) > Math.min(column.greatest, next.greatest);
        return column.matchesNext == 0
                && (Math.max(column.greatest, next.greatest) > Fragments.LONGEST
                        || (many && apart && Math.max(column.greatest, next.greatest) > BASES));
    }

    /** A column in which the two rows of some individual differ is a locus, and so are all after it. */
    private OptionalInt firstOfTwoRows(int end) {
        int firstCertain = Math.min(survey.columnsAlikeInPairs(), end);
        boolean lengths = areFragmentLengths(Math.min(firstCertain, end - 1), end);
        for (int index = 1; index < firstCertain; index++) {
            Column column = columns.get(index);
            if (!column.hasText && !(lengths ? isSmall(column) : index == 1 && holdsPopulations(column))) {
                return column.hasMissing || (lengths && index > 1) ? OptionalInt.of(index) : OptionalInt.empty();
            }
        }
        return OptionalInt.of(firstCertain);
    }

    private OptionalInt firstOfTwoColumns(int end) {
        int leading = 1
                + (int) columns.stream()
                        .skip(1)
                        .takeWhile(column -> column.hasText || isSmall(column))
                        .count();
        if (areFragmentLengths(leading, end) && pairUp(leading, end)) {
            return OptionalInt.of(leading);
        }
        // With small numbers for alleles, only a name and a population can be told from them.
        return pairUp(2, end)
                        && (columns.get(1).hasText || (survey.isInBlocks(1) && !columns.get(1).hasMissing))
                        && columns.get(2).greatest > 1
                        && firstOfEachLocus(2, end).noneMatch(column -> column.missingUnlikeNext)
                ? OptionalInt.of(2)
                : OptionalInt.empty();
    }

    /** Tells whether the columns from {@code first} on come in twos, most of which show a homozygote. */
    private boolean pairUp(int first, int end) {
        long homozygous = firstOfEachLocus(first, end)
                .filter(column -> column.matchesNext > 0)
                .count();
        return first < end && (end - first) % 2 == 0 && 4 * homozygous >= end - first;
    }

    private Stream<Column> firstOfEachLocus(int first, int end) {
        return IntStream.range(0, (end - first) / 2).mapToObj(locus -> columns.get(first + 2 * locus));
    }

    /** Tells whether the second column has a number above all alleles, or is more like populations than any locus is. */
    private boolean holdsPopulations(Column second) {
        List<Column> later = columns.subList(2, columns.size());
        boolean hasLookalike = later.stream()
                .anyMatch(column -> column.firstSplitPair == 0
                        && !column.hasMissing
                        && column.changes <= second.changes
                        && (column.changes == 0) == (second.changes == 0));
        return !second.hasMissing
                && !later.isEmpty()
                && (later.stream().allMatch(column -> column.greatest < second.greatest)
                        || (survey.isInBlocks(1) && !hasLookalike));
    }

    private boolean areFragmentLengths(int first, int end) {
        return first < end
                && columns.subList(first, end).stream().allMatch(column -> column.leastAboveZero >= Fragments.SHORTEST);
    }

    private static boolean isSmall(Column column) {
        return column.leastAboveZero < Fragments.SHORTEST || (column.hasZero && column.greatest == 0);
    }
}
