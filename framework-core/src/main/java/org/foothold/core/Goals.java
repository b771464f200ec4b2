package org.foothold.core;

import java.util.Map;
import java.util.TreeMap;
import org.foothold.core.internal.analysis.plan.Thresholds;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Numbers;

/**
 * What a plan must reach, as in {@code Goals.none().success(0.9).geneDiversity(0.85)}. Immutable.
 *
 * @since 0.2.0
 */
public final class Goals {
    private final Map<String, Double> least;

    private Goals(Map<String, Double> least) {
        this.least = least;
    }

    /** Returns no goals, to which some are to be added. */
    public static Goals none() {
        return new Goals(Map.of());
    }

    /** Adds the least chance of success. */
    public Goals success(double chance) {
        return with(Column.SUCCESS_PROBABILITY, chance);
    }

    /** Adds the least gene diversity among the populations that succeed. */
    public Goals geneDiversity(double share) {
        return with(Column.GENE_DIVERSITY, share);
    }

    /** Adds the least chance that an allele with the experiment's {@code rare_allele_frequency} is kept. */
    public Goals alleleRetention(double chance) {
        return with(Column.ALLELE_RETENTION, chance);
    }

    private Goals with(String column, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new InputException("The goal for " + column + " must be from 0 to 1, such as 0.9, but is "
                    + Numbers.full(value) + ".");
        }
        Map<String, Double> more = new TreeMap<>(least);
        more.put(column, value);
        return new Goals(more);
    }

    Thresholds thresholds() {
        if (least.isEmpty()) {
            throw new InputException("A plan needs a goal, such as a chance of success of 0.9.");
        }
        return new Thresholds(least);
    }
}
