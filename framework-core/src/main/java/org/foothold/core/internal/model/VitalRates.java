package org.foothold.core.internal.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.foothold.api.CountTable;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;

/**
 * A life table with other broods or survival, and the growth that these give a large population.
 *
 * @param meanBrood in place of the life table's
 * @param survival in place of the life table's, by sex and age
 */
public record VitalRates(LifeTable table, double meanBrood, Survival survival) {
    private static final int PAIRING_ITERATIONS = 50;

    /** The mean chance of living from an age to the next. */
    public interface Survival {
        double of(Sex sex, int age);
    }

    /** A kind of year: its chance, and what it multiplies broods and survival by. */
    public record YearKind(double probability, double broodFactor, double survivalFactor) {}

    /** Returns the life table's own rates. */
    public static VitalRates of(LifeTable table) {
        return new VitalRates(table, CountTable.of(table.brood()).mean(), table::survival);
    }

    /**
     * Returns the rates that the mean size follows over several kinds of year. Each year's survival is capped at 1 before
     * it is averaged. A year's broods and the survival of its newborns act together, so the rate of age 0 holds both.
     */
    public static VitalRates of(LifeTable table, List<YearKind> years) {
        double total = years.stream().mapToDouble(YearKind::probability).sum();
        double[] females = new double[table.maxAge()];
        double[] males = new double[table.maxAge()];
        for (YearKind year : years) {
            for (int age = 0; age < table.maxAge(); age++) {
                double weight = year.probability() / total * (age == 0 ? year.broodFactor() : 1);
                females[age] += weight * capped(table, Sex.FEMALE, age, year.survivalFactor());
                males[age] += weight * capped(table, Sex.MALE, age, year.survivalFactor());
            }
        }
        return new VitalRates(table, of(table).meanBrood, (sex, age) -> (sex == Sex.FEMALE ? females : males)[age]);
    }

    /** Returns the mean of min(1, {@code factor} X), where the year's survival X has a beta distribution. */
    private static double capped(LifeTable table, Sex sex, int age, double factor) {
        double mean = table.survival(sex, age);
        double weight = mean * (1 - mean) / Math.pow(table.survivalSd(sex, age), 2) - 1;
        if (factor <= 1 || !(weight > 0 && weight < 1e6)) {
            return Math.min(1, mean * factor);
        }
        return factor * mean * Beta.regularizedBeta(1 / factor, mean * weight + 1, (1 - mean) * weight)
                + (1 - Beta.regularizedBeta(1 / factor, mean * weight, (1 - mean) * weight));
    }

    public VitalRates withBrood(double mean) {
        return new VitalRates(table, mean, survival);
    }

    /** Returns these rates in a population of which only {@code share} is left each year, whatever their age. */
    VitalRates thinned(double share) {
        return new VitalRates(table, meanBrood, (sex, age) -> Math.min(1, survival.of(sex, age) * share));
    }

    /** Returns l(x) λ^-x for each age x, where l(x) is the chance that a newborn of a sex reaches it. */
    double[] discountedSurvivorship(Sex sex, double growth) {
        double[] alive = new double[table.maxAge() + 1];
        alive[0] = 1;
        for (int age = 1; age < alive.length; age++) {
            alive[age] = alive[age - 1] * survival.of(sex, age - 1) / growth;
        }
        return alive;
    }

    /** Returns the adults of a sex, for each newborn of either sex, in the stable age distribution at this growth. */
    double adults(Sex sex, double growth) {
        double[] alive = discountedSurvivorship(sex, growth);
        return share(sex)
                * Arrays.stream(alive, table.firstBreeding(sex), table.lastBreeding(sex) + 1)
                        .sum();
    }

    double share(Sex sex) {
        return sex == Sex.FEMALE ? table.femaleShare() : 1 - table.femaleShare();
    }

    /** Returns the broods in a year, for each newborn, if pairs form anew each year. There may be too few males for all who try. */
    double broods(double growth) {
        double trying = table.breedingShare() * adults(Sex.FEMALE, growth);
        double males = adults(Sex.MALE, growth);
        return table.isMonogamous() || males == 0 ? Math.min(trying, males) : trying;
    }

    /** Tells whether, under monogamy, the stable population that grows by {@code growth} has fewer adult males than females. */
    public boolean lacksMales(double growth) {
        return table.isMonogamous() && adults(Sex.MALE, growth) < adults(Sex.FEMALE, growth);
    }

    /** Returns the share of those broods that is left where males wait for their lifelong mates, in a population that grows by {@code growth}. */
    public double shareOfYearlyBroods(double growth) {
        return table.hasLifelongPairs() && broods(growth) > 0 && lacksMales(growth)
                ? new LifelongPairs(this, growth).broods() / broods(growth)
                : 1;
    }

    /** Returns the mean brood with which the females' life table grows by a factor each year: Euler and Lotka's equation. */
    public double broodForGrowth(double growth) {
        return growth == 0 ? 0 : 1 / (table.breedingShare() * adults(Sex.FEMALE, growth));
    }

    /** Returns λ, the factor by which a large population in its stable age distribution grows each year. */
    public double growth() {
        double growth = growthWithYearlyPairs();
        // The share of broods hardly depends on the growth, so this settles in a few steps.
        for (int step = 0; step < PAIRING_ITERATIONS && growth > 0 && table.hasLifelongPairs(); step++) {
            double before = growth;
            growth = withBrood(meanBrood * shareOfYearlyBroods(growth)).growthWithYearlyPairs();
            if (Math.abs(growth - before) < 1e-9) {
                break;
            }
        }
        return growth;
    }

    /** Returns the same if pairs form anew each year. */
    public double growthWithYearlyPairs() {
        if (!(meanBrood * broods(1) > 0)) {
            return 0;
        }
        // The births that one newborn leads to fall as λ rises, so bisection on log λ cannot miss. It bears overflow
        // too.
        double low = -50;
        double high = 50;
        for (int step = 0; step < 60; step++) {
            double middle = (low + high) / 2;
            if (meanBrood * broods(Math.exp(middle)) <= 1) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Math.exp(high);
    }
}
