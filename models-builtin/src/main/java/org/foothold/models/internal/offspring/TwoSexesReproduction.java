package org.foothold.models.internal.offspring;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.Mating;
import org.foothold.api.PairChances;
import org.jspecify.annotations.Nullable;

/** The law of {@link TwoSexes}: that of a fixed number of families, mixed over the number of females. */
final class TwoSexesReproduction implements ExactReproduction {
    /** Wide, because a row that is negligible at a block's peak need not be so at its other end. */
    private static final double NEGLIGIBLE_IN_BLOCK = 150;

    private final int parents;
    private final double femaleShare;
    private final TiltedFamily family;

    /** The logarithm of the chance of each number of females. Made on first use, since rejection never needs it. */
    private volatile double @Nullable [] logFemales;

    /** The latest block of sums. The totals are asked for in order, so one block serves many calls. */
    private volatile Block latest = new Block(-1);

    /** The chance of each total in a block, and the chance of a shared parent given that total. */
    private static final class Block {
        final int index;
        final double[] probability = new double[FamilySums.BLOCK];
        final double[] sameParent = new double[FamilySums.BLOCK];

        Block(int index) {
            this.index = index;
        }
    }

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
        return blockOf(children).probability[children % FamilySums.BLOCK]
                + (children == 0 ? Math.pow(femaleShare, parents) : 0);
    }

    @Override
    public int longestGap() {
        return FamilySizes.longestGap(family.table());
    }

    @Override
    public PairChances pairChances(int children) {
        return new PairChances(blockOf(children).sameParent[children % FamilySums.BLOCK], 0);
    }

    @Override
    public Generation drawGivenSize(int children, RandomGenerator random) {
        FamilySums.Row[] rows = family.sums().rows(parents - 1, children);
        double[] weights = new double[parents];
        weighFemales(females -> rows[females].logChance[children], FamilySums.NEGLIGIBLE, weights);
        double rest = random.nextDouble() * Arrays.stream(weights).sum();
        int females = 0;
        for (int f = 0; rest >= 0 && f < parents; f++) {
            rest -= weights[f];
            females = weights[f] > 0 ? f : females;
        }
        return withMothers(family.splitter().draw(females, children, random));
    }

    private Generation withMothers(int[] familySizes) {
        return Generation.ofFamilies(familySizes, Mating.polygynous(familySizes.length, parents - familySizes.length));
    }

    private Block blockOf(int children) {
        Block block = latest;
        if (block.index != children / FamilySums.BLOCK) {
            block = sumOverFemales(children / FamilySums.BLOCK);
            latest = block;
        }
        return block;
    }

    private Block sumOverFemales(int index) {
        Block block = new Block(index);
        int first = index * FamilySums.BLOCK;
        FamilySums.Row[] rows = family.sums().rows(parents - 1, first);
        double[] weights = new double[parents];
        double logUnit = weighFemales(females -> rows[females].logPeak[index], NEGLIGIBLE_IN_BLOCK, weights);
        for (int females = 0; females < parents; females++) {
            if (weights[females] == 0) {
                continue;
            }
            FamilySums.Row row = rows[females];
            double ofStrangers = TwoSexes.sameParent(0, parents - females);
            double ofSiblings = TwoSexes.sameParent(1, parents - females);
            for (int i = 0; i < FamilySums.BLOCK; i++) {
                double chance = weights[females] * row.relativeChance[first + i];
                block.probability[i] += chance;
                block.sameParent[i] +=
                        chance * (ofStrangers + (ofSiblings - ofStrangers) * row.siblingChance[first + i]);
            }
        }
        for (int i = 0; i < FamilySums.BLOCK; i++) {
            if (block.probability[i] > 0) {
                block.sameParent[i] /= block.probability[i];
                block.probability[i] =
                        Math.exp(Math.log(block.probability[i]) + logUnit + (first + i) * family.logTheta());
            }
        }
        return block;
    }

    /**
     * Weighs each number of females that leaves a male by its chance, and by that of some outcome given it.
     *
     * @param logChance of the outcome, before the families are tilted
     * @param negligible how far below the largest weight, as a logarithm, a weight counts as 0
     * @return the logarithm of the unit of the weights
     */
    private double weighFemales(IntToDoubleFunction logChance, double negligible, double[] weights) {
        double[] logChances = logFemales();
        double peak = Double.NEGATIVE_INFINITY;
        for (int females = 0; females < parents; females++) {
            weights[females] =
                    logChances[females] + logChance.applyAsDouble(females) - females * family.logNormaliser();
            if (weights[females] > peak) {
                peak = weights[females];
            }
        }
        for (int females = 0; females < parents; females++) {
            double term = weights[females] - peak;
            weights[females] = term > -negligible ? Math.exp(term) : 0;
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
