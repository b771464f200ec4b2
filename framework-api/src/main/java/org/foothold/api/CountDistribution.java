package org.foothold.api;

/** A distribution on 0, 1, 2, and so on: of the size of a family, or of the number of founders. */
@FunctionalInterface
public interface CountDistribution {
    /**
     * Returns the chance of exactly {@code count}. Over the counts from 0 to a million, the chances sum to 1, and no
     * 20,000 impossible counts in a row lie between possible ones.
     *
     * <p>Foothold asks once for each count and keeps the answers in a {@link CountTable}, so this need not be fast.
     *
     * @param count 0 or more
     */
    double probability(int count);

    /**
     * Returns the distribution of the same family that has another mean. Offspring models call this when the number of
     * families is fixed, so that their size must follow the population's growth.
     *
     * <p>The default is exponential tilting: p(k) is multiplied by θ<sup>k</sup> and normalised. Override it where you
     * know a closed form, or where the biology calls for another rule.
     *
     * @param mean above 0
     * @throws IllegalArgumentException if no distribution of the family has this mean
     */
    default CountDistribution withMean(double mean) {
        return Tilting.tilt(CountTable.of(this), mean);
    }
}
