package org.foothold.core.internal.data.genotypes;

import static org.foothold.core.internal.data.genotypes.StatedLayout.ALLELES;
import static org.foothold.core.internal.data.genotypes.StatedLayout.FIRST_COLUMN;
import static org.foothold.core.internal.data.genotypes.StatedLayout.LAST_COLUMN;
import static org.foothold.core.internal.data.genotypes.StatedLayout.NAME_COLUMN;
import static org.foothold.core.internal.data.genotypes.StatedLayout.POPULATION_COLUMN;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.genotypes.StatedLayout.Alleles;

/**
 * Chooses the layout of a STRUCTURE file among all that fit its rows and what the user has stated. If nothing settles
 * the choice, the file is refused with the lines that would.
 */
record StructureLayoutChoice(StructureTable table, StatedLayout stated) {
    private static final int MOST_OFFERED = 5;
    private static final int MOST_TRAILING = 6;
    private static final int COMMON_PLOIDY = 4;
    private static final int MOST_PLOIDY = 8;
    private static final String SEX = "(?i)[fmu?]|(fe)?male|unknown|NA";

    StructureLayout choose() {
        List<StructureLayout> fitting =
                fitting(stated.index(LAST_COLUMN, table.width - 1) + 1).toList();
        boolean told = stated.has(ALLELES) && stated.has(FIRST_COLUMN);
        StructureLayout layout = fitting.stream()
                .filter(each -> told || isEvident(each))
                .findFirst()
                .orElseThrow(() -> unsettled(fitting, told));
        if (!stated.has(FIRST_COLUMN)) {
            checkLoci(layout);
        }
        StructureLayout named = withCheckedNames(layout);
        if (takesTraitForPopulation(named)) {
            throw refusal(
                    "column 2 may hold populations, or describe the individuals",
                    Stream.of(withLikelyLabels(named), named));
        }
        return named;
    }

    /** Returns the layouts that nothing rules out, and whose loci stop before the column {@code end}. */
    private Stream<StructureLayout> fitting(int end) {
        return stated.alleles().stream()
                .flatMap(alleles -> IntStream.rangeClosed(
                                stated.index(FIRST_COLUMN, 0), stated.index(FIRST_COLUMN, StructureLayout.MOST_LEADING))
                        .filter(first -> first < end && end <= table.width && (end - first) % alleles.columns == 0)
                        .mapToObj(first -> withLabels(alleles, first, end)))
                .filter(this::fits);
    }

    /** The names come first and the populations second, unless the user or the header says otherwise. */
    private StructureLayout withLabels(Alleles alleles, int first, int end) {
        int usual = stated.index(NAME_COLUMN, 0) == 0 ? 1 : 0;
        int populations = stated.index(
                POPULATION_COLUMN,
                table.header.populationColumn(first, table.width).orElse(usual < first ? usual : -1));
        int names = populations != 0 ? Math.min(0, first - 1) : first > 1 ? first - 1 : -1;
        return new StructureLayout(alleles, first, end, stated.index(NAME_COLUMN, names), populations);
    }

    private boolean fits(StructureLayout layout) {
        boolean labelsAreNoLoci = IntStream.of(layout.nameColumn(), layout.populationColumn())
                .allMatch(column -> column < layout.first() || (column >= layout.end() && column < table.width));
        boolean twoRows = layout.alleles() == Alleles.TWO_ROWS;
        if (!labelsAreNoLoci
                || table.header.lociOf(layout, table.width).isEmpty()
                || (twoRows && table.rows() % 2 != 0)) {
            return false;
        }
        if (stated.has(ALLELES)) {
            return !twoRows || firstUnequalLabels(layout) == 0;
        }
        boolean oneColumn = layout.alleles() == Alleles.ONE_COLUMN;
        return table.locusColumns(layout).noneMatch(column -> column.isText() && !(oneColumn && column.hasSlash))
                && (twoRows ? table.columnsEqualInPairs() >= layout.first() : !namesSuggestTwoRows())
                && (!oneColumn || new StructureLoci(table, layout).holdWholeGenotypes());
    }

    /** Tells whether there are about two rows for each name, as there still are if a row was lost. */
    private boolean namesSuggestTwoRows() {
        return distinct(0) > 1
                && distinct(0) < table.rows()
                && Math.abs(2 * distinct(0) - table.rows()) <= 1 + table.rows() / 10;
    }

