package org.foothold.core.internal.plan;

import org.foothold.core.internal.statistics.Findings;
import org.foothold.core.internal.statistics.Statistic;

/** The least chance of success and the least gene diversity that will do. 0 is no goal. */
public record Goals(double success, double geneDiversity) {
    /**
     * Tells whether findings meet the goals.
     *
     * @param allowance standard errors that are added to each estimate first
     */
    boolean areMet(Findings findings, double allowance) {
        return reaches(findings, Statistic.SUCCESS_PROBABILITY, success, allowance)
                && reaches(findings, Statistic.GENE_DIVERSITY, geneDiversity, allowance);
    }

    private static boolean reaches(Findings findings, Statistic statistic, double goal, double allowance) {
        return findings.get(statistic)
                .filter(estimate ->
                        estimate.value() + (estimate.standardError() > 0 ? allowance * estimate.standardError() : 0)
                                >= goal)
                .isPresent();
    }
}
