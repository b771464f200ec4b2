package org.foothold.api;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The average rates of a life history. Immutable.
 *
 * <p>Foothold takes from it the sexes of newborns, the largest age, the capacity and the usual age of arrivals. It also
 * derives from it the brood that dynamics call for, and the generation time and effective size of the source.
 *
 * @since 0.2.0
 */
public final class LifeTable {
    /** No species needs more, and the tables of a life history grow with it. */
    private static final int OLDEST = 1000;

    private final int maxAge;
    private final CountDistribution brood;
    private final Schedule females;
    private final Schedule males;
    private final double breedingShare;
    private final double femaleShare;
    private final double capacity;
    private final boolean monogamous;
    private final boolean lifelongPairs;
    private final Map<Sex, List<Double>> survivalSd;

    private record Schedule(List<Double> survival, int firstBreeding, int lastBreeding) {}

    private LifeTable(Builder builder) {
        maxAge = builder.maxAge;
        brood = builder.brood;
        females = Objects.requireNonNull(builder.schedules.get(Sex.FEMALE));
        males = Objects.requireNonNull(builder.schedules.get(Sex.MALE));
        breedingShare = builder.breedingShare;
        femaleShare = builder.femaleShare;
        capacity = builder.capacity;
        monogamous = builder.monogamous;
        lifelongPairs = builder.lifelongPairs;
        survivalSd = Map.copyOf(builder.survivalSd);
    }

    /**
     * Starts a life table. The builder refuses impossible values with an {@link IllegalArgumentException}.
     *
     * @param maxAge the largest age in a census, from 1 to 1,000
     * @param brood the young of a breeding female in one year
     */
    public static Builder builder(int maxAge, CountDistribution brood) {
        return new Builder(maxAge, brood);
    }

    /** Returns the largest age in a census. */
    public int maxAge() {
        return maxAge;
    }

    /** Returns the distribution of the young of a breeding female in one year. */
    public CountDistribution brood() {
        return brood;
    }

    /** Returns the mean chance of living from an age, 0 or more, to the next. It is 0 from the largest age on. */
    public double survival(Sex sex, int age) {
        List<Double> rates = of(sex).survival;
        return age >= maxAge ? 0 : rates.get(Math.min(age, rates.size() - 1));
    }

    /**
     * Returns the standard deviation of a {@link #survival} rate between years. Foothold takes the rate to have a beta
     * distribution where it states the growth that the table implies.
     *
     * @since 0.3.0
     */
    public double survivalSd(Sex sex, int age) {
        List<Double> sds = survivalSd.getOrDefault(sex, List.of());
        return sds.isEmpty() || age >= maxAge ? 0 : sds.get(Math.min(age, sds.size() - 1));
    }

    /** Returns the age in a census from which a sex breeds in the year that follows. */
    public int firstBreeding(Sex sex) {
        return of(sex).firstBreeding;
    }

    /** Returns the last such age. */
    public int lastBreeding(Sex sex) {
        return of(sex).lastBreeding;
    }

    /** Tells whether an individual is of breeding age. */
    public boolean canBreed(Individual individual) {
        Schedule schedule = of(individual.sex());
        return individual.age() >= schedule.firstBreeding && individual.age() <= schedule.lastBreeding;
    }

    /** Returns the chance that a female of breeding age tries to breed in a year. */
    public double breedingShare() {
        return breedingShare;
    }

    /** Returns the chance that a newborn is female. */
    public double femaleShare() {
        return femaleShare;
    }

    /** Returns the size to which a larger population is thinned each year, on average. It may be infinite. */
    public double capacity() {
        return capacity;
    }

    /** Tells whether a male has at most one brood in a year. If not, each female picks among all of breeding age. */
    public boolean isMonogamous() {
        return monogamous;
    }

    /**
     * Tells whether a pair stays together for as long as both live and are of breeding age, also through the years in
     * which the female does not try to breed.
     *
     * @since 0.3.0
     */
    public boolean hasLifelongPairs() {
        return lifelongPairs;
    }

    private Schedule of(Sex sex) {
        return sex == Sex.FEMALE ? females : males;
    }

    /** Collects a life table. Both sexes need their {@link #rates}; all else has a default. */
    public static final class Builder {
        private final int maxAge;
        private final CountDistribution brood;
        private final Map<Sex, Schedule> schedules = new EnumMap<>(Sex.class);
        private double breedingShare = 1;
        private double femaleShare = 0.5;
        private double capacity = Double.POSITIVE_INFINITY;
        private boolean monogamous;
        private boolean lifelongPairs;
        private final Map<Sex, List<Double>> survivalSd = new EnumMap<>(Sex.class);

        private Builder(int maxAge, CountDistribution brood) {
            require(maxAge >= 1 && maxAge <= OLDEST, "the largest age must be from 1 to 1,000, but is " + maxAge);
            this.maxAge = maxAge;
            this.brood = brood;
        }

        /**
         * Sets the rates of one sex.
         *
         * @param survival the chance of living from age 0 to 1, from 1 to 2, and so on; the last repeats
         */
        public Builder rates(Sex sex, List<Double> survival, int firstBreeding, int lastBreeding) {
            String who = sex == Sex.FEMALE ? "females" : "males";
            require(
                    !survival.isEmpty() && survival.stream().allMatch(rate -> rate >= 0 && rate <= 1),
                    "the survival of " + who + " must be one or more chances from 0 to 1, but is " + survival);
            require(
                    firstBreeding >= 1 && firstBreeding <= lastBreeding && lastBreeding <= maxAge,
                    who + " breed from age " + firstBreeding + " to " + lastBreeding
                            + ", but these must be in order, and from 1 to the largest age (" + maxAge + ")");
            schedules.put(sex, new Schedule(List.copyOf(survival), firstBreeding, lastBreeding));
            return this;
        }

        /** Sets {@link LifeTable#breedingShare}. The default is 1. */
        public Builder breedingShare(double share) {
            require(share >= 0 && share <= 1, "the breeding share must be from 0 to 1, but is " + share);
            breedingShare = share;
            return this;
        }

        /** Sets {@link LifeTable#femaleShare}. The default is 0.5. */
        public Builder femaleShare(double share) {
            require(share > 0 && share < 1, "the share of females must lie between 0 and 1, but is " + share);
            femaleShare = share;
            return this;
        }

        /** Sets {@link LifeTable#capacity}. The default is none. */
        public Builder capacity(double size) {
            require(size > 0, "the capacity must be above 0, but is " + size);
            capacity = size;
            return this;
        }

        /** Sets {@link LifeTable#isMonogamous}. The default is false. */
        public Builder monogamous(boolean monogamous) {
            this.monogamous = monogamous;
            return this;
        }

        /**
         * Sets {@link LifeTable#hasLifelongPairs}. The default is false.
         *
         * @since 0.3.0
         */
        public Builder lifelongPairs(boolean lifelong) {
            lifelongPairs = lifelong;
            return this;
        }

        /**
         * Sets {@link LifeTable#survivalSd} of one sex, by age from 0; the last repeats. The default is 0.
         *
         * @since 0.3.0
         */
        public Builder survivalSd(Sex sex, List<Double> sd) {
            require(sd.stream().allMatch(each -> each >= 0), "standard deviations must be 0 or more, but are " + sd);
            survivalSd.put(sex, List.copyOf(sd));
            return this;
        }

        /** Returns the life table. */
        public LifeTable build() {
            require(schedules.size() == 2, "a life table needs the rates of both sexes");
            return new LifeTable(this);
        }

        private static void require(boolean holds, String rule) {
            if (!holds) {
                throw new IllegalArgumentException(rule);
            }
        }
    }
}
