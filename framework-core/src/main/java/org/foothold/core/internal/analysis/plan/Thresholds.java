package org.foothold.core.internal.analysis.plan;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Numbers;

/** The least value that each of some columns must have. */
public record Thresholds(Map<String, Double> byColumn) {
    /** The columns for which a plan can have a goal. */
    public static final List<String> COLUMNS =
            List.of(Column.SUCCESS_PROBABILITY, Column.GENE_DIVERSITY, Column.ALLELE_RETENTION);

    /** Below this chance of success, its digits and the means of the few that succeed would only mislead. */
    private static final double HOPELESS = 1e-6;

    /** Returns the least chance of success that will do, which is 0 if any will. */
    double success() {
        return byColumn.getOrDefault(Column.SUCCESS_PROBABILITY, 0.0);
    }

    boolean hasAlleleRetention() {
        return byColumn.containsKey(Column.ALLELE_RETENTION);
    }

    /**
     * Returns by how much findings pass the goal that they meet least well. It is below 0 if they miss it.
     *
     * @param allowance standard errors that are added to each estimate first
     */
    double margin(Findings findings, double allowance) {
        return byColumn.entrySet().stream()
                .mapToDouble(goal -> findings.get(goal.getKey())
                        .filter(estimate -> findings.hasResult())
                        .map(estimate -> raised(estimate, allowance) - goal.getValue())
                        .orElse(Double.NEGATIVE_INFINITY))
                .min()
                .orElseThrow();
    }

    private static double raised(Estimate estimate, double allowance) {
        return estimate.value() + (estimate.standardError() > 0 ? allowance * estimate.standardError() : 0);
    }

    /** Returns what findings reach, in words that follow "with 20". */
    String describe(Findings findings) {
        if (!findings.hasResult()) {
            return ": " + findings.status();
        }
        if (findings.get(Column.SUCCESS_PROBABILITY).map(Estimate::value).orElse(1.0) < HOPELESS) {
            return ", almost no population succeeds. Check that it can grow, as with 'foothold validate'";
        }
        StringJoiner reached = new StringJoiner(" and ", ", ", "");
        for (String column : COLUMNS) {
            String name = column.replace('_', ' ');
            findings.get(column).ifPresent(found -> reached.add(name + " is " + Numbers.rounded(found.value(), 4)));
        }
        return reached.toString();
    }
}
