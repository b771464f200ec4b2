package org.foothold.models.internal.offspring;

import org.foothold.api.CountTable;

/**
 * Family sizes with the mean that one population size calls for, written as the exponential tilt f(k) θ^k / Z of a distribution f whose
 * sums are tabulated. Given their total, the sizes do not depend on θ, so one table serves every population size.
 */
record TiltedFamily(CountTable table, FamilySplitter splitter, double logTheta, double logNormaliser) {
    private static final double NEGLIGIBLE = 1e-30;
    private static final double LOG_FAR_BELOW_NEGLIGIBLE = Math.log(1e-10 * NEGLIGIBLE);

    /** Shares the sums of the equilibrium where the table is a tilt of it, and has its own where not. */
    static TiltedFamily of(CountTable table, FamilySizes equilibrium) {
        CountTable base = equilibrium.table();
        FamilySums sums = equilibrium.splitter().sums();
        int first = likeliest(table, -1);
        int second = likeliest(table, first);
        double logTheta = (logRatio(table, base, second) - logRatio(table, base, first)) / (second - first);
        double logNormaliser = first * logTheta - logRatio(table, base, first);
        for (int k = 0; k <= Math.max(table.largest(), base.largest()); k++) {
            double logTilted = sums.logChanceOfSize(k) + k * logTheta - logNormaliser;
            double tilted = logTilted < LOG_FAR_BELOW_NEGLIGIBLE ? 0 : Math.exp(logTilted);
            if (!(Math.abs(tilted - table.probability(k)) <= 1e-9 * tilted + NEGLIGIBLE)) {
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

    /** Returns the logarithm of the chance that {@code families} families have the sum {@code total}. */
    double logChance(int families, int total) {
        return sums().logChance(families, total) + total * logTheta - families * logNormaliser;
    }
}
