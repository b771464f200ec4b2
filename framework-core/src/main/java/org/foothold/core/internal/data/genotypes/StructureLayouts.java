package org.foothold.core.internal.data.genotypes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.genotypes.StatedLayout.Alleles;

/**
 * Chooses the layout of a STRUCTURE file among all that fit its rows and what the user has stated. If nothing settles
 * the choice, the file is refused with the lines that would.
 */
final class StructureLayouts {
    private static final int MOST_OFFERED = 4;
    private static final int COMMON_PLOIDY = 4;
    private static final int MOST_PLOIDY = 8;

    private final StructureRows rows;
    private final StructureSurvey survey;
    private final StructureColumns columns;
    private final StatedLayout stated;

    StructureLayouts(StructureRows rows, StructureSurvey survey, StatedLayout stated) {
        this.rows = rows;
        this.survey = survey;
        this.stated = stated;
        columns = new StructureColumns(survey);
    }

    StructureLayout choose() {
        List<StructureLayout> fitting = fitting();
        if (fitting.isEmpty()) {
            throw misfit();
        }
        if (stated.alleles().isPresent() && has(StatedLayout.FIRST_COLUMN)) {
            return withCheckedNames(fitting.get(0));
        }
        StructureLayout layout = fitting.stream()
                .filter(this::isEvident)
                .findFirst()
                .orElseThrow(
                        () -> doubt("it is not clear which columns hold the alleles of each locus", nearest(fitting)));
        if (!has(StatedLayout.FIRST_COLUMN)) {
            checkLoci(layout);
        }
        return withCheckedNames(layout);
    }

    /** Refuses a layout in which some loci look like something else. */
    private void checkLoci(StructureLayout layout) {
        if (columns.mayHaveFourColumnsForLocus(layout, rows.header().countsLoci(rows.width()))) {
            throw doubt("a locus may have four columns, but Foothold's individuals are diploid", List.of(layout));
        }
        StructureLayout narrower = columns.withoutUnlikelyLoci(layout);
        boolean named = rows.header().namesOnlyLoci(rows.width());
        // Named loci are counted back from the last column, and so are shifted by any column after them.
        if (named ? narrower.end() < layout.end() && layout.first() > 2 : !narrower.equals(layout)) {
            int column = !named && narrower.first() > layout.first() ? layout.first() + 1 : layout.end();
            throw doubt(
                    "column " + column + " may hold a locus, or describe the individuals",
                    List.of(named ? layout.withLoci(2, layout.end() - layout.first() + 2) : narrower, layout));
        }
    }

    /** Returns a refusal that offers {@code lines} for the experiment file, each by what it means. */
    static IllegalArgumentException doubt(Place place, String finding, Map<String, String> lines) {
        return new IllegalArgumentException(place + ": " + finding + ". State the layout beside 'file'.\n"
                + lines.entrySet().stream()
                        .map(line -> "For " + line.getKey() + ":\n  " + line.getValue() + "\n")
                        .collect(Collectors.joining())
                + "Then check the genotypes with 'foothold validate'.");
    }

    private IllegalArgumentException doubt(String finding, List<StructureLayout> layouts) {
        Map<String, String> lines = new LinkedHashMap<>();
        layouts.forEach(layout -> lines.putIfAbsent(
                (layout.alleles() == Alleles.ONE_COLUMN ? "both alleles in one column, " : "") + layout.description(),
                layout.line(rows, stated, Map.of())));
        return doubt(rows.first().place(), finding, lines);
    }

