package org.foothold.core.internal.engine.markov;

import java.util.Optional;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.Settings;

/**
 * The points at which a lognormal growth factor is integrated over, for one number of parents. It is the trapezoidal
 * rule in the factor's normal deviate z, whose error falls exponentially once the points are closer than the
 * integrand's features (Trefethen and Weideman 2014).
 *
 * <p>The law at an expected size E has the width sqrt(νE), so it changes over sqrt(ν / E) / sd in z: the larger E, the
 * closer the points must be. They lie at the whole values of u = az + 2 sqrt(E(z) / ν), less its value at z = 0.
 */
public final class GrowthFactorGrid {
    /** The variance-to-mean ratios ν between which the spacing follows the model's own. */
    private static final double NARROWEST_LAW = 0.05;

    private static final double WIDEST_LAW = 2;

    private final OneStepLaw step;
    private final int parents;
    private final Settings.Condition condition;
    private final EnvironmentState mean;
    private final double ratio;
    private final double sd;
    private final double a;

    /** The second term of u at z = 0. */
    private final double root;

    /**
     * Makes the grid of one kind of generation.
     *
     * @param mean that kind at its mean growth factor, with an expected size above 0
     * @param ratio see {@link #varianceToMean}
     */
    public GrowthFactorGrid(
            OneStepLaw step, int parents, Settings.Condition condition, EnvironmentState mean, double ratio) {
        this.step = step;
        this.parents = parents;
        this.condition = condition;
        this.mean = mean;
        this.ratio = ratio;
        sd = condition.sd();
        a = 1.25 + 2 * sd;
        root = 2 * Math.sqrt(expectedSize(0) / ratio);
    }

    /** Returns ν. A law that is too wide to be scanned is taken to be the narrowest, which is always safe. */
    public static double varianceToMean(OneStepLaw step, int parents, EnvironmentState mean) {
        if (mean.expectedSize() > LawScan.MOST_BIRTHS / 4.0) {
            return NARROWEST_LAW;
        }
        double[] moments = new double[2];
        new LawScan(step, parents, mean.law(), 1e-12, Integer.MAX_VALUE, (children, chance) -> {
                    moments[0] += chance * children;
                    moments[1] += chance * children * children;
                })
                .scan(mean.expectedSize());
        double ratio = moments[0] == 0 ? 1 : moments[1] / moments[0] - moments[0];
        return Math.max(NARROWEST_LAW, Math.min(WIDEST_LAW, ratio));
    }

    double expectedSize(double z) {
        return mean.expectedSize() * Math.exp(sd * (z - sd / 2));
    }

    /** Returns the number of the point that is nearest to a deviate. */
    int pointAt(double z) {
        return (int) Math.round(u(z));
    }

    /** Returns a point near the one that adds most to the chance of {@code children} births. */
    public int likeliestPoint(int children) {
        // The deviate that would explain the count in full, weighted by how much the count says beside the prior.
        double precision = sd * sd * children / ratio;
        return children == 0 ? 0 : pointAt(Math.log(children / expectedSize(0)) / sd * precision / (1 + precision));
    }

    /** Returns the state at a point, or nothing if the model refuses its far tail. */
    public Optional<EnvironmentState> state(int point) {
        double z = deviate(point);
        double logShare = mean.logWeight() - z * z / 2 - Math.log(Math.sqrt(2 * Math.PI) * slope(z));
        return step.reproduction(parents, condition, z)
                .map(reproduction ->
                        new EnvironmentState(logShare, expectedSize(z), step.exact(reproduction, parents)));
    }

    private double u(double z) {
        return a * z + root * Math.expm1(sd * z / 2);
    }

    private double slope(double z) {
        return a + root * sd / 2 * Math.exp(sd * z / 2);
    }

    /** Inverts u by Newton's method. As u is convex, that converges from any start above the root. */
    private double deviate(int point) {
        double z = point / slope(0);
        z = point > 0 ? Math.min(z, 2 * Math.log1p(point / root) / sd) : z;
        double move;
        do {
            move = (u(z) - point) / slope(z);
            z -= move;
        } while (move > 1e-12 * (1 + Math.abs(z)));
        return z;
    }
}
