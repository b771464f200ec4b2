package org.foothold.core.internal.data.genotypes;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;

/** The rows of individuals in a STRUCTURE file, below any comments, header and map distances, with a summary of each column. */
final class StructureTable {
    /** What {@link #number} returns for a word that is no whole number. */
    static final int TEXT = Integer.MIN_VALUE;

    final StructureHeader header;
    final Line firstRow;
    final int width;
    final List<StructureColumn> columns;

    private final GenotypeText text;
    private final Set<String> missing;

    /** The different words of each column that may hold names or populations. */
    private final SetMultimap<Integer, String> labels = HashMultimap.create();

    private List<String> previous = List.of();
    private int rows;

    private StructureTable(GenotypeText text, StatedLayout stated, StructureHeader header, Line firstRow, int width) {
        this.text = text;
        this.header = header;
        this.firstRow = firstRow;
        this.width = width;
        missing = Set.copyOf(stated.missing());
        // A locus may take two columns, and an individual two rows.
        int fewestLoci = Math.max(0, width - StructureLayout.MOST_LEADING) / 2;
        PanelLimits.check(firstRow.place(), fewestLoci, 1);
        columns = Stream.generate(StructureColumn::new).limit(width).toList();
        int leading = stated.index(StatedLayout.FIRST_COLUMN, StructureLayout.MOST_LEADING);
        int names = stated.index(StatedLayout.NAME_COLUMN, 0);
        int populations = stated.index(StatedLayout.POPULATION_COLUMN, 0);
        forEachRow((line, words) -> {
            PanelLimits.check(line.place(), fewestLoci, rows / 2 + 1);
            int[] values = words.stream().mapToInt(this::allele).toArray();
            for (int i = 0; i < width; i++) {
                StructureColumn column = columns.get(i);
                column.add(words.get(i), values[i]);
                if (rows > 0 && !words.get(i).equals(previous.get(i))) {
                    column.addChange(rows, line.number());
                }
                if (i + 1 < width) {
                    column.matchesNext += values[i] > 0 && values[i] == values[i + 1] ? 1 : 0;
                    column.halfMissing |= (values[i] <= 0) != (values[i + 1] <= 0);
                }
                if (i <= leading || i == names || i == populations) {
                    labels.put(i, words.get(i));
                }
            }
            previous = words;
            rows++;
        });
    }

    /** Unless {@code first_line} is stated, a row of an individual has as many words as most lines at the top. */
    static StructureTable read(GenotypeText text, StatedLayout stated) {
        if (stated.has(StatedLayout.FIRST_LINE)) {
            int number = stated.index(StatedLayout.FIRST_LINE, 0) + 1;
            Line first = text.firstLine(line -> line.number() >= number)
                    .orElseThrow(() ->
                            text.refusal("has no individual on line " + number + " or below. Correct 'first_line'"));
            int width = first.words().size();
            return new StructureTable(text, stated, StructureHeader.NONE, first, width);
        }
        List<Line> top = text.top();
        List<Integer> widths = top.stream().map(line -> line.words().size()).toList();
        int width = Collections.max(
                Lists.reverse(widths), Comparator.comparingInt(each -> Collections.frequency(widths, each)));
        int next = 0;
        while (widths.get(next) != width && top.get(next).text().matches("(?s)\"?#.*")) {
            next++;
        }
        StructureHeader header = StructureHeader.NONE;
        if (next + 1 < top.size()
                && !isMapDistances(top.get(next))
                && StructureHeader.isHeader(
                        top.get(next).words(), top.get(next + 1).words(), width)) {
            header = StructureHeader.of(top.get(next++).words());
        }
        if (next + 1 < top.size() && isMapDistances(top.get(next))) {
            next++;
        }
        return new StructureTable(text, stated, header, top.get(next), width);
    }

    /** Returns {@code word} as a number, which is negative if it is missing, or else {@link #TEXT}. */
    static int number(String word) {
        Integer number = Ints.tryParse(word);
        return number != null ? number : word.equals("NA") ? GenotypeTable.MISSING : TEXT;
    }

    /** Returns {@code word} as {@link #number} does, unless the user has stated that it means a missing allele. */
    int allele(String word) {
        int number = number(word);
        return missing.contains(word) || (number == 0 && missing.contains("0")) ? GenotypeTable.MISSING : number;
    }

    /** Passes each row of an individual to {@code action}, with its words. */
    void forEachRow(BiConsumer<Line, List<String>> action) {
        text.forEachLineFrom(firstRow.number(), line -> {
            List<String> words = line.words();
            if (words.size() != width) {
                throw line.refusal(
                        "the row has " + words.size() + " entries, but most rows have " + width
                                + ". In a STRUCTURE file, write -9 for a missing allele, and names without spaces. To skip lines at the top, give 'first_line' in the 'layout' beside 'file'. A GENEPOP file needs a line 'Pop', and a VCF a line '#CHROM'");
            }
            action.accept(line, words);
        });
    }

    int rows() {
        return rows;
    }

    Stream<StructureColumn> locusColumns(StructureLayout layout) {
        return columns.subList(layout.first(), layout.end()).stream();
    }

    /** Returns the different words in {@code column}, which must be no locus. */
    Set<String> labels(int column) {
        return labels.get(column);
    }

    /** Tells whether the equal words of {@code column} all stand together. */
    boolean isInBlocks(int column) {
        return columns.get(column).changes == labels(column).size() - 1;
    }

    /** Returns how many columns, from the first on, are the same in the rows 1 and 2, in 3 and 4, and so on. */
    int columnsEqualInPairs() {
        return (int) columns.stream()
                .takeWhile(column -> rows % 2 == 0 && column.unequalPairs == 0)
                .count();
    }

    /** The first locus has no distance to another, which is written -1. */
    private static boolean isMapDistances(Line line) {
        return line.words().get(0).matches("-1(\\.0+)?");
    }
}