    /** Returns the layouts that nothing rules out. Of each kind, those with fewer columns before the loci come first. */
    private List<StructureLayout> fitting() {
        int end = stated.index(StatedLayout.LAST_COLUMN).orElse(rows.width() - 1) + 1;
        OptionalInt statedFirst = stated.index(StatedLayout.FIRST_COLUMN);
        List<StructureLayout> fitting = new ArrayList<>();
        for (Alleles alleles : stated.alleles().map(List::of).orElse(List.of(Alleles.values()))) {
            IntStream.rangeClosed(statedFirst.orElse(0), statedFirst.orElse(StructureLayout.MOST_LEADING))
                    .filter(first -> first < end && end <= rows.width() && (end - first) % alleles.columns == 0)
                    .mapToObj(first -> withLabels(alleles, first, end))
                    .filter(this::fits)
                    .forEach(fitting::add);
        }
        return fitting;
    }

    /** The names come first and the populations second, unless the user or the header says otherwise. */
    private StructureLayout withLabels(Alleles alleles, int first, int end) {
        OptionalInt names = stated.index(StatedLayout.NAME_COLUMN);
        int usual = names.orElse(0) == 0 ? 1 : 0;
        int populations = stated.index(StatedLayout.POPULATION_COLUMN)
                .orElse(rows.header().populationColumn(first, rows.width()).orElse(usual < first ? usual : -1));
        int usualNames = populations != 0 ? Math.min(0, first - 1) : first > 1 ? first - 1 : -1;
        return new StructureLayout(alleles, first, end, names.orElse(usualNames), populations);
    }

    private boolean fits(StructureLayout layout) {
        boolean labelsAreNoLoci = IntStream.of(layout.nameColumn(), layout.populationColumn())
                .allMatch(column -> column < layout.first() || (column >= layout.end() && column < rows.width()));
        if (!labelsAreNoLoci || rows.header().lociOf(layout, rows.width()).isEmpty()) {
            return false;
        }
        if (stated.alleles().isPresent()) {
            return layout.alleles() != Alleles.TWO_ROWS || (survey.rows() % 2 == 0 && splitPair(layout) == 0);
        }
        return survey.columns(layout).noneMatch(column -> column.hasText && column.greatest == 0)
                && switch (layout.alleles()) {
                    case TWO_ROWS -> survey.rows() % 2 == 0 && survey.columnsAlikeInPairs() >= layout.first();
                    case TWO_COLUMNS -> !survey.labelsSuggestTwoRows();
                    case ONE_COLUMN -> !survey.labelsSuggestTwoRows() && columns.holdWholeGenotypes(layout);
                };
    }

    /** Returns the first line with another name or population than its first row, or 0. Names may all differ, as a_1 and a_2 do. */
    private int splitPair(StructureLayout layout) {
        return IntStream.of(layout.populationColumn(), layout.nameColumn())
                .filter(column -> column >= 0 && column < rows.width())
                .filter(column -> column != layout.nameColumn() || survey.distinct(column) < survey.rows())
                .map(column -> survey.columns().get(column).firstSplitPair)
                .filter(line -> line > 0)
                .min()
                .orElse(0);
    }

    /** Tells whether the file leaves no reasonable doubt of a layout that fits it. */
    private boolean isEvident(StructureLayout layout) {
        if (stated.alleles().isEmpty() && columns.holdWholeGenotypes(layout)) {
            return false;
        }
        StructureHeader header = rows.header();
        boolean namedIndividuals = survey.distinct(0) * layout.alleles().rows == survey.rows();
        if (header.countsLoci(rows.width())) {
            boolean usesAllNames =
                    header.loci().size() == layout.loci() || header.loci().size() == layout.end() - layout.first();
            // Names in pairs, as in "A.1 A.2", speak for two columns.
            return (has(StatedLayout.FIRST_COLUMN) || (layout.first() > 0 && usesAllNames))
                    && (layout.alleles() != Alleles.TWO_ROWS
                            || namedIndividuals
                            || stated.alleles().isPresent()
                            || StructureHeader.halved(header.loci()).isEmpty());
        }
        return namedIndividuals
                && (has(StatedLayout.FIRST_COLUMN)
                        || columns.firstLocus(layout.alleles(), layout.end()).equals(OptionalInt.of(layout.first())));
    }

