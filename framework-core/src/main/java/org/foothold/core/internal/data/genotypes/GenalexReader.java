package org.foothold.core.internal.data.genotypes;

import com.google.common.base.CharMatcher;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.genotypes.GenotypeText.Line;

/**
 * Reads the codominant format of GenAlEx (Peakall and Smouse 2006). Its first row counts the loci, the individuals, the
 * populations and the individuals of each; the second has a title and the populations' names; and the third names the
 * columns. An individual has a name, a population and two columns for each locus. Later columns are not read.
 */
final class GenalexReader {
    private static final int FIRST_LOCUS = 2;
    private static final int FIRST_SIZE = 3;

    private final GenotypeText text;
    private final Line first;
    private final List<Integer> counts;
    private final char separator;
    private final List<String> titles;
    private final Line header;
    private final List<String> individuals = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final List<Integer> lines = new ArrayList<>();

    GenalexReader(GenotypeText text, List<Line> top) {
        this.text = text;
        first = top.get(0);
        counts = counts(first);
        separator = separator(first.text());
        header = header(top);
        titles = header.equals(top.get(1)) ? List.of() : cells(top.get(1));
    }

    /** Returns the lines of {@code top} from GenAlEx's row of counts on, if it has one. Titles may stand above that. */
    static Optional<List<Line>> heading(List<Line> top) {
        int titles = (int)
                top.stream().takeWhile(line -> counts(line).size() < FIRST_SIZE).count();
        return Optional.of(top.subList(titles, top.size()))
                .filter(lines -> lines.size() >= 3 && startWithCounts(lines, titles > 0));
    }

    /** Tells whether {@code top} starts with counts above a row that names columns. They must add up if {@code titled}. */
    private static boolean startWithCounts(List<Line> top, boolean titled) {
        List<Integer> counts = counts(top.get(0));
        if (counts.contains(0) || counts.get(2) > counts.get(1)) {
            return false;
        }
        List<String> names = header(top).words();
        boolean addsUp = sizes(counts).stream().mapToLong(size -> size).sum() == counts.get(1);
        // Only the loci may have numbers for names.
        return (addsUp || !titled)
                && names.stream().limit(addsUp ? FIRST_LOCUS : names.size()).allMatch(StructureHeader::isText);
    }

    private static char separator(String row) {
        return row.contains("\t") ? '\t' : row.contains(",") ? ',' : row.contains(";") ? ';' : ' ';
    }

    private static List<Integer> counts(Line line) {
        return line.words().stream()
                .map(word -> Objects.requireNonNullElse(Ints.tryParse(word), -1))
                .takeWhile(count -> count >= 0)
                .toList();
    }

    /** The counts of any regions follow those of the populations. */
    private static List<Integer> sizes(List<Integer> counts) {
        return counts.stream().skip(FIRST_SIZE).limit(counts.get(2)).toList();
    }

    /** The row of titles may be empty. */
    private static Line header(List<Line> top) {
        int gap = top.get(1).number() - top.get(0).number();
        boolean untitled = gap == 2 && top.get(2).number() - top.get(1).number() == 1;
        return top.get(untitled ? 1 : 2);
    }

    Panel read() {
        PanelLimits.check(first.place(), counts.get(0), counts.get(1));
        List<String> loci = loci();
        PanelBuilder panel = new PanelBuilder(text, counts.get(1));
        List<PanelBuilder.Column> columns = loci.stream().map(panel::newColumn).toList();
        text.forEachLineFrom(header.number() + 1, line -> readIndividual(line, columns));
        if (individuals.size() < counts.get(1)) {
            throw first.refusal("GenAlEx's first row counts " + counts.get(1) + " individuals, but there are only "
                    + individuals.size() + ". Is the file cut short?");
        }
        columns.forEach(column -> column.finish(String::valueOf));
        panel.noteNines();
        return panel.build(individuals, this::populations);
    }

    /** Each locus is named above its first column. Its second has no name, or one that no other column could have. */
    private List<String> loci() {
        List<String> cells = cells(header);
        int end = FIRST_LOCUS + 2 * counts.get(0);
        List<String> names =
                IntStream.range(FIRST_LOCUS, end).mapToObj(i -> cell(cells, i)).toList();
        List<String> firsts = IntStream.range(0, counts.get(0))
                .mapToObj(i -> names.get(2 * i))
                .toList();
        long blanks = Collections.frequency(names, "");
        boolean allNamed = blanks == 0
                && (cell(cells, end).isEmpty() || StructureHeader.halved(names).isPresent());
        if (firsts.contains("") || (blanks != firsts.size() && !allNamed)) {
            throw header.refusal(
                    "GenAlEx's first row counts " + counts.get(0)
                            + " loci, but this row does not name as many, with two columns for each from column 3 on. Haploid, binary and polyploid data cannot be read");
        }
        if (blanks > 0 && !cell(cells, end).isEmpty() && cell(cells, end + 1).isEmpty()) {
            text.note("the columns from " + Names.quoted(cell(cells, end))
                    + " on were not read, since its first row counts " + counts.get(0) + " loci.");
        }
        return StructureHeader.halved(names).orElse(firsts);
    }

