package org.foothold.core.internal.support;

/** The limits that hold in several places. That of a single key is in its declaration. docs/limits.md states them for users. */
public final class Limits {
    public static final int FILE_MEGABYTES = 1;
    public static final int CELLS = 100_000;
    public static final int LOCI = 100_000;

    /** For the horizon, the generation of a release, and sample_after. */
    public static final int SCHEDULE = 10_000;

    public static final int SOURCE_SIZE = 1_000_000_000;

    /** For the founders, a release and the target. */
    public static final int POPULATION_SIZE = 1_000_000;

    /** For the sample size times the loci, where these share a pedigree and so are all in memory at once. */
    public static final int SHARED_PEDIGREE = 1_000_000;

    /** For the sample size times the loci, in the formats that have a row for each individual. */
    public static final int EXPORTED_GENOTYPES = 10_000_000;

    /** For the target, where the chance of success is found exactly: by the exact method, exact conditioning or a fit. */
    public static final int EXACT_TARGET = 2000;

    public static final int ESTIMATED_KEYS = 10;
    public static final int RIVAL_MODELS = 100;
    public static final int FOUNDED_POPULATIONS = 100;
    public static final int COLUMNS = 10_000;
    public static final int SIMULATIONS = 200_000;
    public static final int PARAMETER_SETS = 10_000;

    private Limits() {}
}
