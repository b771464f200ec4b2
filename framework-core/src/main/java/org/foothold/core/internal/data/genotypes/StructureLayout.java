package org.foothold.core.internal.data.genotypes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.genotypes.StatedLayout.Alleles;

/**
 * One way to read a STRUCTURE file. Columns are counted from 0, and -1 means that there is no such column.
 *
 * @param first the first column of the loci
 * @param end the column after their last
 */
record StructureLayout(Alleles alleles, int first, int end, int nameColumn, int populationColumn) {
    /** The format has a label, a population, a flag, a location and a phenotype, and allows some more. */
    static final int MOST_LEADING = 12;

    int loci() {
        return (end - first) / alleles.columns;
    }

    StructureLayout withLoci(int newFirst, int newEnd) {
        return new StructureLayout(alleles, newFirst, newEnd, nameColumn, populationColumn);
    }

    StructureLayout withLabels(int names, int populations) {
        return new StructureLayout(alleles, first, end, names, populations);
    }

    String description() {
        return (alleles == Alleles.TWO_ROWS ? "two rows" : "one row") + " for each individual, "
                + (alleles == Alleles.ONE_COLUMN ? "both alleles in one column, " : "")
                + (populationColumn < 0 ? "no populations" : "populations in column " + (populationColumn + 1))
                + ", and " + loci() + (loci() == 1 ? " locus" : " loci") + " from column " + (first + 1) + " on";
    }

    /** Returns {@code meaning} and the line that states this layout with the codes {@code missing}, for rows of {@code width} words. */
    String offer(String meaning, int width, StatedLayout stated, List<String> missing) {
        String codes = missing.stream()
                .map(code -> code.matches("0|-?[1-9]\\d*") ? code : "'" + code.replace("'", "''") + "'")
                .collect(Collectors.joining(", "));
        JsonNode firstLine = stated.keys().get(StatedLayout.FIRST_LINE);
        return "For " + meaning + ":\n  layout: {alleles: " + alleles.word + ", first_column: " + (first + 1)
                + (end < width ? ", last_column: " + end : "")
                + (nameColumn != 0 ? ", name_column: " + (nameColumn + 1) : "")
                + ", population_column: " + (populationColumn + 1)
                + (firstLine != null ? ", first_line: " + firstLine : "")
                + (missing.isEmpty() ? "" : ", missing: " + (missing.size() == 1 ? codes : "[" + codes + "]")) + "}\n";
    }

    /** Returns a refusal that gives its {@code finding}, and then the {@code offers} that would settle it. */
    static IllegalArgumentException refusal(Place place, String finding, Stream<String> offers) {
        return place.refusal(finding + ". State the layout beside 'file'.\n"
                + offers.distinct().collect(Collectors.joining())
                + "Then check the genotypes with 'foothold validate'.");
    }
}
