package org.foothold.core.internal.data.genotypes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
                + (populationColumn < 0 ? "no populations" : "populations in column " + (populationColumn + 1))
                + ", and " + loci() + (loci() == 1 ? " locus" : " loci") + " from column " + (first + 1) + " on";
    }

    /** Returns the line of an experiment file that states this layout, and keeps what else {@code stated} says. */
    String line(StructureRows rows, StatedLayout stated, Map<String, ?> more) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(StatedLayout.ALLELES, alleles.word);
        keys.put(StatedLayout.FIRST_COLUMN, first + 1);
        if (end < rows.width()) {
            keys.put(StatedLayout.LAST_COLUMN, end);
        }
        if (nameColumn != 0) {
            keys.put(StatedLayout.NAME_COLUMN, nameColumn + 1);
        }
        keys.put(StatedLayout.POPULATION_COLUMN, populationColumn + 1);
        keys.putAll(more);
        for (String key : List.of(StatedLayout.FIRST_LINE, StatedLayout.MISSING)) {
            JsonNode value = stated.keys().get(key);
            if (value != null) {
                keys.putIfAbsent(key, value);
            }
        }
        return keys.entrySet().stream()
                .map(key -> key.getKey() + ": " + key.getValue())
                .collect(Collectors.joining(", ", "layout: {", "}"));
    }
}
