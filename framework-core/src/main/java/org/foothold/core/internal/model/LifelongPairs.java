package org.foothold.core.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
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

    private final Adults females;
    private final Adults males;

    LifelongPairs(VitalRates rates, double growth) {

        breedingShare = rates.table().breedingShare();
        females = new Adults(rates, Sex.FEMALE, growth);
        males = new Adults(rates, Sex.MALE, growth);
    }

    /** Returns the broods in a year, for each newborn. */
    double broods() {
        double broods = 0;
        for (int step = 0; step < MOST_ITERATIONS; step++) {
            double before = broods;
            double formed = Math.min(breedingShare * females.singles(), males.singles());
            broods = formed + breedingShare * (males.all() - males.singles());
            if (!(Math.abs(broods - before) > 1e-11 * broods)) {
                break;
            }
            double[] maleSurvival = males.survivalOfNewMates(females.single.length);
            males.pair(formed, females.survivalOfNewMates(males.single.length));
            females.pair(formed, maleSurvival);
        }
        return broods;
    }

    /** One sex, by the years since its first age of breeding. */
    private static final class Adults {
        /** Ages, and durations of a pair, that are rarer than this are left out. */
        private static final double NEGLIGIBLE = 1e-14;

        /** The commonest age's number for each newborn of either sex. In a steep decline it can be infinite. */
        private final double commonest;

        /** The number of each age, over that of the commonest. */
        private final double[] numbers;

        private final double[] survival;

        /** The share of each age that is single before the year's pairs form. */
        private final double[] single;

        Adults(VitalRates rates, Sex sex, double growth) {
            int first = rates.table().firstBreeding(sex);
            double[] logs = new double[rates.table().lastBreeding(sex) + 1];
            for (int age = 1; age < logs.length; age++) {
                logs[age] = logs[age - 1] + Math.log(rates.survival().of(sex, age - 1) / growth);
            }
            double largest = Arrays.stream(logs).skip(first).max().orElseThrow();
            int end = logs.length;
            while (logs[end - 1] - largest < Math.log(NEGLIGIBLE)) {
                end--;
            }
            commonest = rates.share(sex) * Math.exp(largest);
            numbers = Arrays.stream(logs, first, end)
                    .map(log -> Math.exp(log - largest))
                    .toArray();
            survival = IntStream.range(first, end - 1)
                    .mapToDouble(age -> rates.survival().of(sex, age))
                    .toArray();
            single = new double[numbers.length];
            Arrays.fill(single, 1);
        }

        double all() {
            return commonest * Arrays.stream(numbers).sum();
        }

        double singles() {
            return commonest * Arrays.stream(singlesByAge()).sum();
        }

        private double[] singlesByAge() {
            return IntStream.range(0, numbers.length)
                    .mapToDouble(age -> numbers[age] * single[age])
                    .toArray();
        }

        /** Returns, for each number of years below {@code most}, the chance that one who pairs now is still of breeding age. */
        double[] survivalOfNewMates(int most) {
            double[] left = singlesByAge();
            double all = Arrays.stream(left).sum();
            double[] chances = new double[Math.min(most, left.length)];
            chances[0] = 1;
            int years = 1;
            for (; years < chances.length && chances[years - 1] > NEGLIGIBLE; years++) {
                for (int age = 0; age + years < left.length; age++) {
                    left[age] *= survival[age + years - 1];
                    chances[years] += left[age] / all;
                }
            }
            return Arrays.copyOf(chances, years);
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