    private void readIndividual(Line line, List<PanelBuilder.Column> columns) {
        if (individuals.size() == counts.get(1)) {
            throw line.refusal("GenAlEx's first row counts " + counts.get(1)
                    + " individuals, and this row is one more. Correct the count, or remove the row");
        }
        List<String> cells = cells(line);
        int end = FIRST_LOCUS + 2 * columns.size();
        // A workbook keeps no blank cells at the end of a row.
        if (cells.size() < end && text.sheet().isEmpty()) {
            throw line.refusal("the row has " + cells.size() + " cells, but a name, a population and " + columns.size()
                    + " loci take " + end + ". In a GenAlEx file, write 0 for a missing allele");
        }
        for (int locus = 0; locus < columns.size(); locus++) {
            int one = allele(line, cell(cells, FIRST_LOCUS + 2 * locus));
            int other = allele(line, cell(cells, FIRST_LOCUS + 2 * locus + 1));
            columns.get(locus).set(line.place(), individuals.size(), one, other);
        }
        individuals.add(cell(cells, 0));
        labels.add(cell(cells, 1));
        lines.add(line.number());
    }

    private int allele(Line line, String cell) {
        if (cell.isEmpty()) {
            text.note("blank cells were read as missing alleles.");
        }
        int allele = cell.isEmpty() || cell.equals(".") ? 0 : StructureTable.number(cell);
        if (allele == StructureTable.TEXT) {
            throw line.refusal(Names.quoted(cell)
                    + " is no allele. In a GenAlEx file, write a whole number, and 0 if it is missing");
        }
        return allele > 0 ? allele : GenotypeTable.MISSING;
    }

    /** GenAlEx goes by the sizes in the first row, and other programs by the second column. So the two must agree. */
    private PopulationIndex populations() {
        List<Integer> sizes = sizes(counts);
        Multiset<String> named = LinkedHashMultiset.create(labels);
        List<Integer> namedSizes =
                named.entrySet().stream().map(Multiset.Entry::getCount).sorted().toList();
        boolean byColumn = !named.contains("")
                && (sizes.isEmpty()
                        ? namedSizes.size() == counts.get(2)
                        : namedSizes.equals(sizes.stream().sorted().toList()));
        if (!byColumn
                && (named.count("") < labels.size()
                        || sizes.stream().mapToLong(size -> size).sum() != labels.size())) {
            String found = named.elementSet().stream()
                    .limit(PopulationIndex.MOST_NAMED)
                    .map(label -> named.count(label) + " of " + Names.quoted(label) + " from line "
                            + lines.get(labels.indexOf(label)))
                    .collect(Collectors.joining(", "));
            throw first.refusal(
                    "the sizes of the populations in GenAlEx's first row are not those in its second column, which has "
                            + found + ". Correct one of the two, or give a 'population_table'");
        }
        List<String> chosen = byColumn ? labels : titleOfEach(sizes);
        PopulationLabels populations = new PopulationLabels(text.name(), text.notes());
        for (int i = 0; i < chosen.size(); i++) {
            populations.add(chosen.get(i), lines.get(i), List.of(i));
        }
        return populations.index();
    }

    /** Returns for each individual the title of its population, or else the population's number. */
    private List<String> titleOfEach(List<Integer> sizes) {
        List<String> each = new ArrayList<>();
        for (int i = 0; i < sizes.size(); i++) {
            String title = cell(titles, FIRST_SIZE + i);
            each.addAll(Collections.nCopies(sizes.get(i), title.isEmpty() ? String.valueOf(i + 1) : title));
        }
        return each;
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Unlike the words of a line, its cells may be empty or hold spaces, and within quotes the separator. */
    private List<String> cells(Line line) {
        List<String> cells = new ArrayList<>();
        String row = line.text();
        boolean quoted = false;
        for (int start = 0, i = 0; i <= row.length(); i++) {
            if (i == row.length() || (row.charAt(i) == separator && !quoted)) {
                cells.add(Names.trim(CharMatcher.is('"').removeFrom(row.substring(start, i))));
                PanelLimits.check(line.place(), cells.size(), PanelLimits.WORDS_IN_LINE, "entries in a line");
                start = i + 1;
            } else if (row.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        return cells;
    }
}
