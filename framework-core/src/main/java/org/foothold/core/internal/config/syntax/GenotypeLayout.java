package org.foothold.core.internal.config.syntax;

import org.foothold.core.internal.data.genotypes.StatedLayout;

/** Declares the mapping that states the layout of a table of genotypes, wherever such a file is named. */
public final class GenotypeLayout {
    private static final int MOST_CODES = 100;
    private static final int MOST_COLUMNS_OR_LINES = 10_000_000;

    private static final Shape SHAPE = new FieldsShape(
            Field.optional(
                    StatedLayout.ALLELES,
                    ChoiceShape.of(StatedLayout.Alleles.values()),
                    "Where the two alleles of a genotype stand"),
            Field.optional(
                    StatedLayout.FIRST_COLUMN,
                    NumberShape.whole(1, StatedLayout.MOST_LEADING),
                    "The first column of the loci, counted from 1"),
            Field.optional(
                    StatedLayout.LAST_COLUMN,
                    NumberShape.whole(1, MOST_COLUMNS_OR_LINES),
                    "The last column of the loci"),
            Field.optional(
                    StatedLayout.NAME_COLUMN,
                    NumberShape.whole(0, MOST_COLUMNS_OR_LINES),
                    "The column with the individuals' names, or 0 for none"),
            Field.optional(
                    StatedLayout.POPULATION_COLUMN,
                    NumberShape.whole(0, MOST_COLUMNS_OR_LINES),
                    "The column with the populations, or 0 for none"),
            Field.optional(
                    StatedLayout.FIRST_LINE,
                    NumberShape.whole(1, MOST_COLUMNS_OR_LINES),
                    "The line of the first individual; nothing above it is read"),
            Field.optional(
                    StatedLayout.MISSING,
                    new ListShape(new TextShape(), MOST_CODES),
                    "What stands for a missing allele, besides NA and negative numbers"));

    private GenotypeLayout() {}

    /** Returns the field {@code key}, which states the layout of the file that {@code fileKey} names. */
    public static Field field(String key, String fileKey) {
        return Field.optional(key, SHAPE, "The layout of '" + fileKey + "', if it is a table like those of STRUCTURE");
    }
}
