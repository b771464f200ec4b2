package org.foothold.api;

/**
 * What one generation does to a pair of gene copies, looking back in time.
 *
 * @param sameParent α, the chance that two copies in different children come from one parent
 * @param selfing σ, the chance that a child's two parents are one individual
 */
public record PairChances(double sameParent, double selfing) {
    private static final double ROUNDING = 1e-9;

    /** Refuses values that are not chances. */
    public PairChances {
        if (!(sameParent >= 0 && sameParent <= 1 + ROUNDING && selfing >= 0 && selfing <= 1 + ROUNDING)) {
            throw new IllegalArgumentException("the chances of a shared parent (" + sameParent + ") and of selfing ("
                    + selfing + ") must lie between 0 and 1");
        }
    }
}