    /** Returns the first line with another name or population than its first row, or 0. Names may all differ, as a_1 and a_2 do. */
    private int firstUnequalLabels(StructureLayout layout) {
        return IntStream.of(layout.populationColumn(), layout.nameColumn())
                .filter(column -> column >= 0 && column < table.width)
                .filter(column -> column != layout.nameColumn() || distinct(column) < table.rows())
                .map(column -> table.columns.get(column).firstUnequalPair)
                .filter(line -> line > 0)
                .min()
                .orElse(0);
    }

    /** Tells whether the file leaves no reasonable doubt of {@code layout}, which fits it. */
    private boolean isEvident(StructureLayout layout) {
        StructureLoci loci = new StructureLoci(table, layout);
        boolean namedIndividuals = distinct(0) * layout.alleles().rows == table.rows();
        if (!stated.has(ALLELES) && loci.holdWholeGenotypes()) {
            return false;
        }
        if (!table.header.countsLoci(table.width)) {
            return namedIndividuals && (stated.has(FIRST_COLUMN) || loci.startIsEvident());
        }
        // Names in pairs, as in "A.1 A.2", speak for two columns.
        return (stated.has(FIRST_COLUMN) || (layout.first() > 0 && table.header.namesJust(layout)))
                && (layout.alleles() != Alleles.TWO_ROWS
                        || namedIndividuals
                        || stated.has(ALLELES)
                        || StructureHeader.halved(table.header.loci()).isEmpty());
    }

    private void checkLoci(StructureLayout layout) {
        StructureLoci loci = new StructureLoci(table, layout);
        if (loci.mayBeTetraploid()) {
            throw refusal("a locus may have four columns, but Foothold's individuals are diploid", Stream.of(layout));
        }
        StructureLayout trimmed = loci.trimmed();
        // Named loci are counted back from the last column, and so are shifted by any column after them.
        if (table.header.countsLoci(table.width) && table.header.described().isEmpty()) {
            boolean shifted = layout.first() > 2 && (trimmed.end() < layout.end() || loci.areShifted());
            trimmed = shifted ? layout.withLoci(2, layout.end() - layout.first() + 2) : layout;
        }
        if (!trimmed.equals(layout)) {
            int column = trimmed.first() > layout.first() ? layout.first() + 1 : layout.end();
            throw refusal(
                    "column " + column + " may hold a locus, or describe the individuals", Stream.of(trimmed, layout));
        }
    }

    /** Tells whether the second column is only assumed to hold populations, and has sexes or a measurement of each individual. */
    private boolean takesTraitForPopulation(StructureLayout layout) {
        if (layout.populationColumn() != 1
                || stated.has(POPULATION_COLUMN)
                || table.header.populationColumn(layout.first(), table.width).isPresent()) {
            return false;
        }
        StructureColumn second = table.columns.get(1);
        int individuals = table.rows() / layout.alleles().rows;
        boolean sexes = !table.isInBlocks(1) && table.labels(1).stream().allMatch(word -> word.matches(SEX));
        boolean measured = !second.hasText
                && second.leastAboveZero >= Fragments.SHORTEST
                && individuals >= StructureLoci.FEW
                && 2 * distinct(1) > individuals;
        return sexes || measured;
    }

    /** Returns {@code layout} with the column of populations that a refusal offers. */
    private StructureLayout withLikelyLabels(StructureLayout layout) {
        if (2 * distinct(0) < table.rows() && layout.nameColumn() == 0 && !stated.has(POPULATION_COLUMN)) {
            return layout.withLabels(-1, 0);
        }
        return takesTraitForPopulation(layout)
                ? layout.withLabels(layout.nameColumn(), layout.first() > 2 ? 2 : -1)
                : layout;
    }

