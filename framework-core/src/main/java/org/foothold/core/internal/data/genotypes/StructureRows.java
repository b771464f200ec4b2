package org.foothold.core.internal.data.genotypes;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;

/** Tells the rows of individuals in a STRUCTURE file from the comments, names of loci and map distances above them. */
final class StructureRows {
    /** What {@link #number} returns for a word that is no whole number. */
    static final int TEXT = Integer.MIN_VALUE;

    private final GenotypeText text;
    private final StructureHeader header;
    private final Line first;
    private final int width;
    private final Set<String> missing;

    private StructureRows(GenotypeText text, StructureHeader header, Line first, int width, StatedLayout stated) {
        this.text = text;
        this.header = header;
        this.first = first;
        this.width = width;
        missing = Set.copyOf(stated.missing());
    }

    /** Looks at the top of the file. A row of an individual has as many words as most lines there. */
    static StructureRows of(GenotypeText text, StatedLayout stated) {
        if (stated.index(StatedLayout.FIRST_LINE).isPresent()) {
            return from(stated.index(StatedLayout.FIRST_LINE).getAsInt() + 1, text, stated);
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
                && !isDistances(top.get(next))
                && !isFirstOfTwoRows(top.get(next), top.get(next + 1))
                && (widths.get(next) != width || StructureHeader.namesColumns(top.get(next)))) {
            header = StructureHeader.of(top.get(next++));
        }
        if (next + 1 < top.size() && isDistances(top.get(next))) {
            next++;
        }
        return new StructureRows(text, header, top.get(next), width, stated);
    }

    /** Starts at the line {@code number}, and reads nothing above it. */
    private static StructureRows from(int number, GenotypeText text, StatedLayout stated) {
        Line first = text.firstLine(line -> line.place().line() >= number)
                .orElseThrow(
                        () -> text.refusal("has no individual on line " + number + " or below. Correct 'first_line'"));
        return new StructureRows(
                text, StructureHeader.NONE, first, first.words().size(), stated);
    }

    /** Returns a word as a number, which is negative if it is missing, or else {@link #TEXT}. */
    static int number(String word) {
        Integer number = Ints.tryParse(word);
        return number != null ? number : word.equals("NA") ? GenotypeTable.MISSING : TEXT;
    }

    /** Returns a word as {@link #number} does, unless the user has stated that it means a missing allele. */
    int allele(String word) {
        int number = number(word);
        boolean stated = missing.contains(word) || (number == 0 && missing.contains("0"));
        return stated ? GenotypeTable.MISSING : number;
    }

    StructureHeader header() {
        return header;
    }

    /** Returns the first row of an individual. */
    Line first() {
        return first;
    }

    int width() {
        return width;
    }

    /** Passes on each row of an individual, with its words. */
    void forEach(BiConsumer<Line, List<String>> action) {
        text.forEachLine(line -> {
            if (line.place().line() >= first.place().line()) {
                List<String> words = line.words();
                if (words.size() != width) {
                    throw line.refusal(
                            "the row has " + words.size() + " entries, but most rows have " + width
                                    + ". In a STRUCTURE file, write -9 for a missing allele, and names without spaces. To skip lines at the top, give 'first_line' in the 'layout' beside 'file'. A GENEPOP file needs a line 'Pop', and a VCF a line '#CHROM'");
                }
                action.accept(line, words);
            }
        });
    }

    /** A line that starts like the next is an individual's, unless it may be the numbers of the loci. */
    private static boolean isFirstOfTwoRows(Line line, Line next) {
        List<String> words = line.words();
        return words.get(0).equals(next.words().get(0))
                && (number(words.get(0)) == TEXT || Set.copyOf(words).size() < words.size());
    }

    /** The first locus has no distance to another, which is written -1. */
    private static boolean isDistances(Line line) {
        return line.words().get(0).matches("-1(\\.0+)?");
    }
}
