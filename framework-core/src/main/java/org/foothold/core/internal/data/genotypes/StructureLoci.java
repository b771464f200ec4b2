package org.foothold.core.internal.data.genotypes;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.foothold.core.internal.data.genotypes.StatedLayout.Alleles;

/** Judges from the values of a STRUCTURE file whether the columns that a layout takes for loci look like loci. */
record StructureLoci(StructureTable table, StructureLayout layout) {
    /** With fewer individuals or loci, a pattern may well be chance. */
    static final int FEW = 6;

    /** SNPs are written as 1 to 4, for the four bases. */
    private static final int GREATEST_SNP_ALLELE = 4;

    /** Tells whether the values show that the loci start at the layout's first column, and at no other. */
    boolean startIsEvident() {
        int first = layout.alleles() == Alleles.TWO_ROWS ? startInTwoRows() : startInTwoColumns();
        return layout.alleles() != Alleles.ONE_COLUMN && first == layout.first();
    }

    /** Tells whether the values are genotypes such as 120/124, or read as 11, 12 and 22 with homozygotes in most columns. */
    boolean holdWholeGenotypes() {
        List<StructureColumn> columns = table.locusColumns(layout).toList();
        List<StructureColumn> homozygous =
                columns.stream().filter(column -> column.greatestHomozygote > 0).toList();
        return columns.stream().allMatch(column -> column.hasSlash)
                || (columns.stream().noneMatch(column -> column.hasSingleAllele)
                        && 2 * homozygous.size() > columns.size()
                        && homozygous.stream()
                                .anyMatch(each -> each.greatestHomozygote != homozygous.get(0).leastHomozygote));
    }

    /**
     * Tells whether a locus may have four columns: those before the loci are enough for two more alleles of each and end
     * like a locus or, without a header, each odd locus shares its alleles with the next far more than an even one does.
     */
    boolean mayBeTetraploid() {
        if (layout.alleles() != Alleles.TWO_COLUMNS) {
            return false;
        }
        if (layout.first() > Math.max(2 * layout.loci(), 4)) {
            return column(layout.first() - 2).matchesNext > 0 && column(layout.first() - 2).changes > 1;
        }
        int[] matches = new int[4];
        IntStream.range(0, 2 * layout.loci()).forEach(i -> matches[i % 4] += column(layout.first() + i).matchesNext);
        // Neighbouring SNPs often share their alleles by chance.
        boolean snps = greatest(layout) <= GREATEST_SNP_ALLELE;
        return !table.header.countsLoci(table.width)
                && layout.loci() >= (snps ? 2 * FEW : FEW)
                && layout.loci() % 2 == 0
                && matches[1] >= FEW * FEW
                && 3 * matches[1] > 2 * matches[0]
                && (snps ? 10 : 2) * matches[3] < matches[1];
    }

    /** Tells whether the missing alleles pair up only if the loci start one column earlier. */
    boolean areShifted() {
        return layout.alleles() == Alleles.TWO_COLUMNS
                && countLoci(layout.first(), layout.end(), column -> column.halfMissing) > 1
                && countLoci(layout.first() - 1, layout.end() - 1, column -> column.halfMissing) == 0;
    }

    /** Tells whether the column after the layout's last looks like one more locus. */
    boolean mayContinue() {
        StructureColumn next = column(layout.end());
        return switch (layout.alleles()) {
            case TWO_ROWS -> next.unequalPairs > 0;
            case TWO_COLUMNS -> next.matchesNext > 0;
            case ONE_COLUMN -> next.hasSlash || (next.greatestHomozygote > 0 && !next.hasSingleAllele);
        };
    }

    /** Returns the layout without the loci at either end that look like a year, a coordinate or a measurement. */
    StructureLayout trimmed() {
        int step = layout.alleles().columns;
        int[] likely = IntStream.iterate(layout.first(), i -> i < layout.end(), i -> i + step)
                .filter(i -> !isUnlikeLocus(i))
                .toArray();
        if (likely.length == 0) {
            return layout;
        }
        StructureLayout trimmed = layout.withLoci(likely[0], likely[likely.length - 1] + step);
        // In a selfing species, the loci between them lack heterozygotes too.
        int heterozygotes = table.locusColumns(trimmed)
                .mapToInt(column -> column.unequalPairs)
                .sum();
        boolean mayBeSelfing =
                likely.length < trimmed.loci() || (step == 1 && 2 * heterozygotes < FEW * trimmed.loci());
        int longest = greatest(trimmed) < Fragments.SHORTEST ? Fragments.SHORTEST : Fragments.LONGEST;
        return !mayBeSelfing || (greatest(layout) > longest && greatest(trimmed) <= longest) ? trimmed : layout;
    }

