package org.foothold.core.internal.engine.markov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.support.FailureKind;

/** How a cell's successful populations started, and how long they took. */
public final class SuccessfulStarts {
    /** Below this, the chances that make up a success come too near the end of a double's range. */
    private static final double SMALLEST_SUCCESS = 1e-250;

    private static final double MOST_GENERATIONS = 1e6;
    private static final String ASTRONOMICAL =
            "the time to the target is astronomical: more than the limit of a million generations on average. Is the target far above the capacity?";

    /** The generations over which the rows' missing tails are taken to add up, before the target is reached. */
    private static final int USUAL_GENERATIONS = 100;

    private final SizeChain chain;
    private final double success;
    private final double suitableSites;
    private final List<Start> starts = new ArrayList<>();
    private final double[] timeAtSize;

    /**
     * One way to start.
     *
     * @param founders the census number
     * @param size the size of generation 0
     * @param share its share among successful populations
     */
    public record Start(double founders, int size, double share) {}

    /** Returns the accuracy that these founders call for, which is the chain's own if that is enough. */
    public static Accuracy accuracyNeeded(SizeChain chain, Founding founding) {
        Accuracy accuracy = chain.rows().accuracy();
        if (!Possibility.canSucceed(chain, founding.sizes())) {
            return accuracy;
        }
        if (canBeTrapped(chain, founding)) {
            return Accuracy.FINEST;
        }
        return accuracy.neededFor(
                success(chain, founding), USUAL_GENERATIONS + chain.process().sampleAfter());
    }

    /** Weighs the starts by their chance of success, or throws {@link NoResult}. */
    public SuccessfulStarts(SizeChain chain, Founding founding) {
        this.chain = chain;
        suitableSites = founding.suitableSites();
        if (!Possibility.canSucceed(chain, founding.sizes())) {
            throw NoResult.impossible(
                    "under this model, no population can both reach the target and live to be sampled");
        }
        if (canBeTrapped(chain, founding)) {
            throw new NoResult(ASTRONOMICAL);
        }
        success = success(chain, founding);
        if (!(success >= SMALLEST_SUCCESS)) {
            throw new NoResult(
                    FailureKind.NEGLIGIBLE,
                    "the chance of success would underflow (below 1e-250). Is the target far above the capacity, or the critical size far above the founders?");
        }
        for (Founding.Group group : founding.groups()) {
            double share = group.probability() * success(chain, group) / success;
            double larger = group.isMixed() || share == 0
                    ? group.shareLarger()
                    : group.shareLarger() * successFrom(group.size() + 1) / success(chain, group);
            add(new Start(group.founders(), group.size(), share * (1 - larger)));
            add(new Start(group.founders(), group.size() + 1, share * larger));
        }
        double[] weights = new double[chain.process().target()];
        starts.stream()
                .filter(start -> start.size() < weights.length)
                .forEach(start -> weights[start.size()] += start.share() / successFrom(start.size()));
        timeAtSize = chain.timeAtSize(weights);
        if (!(generations() <= MOST_GENERATIONS)) {
            throw new NoResult(ASTRONOMICAL);
        }
    }

    /** Leaves out a start that is too rare to matter and too unlikely to succeed to be computed. */
    private void add(Start start) {
        if (start.share() > 0 && successFrom(start.size()) >= SMALLEST_SUCCESS * 1e-20) {
            starts.add(start);
        } else if (start.share() > 1e-15) {
            throw new NoResult(
                    "the chance of success of one of the rescaled founder sizes would underflow (below 1e-250)");
        }
    }

    private static boolean canBeTrapped(SizeChain chain, Founding founding) {
        return chain.hasTrap()
                && founding.groups().get(0).size() < chain.process().target();
    }

    private static double success(SizeChain chain, Founding founding) {
        return founding.groups().stream()
                .mapToDouble(group -> group.probability() * success(chain, group))
                .sum();
    }

    private static double success(SizeChain chain, Founding.Group group) {
        int size = group.size();
        return (1 - group.shareLarger()) * chain.success(chain.phases().first(size), size)
                + group.shareLarger() * chain.success(chain.phases().first(size + 1), size + 1);
    }

    /** Returns the chance of success from a size of generation 0. */
    public double successFrom(int size) {
        return chain.success(chain.phases().first(size), size);
    }

    /** Returns the cell's chance of success. */
    public double success() {
        return suitableSites * Math.min(1, success);
    }

    public SizeChain chain() {
        return chain;
    }

    public List<Start> starts() {
        return starts;
    }

    /** Returns the mean number of generations at each size below the target. Do not change the array. */
    public double[] timeAtSize() {
        return timeAtSize;
    }

    /** Returns the mean number of generations to the target. */
    public double generations() {
        return Arrays.stream(timeAtSize).sum();
    }
}
