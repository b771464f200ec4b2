package org.foothold.core.internal.analysis.fit.likelihood;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether one kind of data varies more than a model can, by randomised quantile residuals (Dunn and Smyth 1996).
 * Under the model these are standard normal, so the sum of their squares is χ².
 */
final class Residuals {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
    private static final double LEVEL = 0.005;

    /** With very many data, an excess that is too small to matter would be significant. */
    private static final double NOTICEABLE = 1.15;

    /** An observation is named if it lies outside the band and has a chance below this. */
    private static final double ASTONISHING = 1e-9;

    private final String what;
    private final String remedy;
    private final RandomGenerator random;
    private long count;
    private long outside;
    private double squares;
    private double leastLogChance = Math.log(ASTONISHING);
    private @Nullable Place leastLikely;

    /** The data are called {@code what}, in the plural. */
    Residuals(String what, String remedy, RandomGenerator random) {
        this.what = what;
        this.remedy = remedy;
        this.random = random;
    }

    /** Adds observations of one value, given the chances of a smaller value and of no greater one. */
    void add(Place place, int copies, double below, double atMost, double logChance) {
        for (int copy = 0; copy < copies; copy++) {
            double share = Math.max(1e-9, Math.min(1 - 1e-9, below + random.nextDouble() * (atMost - below)));
            squares += Math.pow(NORMAL.inverseCumulativeProbability(share), 2);
            outside += Math.abs(share - 0.5) > 0.475 ? 1 : 0;
            count++;
        }
        if (logChance < leastLogChance && (atMost < 0.025 || below > 0.975)) {
            leastLogChance = logChance;
            leastLikely = place;
        }
    }

    Optional<String> warning() {
        boolean overdispersed = squares > NOTICEABLE * count
                && new ChiSquaredDistribution(null, count).cumulativeProbability(squares) > 1 - LEVEL;
        String worst = leastLikely == null
                ? ""
                : leastLikely + ", has a chance of about 1e" + Math.round(leastLogChance / Math.log(10)) + ".";
        if (overdispersed) {
            return Optional.of("The data vary more than the model can: " + Numbers.grouped(outside) + " of "
                    + Numbers.grouped(count)
                    + " " + what
                    + " lie outside its band of prediction, where 5% should. So its intervals are too narrow, and its"
                    + " chances of success are not to be trusted. " + remedy
                    + (worst.isEmpty() ? "" : " The least likely, " + worst));
        }
        return worst.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "One of the " + what + ", " + worst + " It may pull the estimates a long way, so check it.");
    }
}
