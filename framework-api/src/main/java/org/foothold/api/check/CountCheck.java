package org.foothold.api.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;

/** The contract of {@link CountDistribution}. */
record CountCheck(CountDistribution distribution) {
    private static final double NEGLIGIBLE = 1e-300;
    private static final double MEAN_TOLERANCE = 1e-6;

    void run(ProblemCollector collector) {
        if (collector.test(
                        "Asked for probabilities",
                        () -> DeterminismCheck.requireSameAnswers(count -> distribution.probability((int) count)))
                && collector.test("Over all counts", () -> tabulate(distribution))) {
            collector.test("Asked for other means", () -> checkOtherMeans(collector));
        }
    }

    private void checkOtherMeans(ProblemCollector collector) {
        double own = tabulate(distribution).mean();
        if (own == 0) {
            return;
        }
        List<Double> refused = new ArrayList<>();
        List<Double> means = List.of(0.9 * own, 1.1 * own, own, own / 2, 2 * own, 2.0);
        Function<Double, String> setting = mean -> "After withMean(" + ContractViolation.rounded(mean) + ")";
        if (collector.testEach(means.stream(), setting, mean -> checkMean(mean, refused)) && refused.equals(means)) {
            throw new ContractViolation("withMean refuses every one, even its own mean of %s", own);
        }
    }

    private void checkMean(double mean, List<Double> refused) {
        CountDistribution changed;
        try {
            changed = distribution.withMean(mean);
        } catch (IllegalArgumentException outOfReach) {
            refused.add(mean);
            return;
        }
        double found = tabulate(changed).mean();
        if (Math.abs(found - mean) > MEAN_TOLERANCE * mean) {
            throw new ContractViolation(
                    "the mean is %s, which is not the one asked for",
                    Math.abs(found / mean - 1) < 1e-2 ? "" + found : found);
        }
    }

    private static CountTable tabulate(CountDistribution counts) {
        return ProbabilityMass.tabulate(counts::probability, NEGLIGIBLE, 0);
    }
}
