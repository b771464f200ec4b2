package org.foothold.core.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;

/**
 * The lifelong pairs of a large population in its stable age distribution. A paired male has no brood in a year that his
 * mate skips, so where males are scarce there are fewer broods than if pairs formed anew.
 *
 * <p>Each year, min(b F, M) new pairs form at random among the F single females and M single males, with b the breeding
 * share. A pair that formed d years ago is left if both have survived within their breeding ages. Those who are not in
 * such a pair are single, which gives a fixed point for the singles of each age.
 */
final class LifelongPairs {
    private static final int MOST_ITERATIONS = 1000;

    private final double breedingShare;
    private final double growth;
    private final Adults females;
    private final Adults males;

    LifelongPairs(VitalRates rates, double growth) {
        this.growth = growth;
        breedingShare = rates.table().breedingShare();
        females = new Adults(rates, Sex.FEMALE);
        males = new Adults(rates, Sex.MALE);
    }

    /** Returns the broods in a year, for each newborn. */
    double broods() {
        double broods = 0;
        for (int step = 0; step < MOST_ITERATIONS; step++) {
            double before = broods;
            double formed = Math.min(breedingShare * females.singles(), males.singles());
            broods = formed + breedingShare * (males.all() - males.singles());
            if (Math.abs(broods - before) <= 1e-11 * broods) {
                break;
            }
            double[] maleSurvival = males.survivalOfNewMates();
            males.pair(formed, females.survivalOfNewMates());
            females.pair(formed, maleSurvival);
        }
        return broods;
    }

    /** One sex, by the years since its first age of breeding. */
    private final class Adults {
        /** For each newborn of either sex. */
        private final double[] numbers;

        /** The share of each age that is single before the year's pairs form. */
        private final double[] single;

        Adults(VitalRates rates, Sex sex) {
            LifeTable table = rates.table();
            numbers = Arrays.stream(
                            rates.discountedSurvivorship(sex, growth),
                            table.firstBreeding(sex),
                            table.lastBreeding(sex) + 1)
                    .map(alive -> rates.share(sex) * alive)
                    .takeWhile(number -> number > 1e-100)
                    .toArray();
            single = new double[numbers.length];
            Arrays.fill(single, 1);
        }

        double all() {
            return Arrays.stream(numbers).sum();
        }

        double singles() {
            return IntStream.range(0, numbers.length)
                    .mapToDouble(age -> numbers[age] * single[age])
                    .sum();
        }

        /** Returns, for each number of years, the chance that one who pairs now is still of breeding age then. */
        double[] survivalOfNewMates() {
            double singles = singles();
            double[] survival = new double[numbers.length];
            for (int years = 0; years < survival.length; years++) {
                for (int age = 0; age + years < numbers.length; age++) {
                    survival[years] += single[age] * numbers[age + years];
                }
                survival[years] *= Math.pow(growth, years) / singles;
            }
            return survival;
        }

        /** Finds the singles of each age anew, given the pairs that form in a year and how long the mates last. */
        void pair(double formed, double[] survivalOfMates) {
            double chance = formed / singles();
            for (int age = 1; age < single.length; age++) {
                single[age] = 1;
                for (int years = 1; years <= age && years < survivalOfMates.length; years++) {
                    single[age] -= single[age - years] * chance * survivalOfMates[years];
                }
            }
        }
    }
}