    /** A locus in two rows shows a heterozygote if it varies, and the two columns of a locus share their range. */
    private boolean isUnlikeLocus(int index) {
        StructureColumn one = column(index);
        StructureColumn other = column(index + layout.alleles().columns - 1);
        int greatest = Math.max(one.greatest, other.greatest);
        boolean many = table.rows() >= FEW * layout.alleles().rows;
        if (layout.alleles() == Alleles.TWO_ROWS) {
            boolean snp = greatest <= GREATEST_SNP_ALLELE && column(table.width / 2).greatest < Fragments.SHORTEST;
            return one.unequalPairs == 0
                    && (greatest > Fragments.LONGEST || (many && !snp && one.leastAboveZero < greatest));
        }
        boolean apart = Math.max(one.leastAboveZero, other.leastAboveZero) > Math.min(one.greatest, other.greatest);
        return one.matchesNext == 0
                && (greatest > Fragments.LONGEST || (many && apart && greatest > GREATEST_SNP_ALLELE));
    }

    /** A column with a heterozygote is a locus, and so are all after it. Returns -1 if an earlier one could be either. */
    private int startInTwoRows() {
        int certain = Math.min(table.columnsEqualInPairs(), layout.end());
        boolean lengths = areFragmentLengths(Math.min(certain, layout.end() - 1));
        for (int i = 1; i < certain; i++) {
            if (!column(i).hasText && !(lengths ? isSmall(column(i)) : i == 1 && secondHoldsPopulations())) {
                return column(i).hasMissing || (lengths && i > 1) ? i : -1;
            }
        }
        return certain;
    }

    /** Returns -1 unless the alleles are fragment lengths, or follow just a name and a population. */
    private int startInTwoColumns() {
        int leading = 1;
        while (leading < table.width && (isSmall(column(leading)) || (leading == 1 && column(1).hasText))) {
            leading++;
        }
        if (areFragmentLengths(leading) && pairUp(leading)) {
            return leading;
        }
        boolean usual = pairUp(2)
                && (column(1).hasText || (table.isInBlocks(1) && !column(1).hasMissing))
                && column(2).greatest > 1
                && countLoci(2, layout.end(), column -> column.halfMissing) == 0;
        return usual ? 2 : -1;
    }

    /** Tells whether the columns from {@code first} on come in twos, most of which show a homozygote. */
    private boolean pairUp(int first) {
        int count = layout.end() - first;
        return count > 0
                && count % 2 == 0
                && 4 * countLoci(first, layout.end(), column -> column.matchesNext > 0) >= count;
    }

    /** Tells whether the second column has a number above all alleles, or is more like populations than any locus is. */
    private boolean secondHoldsPopulations() {
        StructureColumn second = column(1);
        List<StructureColumn> later = table.columns.subList(2, table.width);
        boolean hasLookalike = later.stream()
                .filter(column -> column.unequalPairs == 0 && !column.hasMissing)
                .anyMatch(column -> column.changes <= second.changes && (column.changes == 0) == (second.changes == 0));
        return !second.hasMissing
                && !later.isEmpty()
                && (later.stream().allMatch(column -> column.greatest < second.greatest)
                        || (table.isInBlocks(1) && !hasLookalike));
    }

    private boolean areFragmentLengths(int first) {
        return first < layout.end()
                && IntStream.range(first, layout.end()).allMatch(i -> column(i).leastAboveZero >= Fragments.SHORTEST);
    }

    /** Tells whether {@code column} has numbers too small for a fragment's length, or only zeros or text. */
    private static boolean isSmall(StructureColumn column) {
        return column.leastAboveZero < Fragments.SHORTEST
                || column.isText()
                || (column.hasZero && column.greatest == 0);
    }

    /** Counts the loci of two columns, from {@code first} up to {@code end}, whose first column passes {@code test}. */
    private long countLoci(int first, int end, Predicate<StructureColumn> test) {
        return IntStream.range(0, (end - first) / 2)
                .filter(locus -> test.test(column(first + 2 * locus)))
                .count();
    }

    private int greatest(StructureLayout loci) {
        return table.locusColumns(loci)
                .mapToInt(column -> column.greatest)
                .max()
                .orElse(0);
    }

    private StructureColumn column(int index) {
        return table.columns.get(index);
    }
}
