package org.foothold.core.internal.model;

import java.util.Arrays;
import java.util.Optional;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;

/**
 * A large population of constant size that has a life table, with its generation time and effective size.
 *
 * <p>Rates rarely give a constant size by themselves. A population that would grow is held there as the simulation holds
 * it: by dynamics, which lower its broods, or else by a capacity, which thins all ages alike. One that would decline gets
 * larger broods.
 *
 * <p>Ne follows Hill (1972). A lineage passes through a birth once in a generation time T. Two lineages meet in one parent
 * in proportion to E[k(k - 1)], where k is the number of offspring that an individual ever brings to age 1. With B such
 * recruits in a year, of which B(s) have the sex s, that gives Ne = 4 T B² / Σ B(s) E[k(k - 1)]. Variation between years is
 * left out, and lifelong pairs count as yearly ones.
 */
public final class StationaryPopulation {
    private final VitalRates rates;
    private final LifeTable table;

    /** E[X(X - 1)] of the brood X. */
    private final double broodPairs;

    /**
     * The lifetime offspring of one sex.
     *
     * @param mean of the number that a recruit brings to age 1
     * @param generationTime the mean age of a parent, in years
     */
    public record Lifetime(double mean, double variance, double generationTime) {}

    private StationaryPopulation(VitalRates rates) {
        this.rates = rates;
        table = rates.table();
        CountTable brood = shaped(table.brood(), rates.meanBrood());
        double dispersion = (brood.variance() / brood.mean() + brood.mean() - 1) / brood.mean();
        broodPairs = Math.max(0, dispersion) * rates.meanBrood() * rates.meanBrood();
    }

    /**
     * Returns the population, or nothing if nobody in it can breed.
     *
     * @param byBroods whether dynamics hold its size
     */
    public static Optional<StationaryPopulation> of(LifeTable table, boolean byBroods) {
        VitalRates rates = VitalRates.of(table);
        double growth = rates.growth();
        if (growth == 0) {
            return Optional.empty();
        }
        return Optional.of(new StationaryPopulation(
                byBroods || growth < 1
                        ? rates.withBrood(1 / rates.broods(1))
                        : rates.thinned(1 / rates.growthWithYearlyPairs())));
    }

    /** Broods that cannot have the mean keep the shape that they have. */
    private static CountTable shaped(CountDistribution brood, double mean) {
        try {
            return CountTable.of(brood.withMean(mean));
        } catch (IllegalArgumentException outOfReach) {
            return CountTable.of(brood);
        }
    }

    public Lifetime lifetime(Sex sex) {
        double[] alive = rates.discountedSurvivorship(sex, 1);
        double recruited = recruits(Sex.FEMALE) + recruits(Sex.MALE);
        // For one adult in one year: its broods, and E[Y] and E[Y(Y - 1)] of the recruits Y that they give.
        double broods = rates.broods(1) / rates.adults(sex, 1);
        double yearly = broods * rates.meanBrood() * recruited;
        double yearlyPairs = broods * broodPairs * recruited * recruited
                + (sex == Sex.MALE && !table.isMonogamous() ? yearly * yearly : 0);
        double years = 0;
        double pairsOfYears = 0;
        double ages = 0;
        for (int age = table.firstBreeding(sex); age <= table.lastBreeding(sex); age++) {
            double reached = alive[age] / alive[1];
            years += reached;
            pairsOfYears += 2 * (age - table.firstBreeding(sex)) * reached;
            ages += age * reached;
        }
        double mean = years * yearly;
        return new Lifetime(
                mean, years * yearlyPairs + pairsOfYears * yearly * yearly + mean - mean * mean, ages / years);
    }

    /** Returns the mean age of the parents of a newborn, in years. */
    public double generationTime() {
        return (lifetime(Sex.FEMALE).generationTime() + lifetime(Sex.MALE).generationTime()) / 2;
    }

    /** Returns Ne / N, where N counts all who are at least 1 year old. */
    public double effectiveShare() {
        double recruits = 0;
        double size = 0;
        double pairs = 0;
        for (Sex sex : Sex.values()) {
            Lifetime lifetime = lifetime(sex);
            recruits += recruits(sex);
            size += rates.share(sex)
                    * Arrays.stream(rates.discountedSurvivorship(sex, 1))
                            .skip(1)
                            .sum();
            pairs += recruits(sex) * (lifetime.variance() + lifetime.mean() * (lifetime.mean() - 1));
        }
        return 4 * generationTime() * recruits * recruits / pairs / size;
    }

    /** Returns the chance that a newborn has this sex and reaches age 1. */
    private double recruits(Sex sex) {
        return rates.share(sex) * rates.discountedSurvivorship(sex, 1)[1];
    }
}
