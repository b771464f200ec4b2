package org.foothold.core.internal.output.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foothold.core.internal.output.PlanRecord;
import org.foothold.core.internal.support.Column;

/** A column for which a plan can have a goal, with its name for the middle of a sentence. */
record Goal(String column, String words) {
    static final List<Goal> ALL = List.of(
            new Goal(Column.SUCCESS_PROBABILITY, "chance of success"),
            new Goal(Column.GENE_DIVERSITY, "gene diversity"),
            new Goal(Column.ALLELE_RETENTION, "chance of keeping the rare allele"));

    /** Returns the goals that a plan has, each with its least value. */
    static Map<Goal, Double> of(PlanRecord plan) {
        Map<Goal, Double> goals = new LinkedHashMap<>();
        for (Goal goal : ALL) {
            Optional.ofNullable(plan.goals().get(goal.column)).ifPresent(least -> goals.put(goal, least));
        }
        return goals;
    }

    String title() {
        return Wording.capitalised(words);
    }
}
