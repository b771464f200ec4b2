package org.foothold.models.internal.offspring;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.Mating;
import org.foothold.api.PairChances;
import org.jspecify.annotations.Nullable;

/** The law of {@link TwoSexes}: that of a fixed number of families, mixed over the number of females. */
final class TwoSexesReproduction implements ExactReproduction {
    private final int parents;
    private final double femaleShare;
    private final TiltedFamily family;

    /** The logarithm of the chance of each number of females. Made on first use, since rejection never needs it. */
    private volatile double @Nullable [] logFemales;

    /** The latest sum. A total's probability and pair chances are asked for in turn, and need the same one. */
    private volatile Mixture latest = new Mixture(-1, 0, 0);

    private record Mixture(int children, double probability, double sameParent) {}

    TwoSexesReproduction(int parents, double femaleShare, TiltedFamily family) {
        this.parents = parents;
        this.femaleShare = femaleShare;
        this.family = family;
    }

    @Override
    public Generation draw(RandomGenerator random) {
        int females = 0;
        for (int i = 0; i < parents; i++) {
            females += random.nextDouble() < femaleShare ? 1 : 0;
        }
        return females == parents ? Generation.empty() : withMothers(FamilySizes.draw(family.table(), females, random));
    }

    @Override
    public double probability(int children) {
        return mixture(children).probability() + (children == 0 ? Math.pow(femaleShare, parents) : 0);
    }

    @Override
    public PairChances pairChances(int children) {
        return new PairChances(mixture(children).sameParent(), 0);
    }

    @Override
    public Generation drawGivenSize(int children, RandomGenerator random) {
        double[] weights = new double[parents];
        weighFemales(children, weights);
        double rest = random.nextDouble() * Arrays.stream(weights).sum();
        int females = 0;
        for (int f = 0; rest >= 0 && f < parents; f++) {
            rest -= weights[f];
            females = weights[f] > 0 ? f : females;
        }
        return withMothers(family.sums().draw(females, children, random));
    }

    private Generation withMothers(int[] familySizes) {
        return Generation.ofFamilies(familySizes, Mating.polygynous(familySizes.length, parents - familySizes.length));
    }

    private Mixture mixture(int children) {
        Mixture mixture = latest;
        if (mixture.children() != children) {
            double[] weights = new double[parents];
            double logUnit = weighFemales(children, weights);
            FamilySums.Row[] rows = family.sums().rows(parents - 1, children);
            double sum = 0;
            double sameParent = 0;
            for (int females = 0; females < parents; females++) {
                if (weights[females] > 0) {
                    sum += weights[females];
                    sameParent += weights[females]
                            * TwoSexes.sameParent(rows[females].siblingChance[children], parents - females);
                }
            }
            mixture = new Mixture(children, Math.exp(logUnit) * sum, sum == 0 ? 0 : sameParent / sum);
            latest = mixture;
        }
        return mixture;
    }

    /**
     * Fills in the joint chance of so many children and each number of females that leaves a male.
     *
     * @return the logarithm of the unit that the chances are in
     */
    private double weighFemales(int children, double[] weights) {
        double[] logChances = logFemales();
        FamilySums.Row[] rows = family.sums().rows(parents - 1, children);
        double peak = Double.NEGATIVE_INFINITY;
        for (int females = 0; females < parents; females++) {
            weights[females] = logChances[females] + family.logChance(rows, females, children);
            if (weights[females] > peak) {
                peak = weights[females];
            }
        }
        for (int females = 0; females < parents; females++) {
            double term = weights[females] - peak;
            weights[females] = term > -FamilySums.NEGLIGIBLE ? Math.exp(term) : 0;
        }
        return peak;
    }

    private double[] logFemales() {
        double[] logs = logFemales;
        if (logs == null) {
            logs = new double[parents];
            Arrays.setAll(logs, new BinomialDistribution(null, parents, femaleShare)::logProbability);
            logFemales = logs;
        }
        return logs;
    }
}
