package org.foothold.core.internal.output.report;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.foothold.core.internal.output.PlanRecord;
import org.foothold.core.internal.support.Column;

/** A column for which a plan can have a goal, with its wording. */
enum Goal {
    SUCCESS(Column.SUCCESS_PROBABILITY, "chance of success"),
    GENE_DIVERSITY(Column.GENE_DIVERSITY, "gene diversity"),
    ALLELE_RETENTION(Column.ALLELE_RETENTION, "chance of keeping the rare allele");

    private final String column;
    private final String words;

    Goal(String column, String words) {
        this.column = column;
        this.words = words;
    }

    /** Returns the goals that a plan has, each with its least value. */
    static Map<Goal, Double> of(PlanRecord plan) {
        Map<Goal, Double> goals = new EnumMap<>(Goal.class);
        for (Goal goal : values()) {
            Optional.ofNullable(plan.goals().get(goal.column)).ifPresent(least -> goals.put(goal, least));
        }
        return goals;
    }

    String column() {
        return column;
    }

    /** Returns its name for the middle of a sentence. */
    String words() {
        return words;
    }

    String title() {
        return Wording.capitalised(words);
    }
}
