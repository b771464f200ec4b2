package org.foothold.models.internal.lifehistory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.foothold.api.Individual;
import org.foothold.api.LifeTable;
import org.foothold.api.Sex;
import org.jspecify.annotations.Nullable;

/**
 * Survival in good and bad years. Each rate has a beta distribution, and a year takes the same quantile of all of them.
 *
 * <p>A quantile of a beta distribution is slow to find. So years come in 4,096 equally likely classes, from the worst to
 * the best, and a rate takes its mean within the class. That keeps its mean exactly, and its variance to about 1e-4.
 */
final class YearlySurvival {
    private static final int CLASSES = 4096;

    /** By age. */
    private final List<BetaRate> females;

    private final List<BetaRate> males;

    /** Made on first use. Threads that race here make equal entries, and their final fields make that safe. */
    private final @Nullable Rates[] byClass;

    @SuppressWarnings("EnumOrdinal") // A comparison of sexes would be a branch that is often mispredicted.
    private static final class Rates implements ToDoubleFunction<Individual> {
        /** By the ordinal of the sex, and by age. */
        private final double[][] chances = new double[2][];

        Rates(double[] females, double[] males) {
            chances[Sex.FEMALE.ordinal()] = females;
            chances[Sex.MALE.ordinal()] = males;
        }

        @Override
        public double applyAsDouble(Individual individual) {
            return chances[individual.sex().ordinal()][individual.age()];
        }
    }

    YearlySurvival(LifeTable table) {
        females = rates(table, Sex.FEMALE);
        males = rates(table, Sex.MALE);
        boolean varies = Stream.concat(females.stream(), males.stream()).anyMatch(rate -> rate.sd() > 0);
        byClass = new Rates[varies ? CLASSES : 1];
    }

    private static List<BetaRate> rates(LifeTable table, Sex sex) {
        List<BetaRate> rates = new ArrayList<>();
        for (int age = 0; age <= table.maxAge(); age++) {
            double mean = table.survival(sex, age);
            double sd = table.survivalSd(sex, age);
            double largest = Math.sqrt(mean * (1 - mean));
            if (sd > 0 && sd >= largest) {
                throw new IllegalArgumentException(String.format(
                        Locale.ROOT,
                        "survival_sd is %s at age %d, but no beta distribution with the mean %s has that: it must be %s."
                                + " Is it in per cent, or a variance?",
                        sd,
                        age,
                        mean,
                        largest == 0 ? "0" : String.format(Locale.ROOT, "below %.4f", largest)));
            }
            rates.add(new BetaRate(mean, sd));
        }
        return rates;
    }

    /** Draws a year, and returns each individual's chance to survive it. */
    ToDoubleFunction<Individual> draw(RandomGenerator random) {
        int yearClass = byClass.length == 1 ? 0 : random.nextInt(CLASSES);
        Rates rates = byClass[yearClass];
        if (rates == null) {
            Map<BetaRate, Double> known = new HashMap<>();
            ToDoubleFunction<BetaRate> value = rate -> known.computeIfAbsent(
                    rate, key -> key.meanBetween((double) yearClass / CLASSES, (yearClass + 1.0) / CLASSES));
            rates = new Rates(
                    females.stream().mapToDouble(value).toArray(),
                    males.stream().mapToDouble(value).toArray());
            byClass[yearClass] = rates;
        }
        return rates;
    }
}
