package org.foothold.core.internal.model;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.foothold.core.internal.support.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The plain settings of one cell, bound from their canonical form. The declaration of each key says what it means.
 *
 * @param forPlan whether the cell is a step in the search of a plan, which needs no curves over time; it is no key
 */
public record Settings(
        Method method,
        int replicates,
        @Nullable Integer sourceSize,
        Endpoint endpoint,
        SampleSize sampleSize,
        int sourceSampleSize,
        int loci,
        Conditioning conditioning,
        long maxAttempts,
        Rescale rescale,
        List<Release> releases,
        Released released,
        double suitableSites,
        List<Condition> environment,
        @Nullable Double rareAlleleFrequency,
        @Nullable Double mutationRate,
        List<ExportFormat> export,
        int exportReplicates,
        boolean perReplicate,
        boolean forPlan) {

    /** How results are found. */
    public enum Method {
        SIMULATE,
        EXACT,
        BOTH;

        public boolean simulates() {
            return this != EXACT;
        }

        public boolean solves() {
            return this != SIMULATE;
        }
    }

    /** How simulated populations are made to succeed. */
    public enum Conditioning {
        AUTO,
        EXACT,
        REJECTION
    }

    /** Whether a Poisson model of effective sizes stands in for the offspring model. */
    public enum Rescale {
        NONE,
        EFFECTIVE_SIZE
    }

    /** A format of genetic data. */
    public enum ExportFormat {
        NEWICK,
        MS,
        VCF,
        TSKIT,
        GENEPOP,
        STRUCTURE;

        /** Tells whether it has a row of genotypes for each individual, and so is written only once all loci are drawn. */
        public boolean isByIndividual() {
            return this == GENEPOP || this == STRUCTURE;
        }
    }

    /** Individuals who arrive from the source in a generation or a year. The other values override {@link Released}. */
    public record Release(
            @Nullable Integer generation,
            @Nullable Integer year,
            int individuals,
            @Nullable Double survival,
            @Nullable Double femaleShare,
            @Nullable Integer age,
            @Nullable Boolean mated) {
        /** Returns the year or the generation, whichever the cell counts. */
        public int time() {
            return requireNonNullElse(year, requireNonNullElse(generation, 0));
        }

        /** Returns what holds for these individuals, given what holds for all. */
        public Released traits(Released usual) {
            return new Released(
                    requireNonNullElse(survival, usual.survival),
                    femaleShare == null ? usual.femaleShare : femaleShare,
                    age == null ? usual.age : age,
                    mated == null ? usual.mated : mated);
        }
    }

    /**
     * What holds for the founders and all later arrivals.
     *
     * @param femaleShare if missing, sexes fall by chance
     * @param age if missing, each sex's first age of breeding
     */
    public record Released(
            double survival,
            @Nullable Double femaleShare,
            @Nullable Integer age,
            @Nullable Boolean mated) {
        public boolean isMated() {
            return requireNonNullElse(mated, false);
        }

        /** However many such founders are, their population is not alive until others come. */
        public boolean areOfOneSex() {
            return femaleShare != null && (femaleShare == 0 || (femaleShare == 1 && !isMated()));
        }

        public boolean needsLifeHistory() {
            return femaleShare != null || age != null || isMated();
        }
    }

    /**
     * One kind of generation or year.
     *
     * @param growthFactor its mean
     * @param sd of the factor's logarithm, which is normal; 0 for a fixed factor
     */
    public record Condition(
            double probability,
            double growthFactor,
            double sd,
            @Nullable Double survivalFactor) {
        /** An environment that changes nothing. */
        public static final Condition NEUTRAL = new Condition(1, 1, 0, null);

        /** Returns the factor of every survival rate of a life history. */
        public double survivalTimes() {
            return requireNonNullElse(survivalFactor, 1.0);
        }
    }

    /** How many individuals are sampled, where the population has as many. */
    public record SampleSize(int most) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static SampleSize of(JsonNode value) {
            return new SampleSize(value.isNumber() ? value.intValue() : Integer.MAX_VALUE);
        }

        public boolean isAll() {
            return most == Integer.MAX_VALUE;
        }

        public int from(int populationSize) {
            return Math.min(most, populationSize);
        }
    }

    /** Returns settings for the same populations, without all that a plan does not look at, and with at most {@code attemptLimit} attempts. */
    public Settings forPlanning(long attemptLimit) {
        return forPlanning(Math.min(maxAttempts, attemptLimit), releases, released);
    }

    /** Returns the settings of a plan in which the founders come, and nobody else. */
    public Settings withFoundersAlone() {
        return forPlanning(maxAttempts, List.of(), released);
    }

    /** Returns the settings of a plan in which no founder survives its release, and all others fare as before. */
    public Settings withReleasesAlone() {
        List<Release> own = releases.stream()
                .map(release -> new Release(
                        release.generation,
                        release.year,
                        release.individuals,
                        release.traits(released).survival,
                        release.femaleShare,
                        release.age,
                        release.mated))
                .toList();
        return forPlanning(maxAttempts, own, new Released(0, released.femaleShare, released.age, released.mated));
    }

    private Settings forPlanning(long attemptLimit, List<Release> releases, Released released) {
        return new Settings(
                Method.SIMULATE,
                replicates,
                sourceSize,
                endpoint,
                sampleSize,
                0,
                loci,
                conditioning,
                attemptLimit,
                rescale,
                releases,
                released,
                suitableSites,
                environment,
                rareAlleleFrequency,
                null,
                List.of(),
                0,
                false,
                true);
    }

    public boolean hasSource() {
        return sourceSize != null;
    }

    /** Returns the most individuals that can be taken from the source at once. */
    public int available() {
        return Math.min(requireNonNullElse(sourceSize, Integer.MAX_VALUE), Limits.POPULATION_SIZE);
    }

    /** Returns how many individuals are released in a generation, the founders not counted. */
    public int releasedIn(int generation) {
        return releases.stream()
                .filter(release -> release.time() == generation)
                .mapToInt(Release::individuals)
                .sum();
    }

    /** Returns how many of those are expected to survive their release. */
    public double survivorsIn(int generation) {
        return releases.stream()
                .filter(release -> release.time() == generation)
                .mapToDouble(release ->
                        release.individuals() * release.traits(released).survival())
                .sum();
    }

    /** Returns how many replicates have their genetic data written. */
    public int exportedReplicates() {
        return export.isEmpty() || !method.simulates() ? 0 : Math.min(exportReplicates, replicates);
    }
}
