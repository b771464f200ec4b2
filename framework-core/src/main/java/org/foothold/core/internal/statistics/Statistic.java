package org.foothold.core.internal.statistics;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The measured columns of summary.csv, in their order. All but the first are conditional on success. */
public enum Statistic {
    SUCCESS_PROBABILITY,
    GENERATIONS,
    PAIRWISE_TIME,
    DIVERSITY,
    DIVERSITY_CHANGE_PERCENT,
    GENE_DIVERSITY,
    INBREEDING,
    FOUNDERS_GIVEN_SUCCESS,
    FOUNDER_COPIES,
    ALLELE_RETENTION,
    SEGREGATING_SITES,
    PAIRWISE_DIFFERENCES,
    TAJIMAS_D;

    @JsonValue
    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String errorColumn() {
        return column() + "_se";
    }
}