    /** A name that stands in more rows than a diploid has is that of a polyploid, or of a population. */
    private StructureLayout withCheckedNames(StructureLayout layout) {
        int names = layout.nameColumn();
        int populations = layout.populationColumn();
        if (names < 0
                || distinct(names) == 1
                || (populations >= 0
                        && distinct(names) == distinct(populations)
                        && table.columns.get(names).changes == table.columns.get(populations).changes)) {
            return layout;
        }
        double rowsOfName = (double) table.rows() / distinct(names);
        boolean tooManyForPloidy = rowsOfName > Math.min(MOST_PLOIDY, Math.max(COMMON_PLOIDY, distinct(names)));
        boolean told = stated.has(NAME_COLUMN) || stated.has(POPULATION_COLUMN) || populations == 0;
        if (rowsOfName <= 1.5 * layout.alleles().rows || (tooManyForPloidy && told)) {
            return layout;
        }
        boolean inFours = layout.alleles() == Alleles.TWO_ROWS
                && table.rows() % COMMON_PLOIDY == 0
                && !table.columns.get(names).hasUnequalFour;
        if (tooManyForPloidy && populations < 0 && !inFours) {
            return layout.withLabels(-1, names);
        }
        throw refusal(
                "a name in column " + (names + 1) + " stands in about " + Math.round(rowsOfName)
                        + " rows. If the individuals are polyploid, Foothold cannot use the file. If they are diploid, the column holds no names",
                Stream.of(layout.withLabels(-1, names), layout.withLabels(-1, populations)));
    }

    /** Returns a refusal that offers the layouts nearest to the usual one, if any fit with or without the last columns. */
    private IllegalArgumentException unsettled(List<StructureLayout> fitting, boolean told) {
        boolean namedTwice = table.columnsEqualInPairs() > 0 && 2 * distinct(0) == table.rows();
        int usual = Math.max(2 * distinct(0) < table.rows() ? 1 : 2, namedTwice ? table.columnsEqualInPairs() : 0);
        Stream<StructureLayout> shorter = IntStream.rangeClosed(1, told || stated.has(LAST_COLUMN) ? 0 : MOST_TRAILING)
                .boxed()
                .flatMap(trailing -> fitting(table.width - trailing))
                .filter(layout ->
                        layout.first() > 1 && layout.loci() > 1 && !new StructureLoci(table, layout).mayContinue())
                .filter(layout -> table.header.loci().isEmpty()
                        || table.header.namesJust(layout)
                        || table.header.namesAll(table.width));
        Comparator<StructureLayout> nearest =
                Comparator.comparingInt(layout -> Math.abs(layout.first() - usual) + table.width - layout.end());
        List<StructureLayout> offers = Stream.concat(fitting.stream(), shorter)
                .filter(layout -> layout.first() > 0 || !namedTwice)
                .map(this::withLikelyLabels)
                .sorted(nearest.thenComparing(layout -> layout.alleles() != Alleles.ONE_COLUMN))
                .limit(MOST_OFFERED)
                .toList();
        return offers.isEmpty()
                ? misfit()
                : refusal("it is not clear which columns hold the alleles of each locus", offers.stream());
    }

    private IllegalArgumentException misfit() {
        if (stated.isEmpty()
                && (table.width < 2 || table.columns.get(table.width - 1).isText())) {
            return table.firstRow.refusal(
                    "this is not GENEPOP (which has a line 'Pop'), VCF (a line '#CHROM'), GenAlEx (a first row of counts) or STRUCTURE (rows of a name and whole numbers). For other columns after the loci, state the 'layout' beside 'file'");
        }
        int line = namesSuggestTwoRows() || stated.alleles().equals(List.of(Alleles.TWO_ROWS))
                ? firstUnequalLabels(withLabels(Alleles.TWO_ROWS, stated.index(FIRST_COLUMN, 2), table.width))
                : 0;
        int named = table.header.loci().size();
        String loci = "the " + named + " loci that are named above them";
        Place place = line > 0 ? new Place(table.firstRow.place().source(), line) : table.firstRow.place();
        String wanted = stated.isEmpty()
                ? (named > 0 ? loci : "any layout")
                : "the 'layout'" + (named > 0 ? " and " + loci : "");
        return place.refusal(
                "the " + table.rows() + " rows of " + table.width + " entries do not fit " + wanted
                        + ". Give each individual two rows with the same name and population, or one row with two columns for each locus, or state the right 'layout' beside 'file'. Polyploid and haploid genotypes cannot be read");
    }

    private IllegalArgumentException refusal(String finding, Stream<StructureLayout> layouts) {
        return StructureLayout.refusal(
                table.firstRow.place(),
                finding,
                layouts.map(layout -> layout.offer(layout.description(), table.width, stated, stated.missing())));
    }

    private int distinct(int column) {
        return table.labels(column).size();
    }
}
