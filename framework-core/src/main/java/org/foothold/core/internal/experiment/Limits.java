package org.foothold.core.internal.experiment;

/** The largest experiments that are accepted. docs/limits.md states them for users. */
public final class Limits {
    static final int FILE_MEGABYTES = 1;
    static final int CELLS = 100_000;
    static final int REPLICATES = 1_000_000_000;
    static final int SAMPLE_SIZE = 100_000;
    static final int LOCI = 100_000;
    static final int RELEASES = 1000;
    static final int CONDITIONS = 100;
    static final int AGE = 1000;
    static final double SURVIVAL_FACTOR = 10;
    static final int EXPORT_REPLICATES = 10_000;
    static final long ATTEMPTS = 1_000_000_000;

    /** With this, one generation in 40 is already over 50 times as good as the median one. */
    static final double ENVIRONMENT_SD = 2;

    /** For the horizon, the generation of a release, and sample_after. */
    static final int SCHEDULE = 10_000;

    public static final int SOURCE_SIZE = 1_000_000_000;

    /** For the founders, a release and the target. */
    public static final int POPULATION_SIZE = 1_000_000;

    /** For the sample size times the loci, where these share a pedigree and so are all in memory at once. */
    public static final int SHARED_PEDIGREE = 1_000_000;

    /** For the sample size times the loci, in the formats that have a row for each individual. */
    public static final int EXPORTED_GENOTYPES = 10_000_000;

    /** For the target, where a fit needs the chance of success. */
    public static final int TARGET_OF_FIT = 2000;

    static final int ESTIMATED_KEYS = 10;
    static final int RIVAL_MODELS = 100;
    static final int FOUNDED_POPULATIONS = 100;
    static final int COLUMNS = 10_000;
    static final int SIMULATIONS = 200_000;
    static final int PARAMETER_ROWS = 10_000;

    private Limits() {}
}
