package org.foothold.core.internal.support;

import java.util.List;

/**
 * A measured column of summary.csv. Its standard error follows it, under the same name with "_se".
 *
 * @param name in the tables
 * @param title on the report's axes and in its tables
 * @param meaning a sentence for the report
 * @param exact whether the exact method gives it too
 */
public record Column(String name, String title, String meaning, boolean exact) {
    // The columns that plans, comparisons and figures ask for by name.
    public static final String SUCCESS_PROBABILITY = "success_probability";
    public static final String SUCCESS_LOW = SUCCESS_PROBABILITY + "_low";
    public static final String SUCCESS_HIGH = SUCCESS_PROBABILITY + "_high";
    public static final String GENERATIONS = "generations";
    public static final String YEARS = "years";
    public static final String DIVERSITY = "diversity";
    public static final String DIVERSITY_CHANGE_PERCENT = "diversity_change_percent";
    public static final String GENE_DIVERSITY = "gene_diversity";
    public static final String FOUNDER_COPIES = "founder_copies";
    public static final String FINAL_SIZE = "final_size";
    public static final String MEDIAN_EXTINCTION_TIME = "median_extinction_time";
    public static final String ALLELE_RETENTION = "allele_retention";
    public static final String HETEROZYGOSITY = "heterozygosity";
    public static final String ALLELES = "alleles";
    public static final String SOURCE_HETEROZYGOSITY = "source_heterozygosity";
    public static final String SOURCE_ALLELES = "source_alleles";
    public static final String FST = "fst";

    /** Returns a column that only simulation gives. */
    public static Column simulated(String name, String title, String meaning) {
        return new Column(name, title, meaning, false);
    }

    /** Returns a column that both simulation and the exact method give. */
    public static Column byBothMethods(String name, String title, String meaning) {
        return new Column(name, title, meaning, true);
    }

    /** Returns a column's name, followed by that of its standard error. */
    public static List<String> withError(String name) {
        return List.of(name, name + "_se");
    }
}
