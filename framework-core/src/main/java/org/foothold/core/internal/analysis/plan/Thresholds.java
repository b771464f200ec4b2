package org.foothold.core.internal.analysis.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
        if (findings.hasResult()
                && findings.get(Column.SUCCESS_PROBABILITY)
                        .filter(chance -> chance.value() < HOPELESS)
                        .isPresent()) {
            return ", almost no population succeeds. Check that it can grow, as with 'foothold validate'";
        }
        return findings.hasResult()
                ? COLUMNS.stream()
                        .flatMap(column -> findings
                                .get(column)
                                .map(estimate ->
                                        column.replace('_', ' ') + " is " + Numbers.rounded(estimate.value(), 4))
                                .stream())
                        .collect(Collectors.joining(" and ", ", ", ""))
                : ": " + findings.status();
    }
}
