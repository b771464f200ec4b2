package org.foothold.core.internal.data.genotypes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What one pass through a STRUCTURE file shows of each column, from which {@link StructureLayouts} tells their meaning. */
final class StructureSurvey {
    /** The facts about one column. */
    static final class Column {
        boolean hasText;
        boolean hasMissing;
        boolean hasZero;
        int leastAboveZero = Integer.MAX_VALUE;
        int greatest;

        /** How often a row differs from the one above it. */
        int changes;

        /** The first line that differs from the one above it, if rows are taken in twos; otherwise 0. */
        int firstSplitPair;

        /** How many pairs of rows differ, as the two rows of a heterozygote do. */
        int splitPairs;

        /** How many rows have the same allele here and in the next column, as a homozygote in one row has. */
        int matchesNext;

        /** Whether some row has a missing value here or in the next column, but not in both. */
        boolean missingUnlikeNext;

        /** Whether some number does not divide into two alleles, as 12, 102 and 120124 do. */
        boolean hasIndivisible;

        /** The least and the greatest number that divides into two equal alleles. The greatest is 0 if none does. */
        int leastDouble = Integer.MAX_VALUE;

        int greatestDouble;
    }

    private final List<Column> columns;
    private final StructureRows file;

    /** The different words of the columns that may hold names or populations. */
    private final Map<Integer, Set<String>> labels = new HashMap<>();

    private List<String> previous = List.of();
    private int rows;

    StructureSurvey(StructureRows file, StatedLayout stated) {
        this.file = file;
        IntStream.concat(
                        IntStream.rangeClosed(
                                0, stated.index(StatedLayout.FIRST_COLUMN).orElse(StructureLayout.MOST_LEADING)),
                        Stream.of(StatedLayout.NAME_COLUMN, StatedLayout.POPULATION_COLUMN)
                                .flatMapToInt(key -> stated.index(key).stream()))
                .filter(column -> column >= 0 && column < file.width())
                .forEach(column -> labels.put(column, new HashSet<>()));
        // A locus may take two columns, and an individual two rows.
        int fewestLoci = Math.max(0, file.width() - StructureLayout.MOST_LEADING) / 2;
        PanelLimits.check(file.first().place(), fewestLoci, 1);
        columns = Stream.generate(Column::new).limit(file.width()).toList();
        file.forEach((line, words) -> {
            PanelLimits.check(line.place(), fewestLoci, rows / 2 + 1);
            add(line.place().line(), words);
        });
    }

    List<Column> columns() {
        return columns;
    }

    /** Returns the columns of a layout's loci. */
    Stream<Column> columns(StructureLayout layout) {
        return columns.subList(layout.first(), layout.end()).stream();
    }

    /** Returns the number of different words in a column that is no locus. */
    int distinct(int column) {
        return labels.getOrDefault(column, Set.of()).size();
    }

    int rows() {
        return rows;
    }

    /** Tells whether each label stands in exactly two rows, one below the other. */
    boolean labelsComeInTwos() {
        return columnsAlikeInPairs() > 0 && 2 * distinct(0) == rows;
    }

    /** Tells whether there are about two rows for each label, as there still are if a row was lost. */
    boolean labelsSuggestTwoRows() {
        return distinct(0) > 1 && Math.abs(2 * distinct(0) - rows) <= 1 + rows / 10 && distinct(0) < rows;
    }

    /** Tells whether the equal words of a column all stand together. */
    boolean isInBlocks(int column) {
        return columns.get(column).changes == distinct(column) - 1;
    }

    /** Tells whether two columns have as many different words, and change as often. */
    boolean groupAlike(int one, int other) {
        return distinct(one) == distinct(other) && columns.get(one).changes == columns.get(other).changes;
    }

    /** Returns how many columns, from the first on, are the same in the rows 1 and 2, in 3 and 4, and so on. */
    int columnsAlikeInPairs() {
        return rows % 2 == 0
                ? (int) columns.stream()
                        .takeWhile(column -> column.firstSplitPair == 0)
                        .count()
                : 0;
    }

    private void add(int line, List<String> words) {
        int[] values = words.stream().mapToInt(file::allele).toArray();
        for (int i = 0; i < values.length; i++) {
            Column column = columns.get(i);
            int value = values[i];
            column.hasText |= value == StructureRows.TEXT;
            column.hasMissing |= value < 0 && value != StructureRows.TEXT;
            column.hasZero |= value == 0;
            column.leastAboveZero = value > 0 ? Math.min(column.leastAboveZero, value) : column.leastAboveZero;
            column.greatest = Math.max(column.greatest, value);
            // Among genotypes, 9 is a common code for a missing one.
            if (value > 0 && value != 9) {
                int base = value < 100 ? 10 : value < 10_000 ? 100 : 1000;
                column.hasIndivisible |= value < base || value % base == 0;
                if (value / base == value % base) {
                    column.leastDouble = Math.min(column.leastDouble, value);
                    column.greatestDouble = Math.max(column.greatestDouble, value);
                }
            }
            if (rows > 0 && !words.get(i).equals(previous.get(i))) {
                column.changes++;
                column.splitPairs += rows % 2;
                column.firstSplitPair = rows % 2 == 1 && column.firstSplitPair == 0 ? line : column.firstSplitPair;
            }
            if (i + 1 < values.length) {
                column.matchesNext += value > 0 && value == values[i + 1] ? 1 : 0;
                column.missingUnlikeNext |= (value <= 0) != (values[i + 1] <= 0);
            }
        }
        labels.forEach((column, seen) -> seen.add(words.get(column)));
        previous = words;
        rows++;
    }
}