    /** Returns the few layouts that are nearest to the usual one. */
    private List<StructureLayout> nearest(List<StructureLayout> fitting) {
        boolean repeats = 2 * survey.distinct(0) < survey.rows();
        int usual = Math.max(repeats ? 1 : 2, survey.labelsComeInTwos() ? survey.columnsAlikeInPairs() : 0);
        return fitting.stream()
                .filter(layout -> layout.first() > 0 || !survey.labelsComeInTwos())
                .map(layout -> repeats
                                && layout.first() > 0
                                && layout.nameColumn() == 0
                                && !has(StatedLayout.POPULATION_COLUMN)
                        ? layout.withLabels(-1, 0)
                        : layout)
                .sorted(Comparator.comparingInt((StructureLayout layout) -> Math.abs(layout.first() - usual))
                        .thenComparing(layout -> layout.alleles() != Alleles.ONE_COLUMN))
                .limit(MOST_OFFERED)
                .toList();
    }

    /** A name that stands in more rows than a diploid has is that of a polyploid, or of a population. */
    private StructureLayout withCheckedNames(StructureLayout layout) {
        int names = layout.nameColumn();
        int populations = layout.populationColumn();
        if (names < 0 || survey.distinct(names) == 1 || (populations >= 0 && survey.groupAlike(names, populations))) {
            return layout;
        }
        double rowsOfName = (double) survey.rows() / survey.distinct(names);
        boolean tooManyForPloidy = rowsOfName > Math.min(MOST_PLOIDY, Math.max(COMMON_PLOIDY, survey.distinct(names)));
        boolean told = has(StatedLayout.NAME_COLUMN) || has(StatedLayout.POPULATION_COLUMN) || populations == 0;
        if (rowsOfName <= 1.5 * layout.alleles().rows || (tooManyForPloidy && told)) {
            return layout;
        }
        if (tooManyForPloidy && populations < 0) {
            return layout.withLabels(-1, names);
        }
        throw doubt(
                "a name in column " + (names + 1) + " stands in about " + Math.round(rowsOfName)
                        + " rows. If those are one polyploid individual, Foothold cannot use the file, since its individuals are diploid. Otherwise the column holds no names",
                List.of(layout.withLabels(-1, names), layout.withLabels(-1, populations)));
    }

    private IllegalArgumentException misfit() {
        StructureSurvey.Column last = survey.columns().get(rows.width() - 1);
        int named = rows.header().loci().size();
        if (stated.isEmpty() && (rows.width() < 2 || (last.hasText && last.greatest == 0))) {
            return rows.first()
                    .refusal(
                            "this is not GENEPOP (which has a line 'Pop'), VCF (a line '#CHROM'), GenAlEx (a first row of counts) or STRUCTURE (rows of a name and whole numbers). For other columns after the loci, or genotypes such as 120/124, state the 'layout' beside 'file'");
        }
        int split = survey.labelsSuggestTwoRows() || stated.alleles().equals(Optional.of(Alleles.TWO_ROWS))
                ? splitPair(withLabels(
                        Alleles.TWO_ROWS,
                        stated.index(StatedLayout.FIRST_COLUMN).orElse(2),
                        rows.width()))
                : 0;
        Place place = rows.first().place();
        return new IllegalArgumentException((split > 0 ? new Place(place.source(), split) : place) + ": the "
                + survey.rows() + " rows of " + rows.width() + " entries do not fit "
                + (stated.isEmpty() ? "" : "the 'layout'" + (named > 0 ? " and " : ""))
                + (named > 0
                        ? "the " + named + " loci that are named above them"
                        : stated.isEmpty() ? "any layout" : "")
                + ". Give each individual two rows with the same name and population, or one row with two columns for each locus,"
                + " or state " + (stated.isEmpty() ? "the" : "another")
                + " 'layout' beside 'file'. Polyploid and haploid genotypes cannot be read");
    }

    private boolean has(String key) {
        return stated.keys().has(key);
    }
}
