package org.foothold.core.internal.engine.markov;

import java.util.List;
import java.util.Optional;
import org.foothold.core.internal.model.CountBand;

/**
 * What the exact method knows of a cell.
 *
 * @param success the chance of success
 * @param givenSuccess empty if no population succeeds
 * @param timeAtSize the mean generations that a successful population spends at each size below the target, from 0;
 *     empty with a horizon
 * @param overTime for each time from 0; empty without a horizon
 */
public record ExactMeans(
        double success, Optional<GivenSuccess> givenSuccess, List<Double> timeAtSize, List<AtTime> overTime) {
    /**
     * The populations that are alive at one time. The means are over all their individuals, and NaN if there are none.
     *
     * @param alive the chance of being among them
     * @param sizes the distribution of their size, whose mean is {@code size}
     */
    public record AtTime(double alive, CountBand sizes, double size, double geneDiversity, double inbreeding) {
        static final AtTime EXTINCT = new AtTime(0, CountBand.NONE, Double.NaN, Double.NaN, Double.NaN);
    }

    /**
     * Means over the populations that succeed.
     *
     * @param founders their number, which varies only if it is drawn
     * @param size the size at the horizon; NaN without one
     * @param pairwiseTime the coalescence time of two sampled gene copies
     * @param diversity that time over the one in an equal sample from the source
     * @param geneDiversity the chance that two sampled copies descend from different founder copies
     * @param inbreeding the chance that an individual's two copies descend from the same one
     */
    public record GivenSuccess(
            double founders,
            double size,
            double pairwiseTime,
            double diversity,
            double geneDiversity,
            double inbreeding) {}
}
