package org.foothold.core.internal.data.genotypes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the key {@code layout} says of a table of genotypes in the manner of STRUCTURE. Columns are counted from 1, and 0
 * means that there is no such column. What is not stated must follow from the file.
 *
 * @param keys the mapping in its canonical form, or a missing node
 */
public record StatedLayout(JsonNode keys) {
    public static final String ALLELES = "alleles";
    public static final String FIRST_COLUMN = "first_column";
    public static final String LAST_COLUMN = "last_column";
    public static final String NAME_COLUMN = "name_column";
    public static final String POPULATION_COLUMN = "population_column";
    public static final String FIRST_LINE = "first_line";
    public static final String MISSING = "missing";

    /** The most columns that may stand before the loci. */
    public static final int MOST_LEADING = 1_000;

    /** Where the two alleles of a genotype stand. */
    public enum Alleles {
        TWO_ROWS("two-rows", 2, 1),
        TWO_COLUMNS("two-columns", 1, 2),
        ONE_COLUMN("one-column", 1, 1);

        final String word;
        final int rows;
        final int columns;

        Alleles(String word, int rows, int columns) {
            this.word = word;
            this.rows = rows;
            this.columns = columns;
        }
    }

    boolean isEmpty() {
        return keys.isEmpty();
    }

    boolean has(String key) {
        return keys.has(key);
    }

    /** Returns the stated arrangement of the alleles, or else all. */
    List<Alleles> alleles() {
        return Stream.of(Alleles.values())
                .filter(each ->
                        !has(ALLELES) || each.word.equals(keys.path(ALLELES).asText()))
                .toList();
    }

    /** Returns the index, from 0, of the column or line that {@code key} states, -1 for none, or {@code unstated}. */
    int index(String key, int unstated) {
        return has(key) ? keys.path(key).intValue() - 1 : unstated;
    }

    /** Returns the codes for a missing allele, besides those that always mean one. */
    List<String> missing() {
        return keys.path(MISSING).valueStream().map(JsonNode::asText).toList();
    }
}
