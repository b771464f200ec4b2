package org.foothold.models.internal.offspring;

import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;

/**
 * Family sizes with the mean that one population size calls for, written as f(k) θ^k / Z for a distribution f whose
 * sums are tabulated. Given their total, the sizes do not depend on θ, so one table serves every population size.
 */
record TiltedFamily(CountTable table, FamilySplitter splitter, double logTheta, double logNormaliser) {
    /** Shares the sums of the equilibrium where the retuned family is a tilt of it, and has its own where not. */
    static TiltedFamily of(CountDistribution family, double mean, double equilibriumMean) {
        CountTable table = FamilySizes.tabulate(family, mean);
        FamilySizes equilibrium = FamilySizes.atEquilibrium(family, equilibriumMean);
        CountTable base = equilibrium.table();
        int first = likeliest(table, -1);
        int second = likeliest(table, first);
        double logTheta = (logRatio(table, base, second) - logRatio(table, base, first)) / (second - first);
        double logNormaliser = first * logTheta - logRatio(table, base, first);
        for (int k = 0; k <= Math.max(table.largest(), base.largest()); k++) {
            double tilted = Math.exp(Math.log(base.probability(k)) + k * logTheta - logNormaliser);
            if (!(Math.abs(tilted - table.probability(k)) <= 1e-9 * tilted + 1e-30)) {
                return new TiltedFamily(table, new FamilySplitter(new FamilySums(table)), 0, 0);
            }
        }
        return new TiltedFamily(table, equilibrium.splitter(), logTheta, logNormaliser);
    }

    private static int likeliest(CountTable table, int except) {
        int best = table.largest() + 1;
        for (int k = 0; k <= table.largest(); k++) {
            if (k != except && table.probability(k) > table.probability(best)) {
                best = k;
            }
        }
        return best;
    }

    private static double logRatio(CountTable table, CountTable base, int count) {
        return Math.log(table.probability(count)) - Math.log(base.probability(count));
    }

    FamilySums sums() {
        return splitter.sums();
    }

    /** Returns the logarithm of the chance that so many families have this total. */
    double logChance(int families, int total) {
        return sums().rows(families, total)[families].logChance[total] + total * logTheta - families * logNormaliser;
    }
}
