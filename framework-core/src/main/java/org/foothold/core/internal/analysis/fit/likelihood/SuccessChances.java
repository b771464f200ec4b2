package org.foothold.core.internal.analysis.fit.likelihood;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.foothold.core.internal.engine.markov.FundamentalMatrix;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.model.Endpoint;
import org.foothold.core.internal.support.Interruption;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The chances of success and of failure from every size, as a cell defines success. Neither is taken as 1 less the
 * other, so a small one keeps its digits. One thread uses it.
 *
 * <p>A chance is the mean of the chances one generation on, so all go backwards from the end. Births from a ceiling on
 * count as that many. Where reaching the target is success, that is the ceiling and nothing is lost.
 */
final class SuccessChances {
    private static final int LOWEST_CEILING = 64;
    private static final int HIGHEST_CEILING = 16_384;

    /** A ceiling is high enough if a quarter of it gives the same log-likelihood to within this. */
    private static final double AGREEMENT = 1e-4;

    private static final double FIRST_CUT = 1e-20;
    private static final double FINEST_CUT = 1e-300;

    /** A chance has its digits if it is this many times what the cut of the rows can lose. */
    private static final double ABOVE_CUT = 1e8;

    private final Endpoint goal;
    private final SuccessRows rows;
    private final @Nullable FundamentalMatrix belowTarget;
    private double leastUsed = 1;

    private SuccessChances(Endpoint goal, SuccessRows rows) {
        this.goal = goal;
        this.rows = rows;
        belowTarget = goal instanceof Endpoint.Target ? FundamentalMatrix.belowTarget(goal.size(), rows::from) : null;
    }

    /**
     * Returns chances that are accurate enough for a log-likelihood that is computed from them. The nodes, the cut and
     * the ceiling of the rows are improved in turn, until none of them matters.
     *
     * @param largestStart the largest size that will be asked for
     */
    static SuccessChances accurateFor(
            StepChances chances, Endpoint goal, int largestStart, ToDoubleFunction<SuccessChances> logLikelihood) {
        int ceiling = goal.endsAtTarget() ? goal.size() : Math.max(LOWEST_CEILING, 3 * goal.size() / 2);
        int halvings = 0;
        double cut = FIRST_CUT;
        double withLowerCeiling = Double.NaN;
        while (true) {
            SuccessRows rows = new SuccessRows(chances, goal.size(), ceiling, halvings, cut);
            SuccessChances tried = new SuccessChances(goal, rows);
            double value = logLikelihood.applyAsDouble(tried);
            double neededCut = tried.leastUsed / ABOVE_CUT / tried.generations();
            if (rows.areTooCoarse()) {
                halvings++;
            } else if (cut > Math.max(FINEST_CUT, neededCut)) {
                cut = Math.max(FINEST_CUT, neededCut > 0 ? neededCut / 100 : Math.pow(cut, 4));
            } else if (goal.endsAtTarget()
                    || (Math.abs(value - withLowerCeiling) < AGREEMENT && tried.coversSize(largestStart))) {
                return tried;
            } else if (ceiling < HIGHEST_CEILING) {
                withLowerCeiling = value;
                ceiling = 4 * ceiling;
            } else {
                throw new TooLarge("its success depends on sizes beyond the limit of "
                        + Numbers.grouped(HIGHEST_CEILING) + ". Give the dynamics a lower capacity");
            }
        }
    }

    /** Two ceilings also agree if both are so far below a size that neither has a chance. */
    private boolean coversSize(int size) {
        return size <= rows.ceiling() || new Course(List.of(CountBand.NONE), true).at(0, size) > 0.5;
    }

    /** Returns about how long a population can take to succeed or fail. The cut loses a little in each generation. */
    private double generations() {
        if (belowTarget == null) {
            return 1 + goal.fixedTime();
        }
        double[] ones = new double[goal.size()];
        Arrays.fill(ones, 1);
        double longest = Arrays.stream(belowTarget.times(ones)).max().orElseThrow();
        return Double.isNaN(longest) ? Double.POSITIVE_INFINITY : longest + goal.fixedTime();
    }

    /** Notes a chance that is about to be relied on, and returns it. */
    double used(double chance) {
        leastUsed = Math.min(leastUsed, chance);
        return chance;
    }

    /** Returns the chances of success, or those of failure, where arrivals come at the times of their places in a list. */
    Course course(List<CountBand> arrivals, boolean ofSuccess) {
        return new Course(arrivals, ofSuccess);
    }

    /** The chance of success, or that of failure, at each time and size under one schedule of releases. */
    final class Course {
        private final List<CountBand> arrivals;
        private final boolean ofSuccess;

        /** For each time, the chance from a size. Without a horizon, the last time stands for all later ones. */
        private final IntToDoubleFunction[] byTime;

        private Course(List<CountBand> arrivals, boolean ofSuccess) {
            this.arrivals = arrivals;
            this.ofSuccess = ofSuccess;
            boolean toTarget = goal instanceof Endpoint.Target;
            int last = goal.sampleTime(arrivals.size() - 1);
            byTime = new IntToDoubleFunction[last + 1];
            byTime[last] = toTarget ? afterLastRelease(last) : atLeast(goal.size());
            for (int time = last - 1; time >= 0; time--) {
                IntToDoubleFunction stepping = before(byTime[time + 1], time + 1);
                byTime[time] = toTarget ? splitAtTarget(stepping, onReaching(time)) : stepping;
            }
        }

        /** Returns the chance from a size with its arrivals, for a population that has not reached the target before. */
        double at(int time, int size) {
            return byTime[Math.min(time, byTime.length - 1)].applyAsDouble(size);
        }

        private IntToDoubleFunction atLeast(int least) {
            return size -> (size >= least) == ofSuccess ? 1 : 0;
        }

        private IntToDoubleFunction splitAtTarget(IntToDoubleFunction below, IntToDoubleFunction fromTarget) {
            return size -> (size < goal.size() ? below : fromTarget).applyAsDouble(size);
        }

        /** Returns the chances of a population that reaches the target at a time, and must then live to be sampled. */
        private IntToDoubleFunction onReaching(int time) {
            IntToDoubleFunction alive = atLeast(1);
            for (int later = time + goal.fixedTime(); later > time; later--) {
                alive = before(alive, later);
            }
            return alive;
        }

        /** Below the target, the chances solve a linear system. Its right side is what comes of leaving those sizes. */
        private IntToDoubleFunction afterLastRelease(int time) {
            IntToDoubleFunction reached = onReaching(time);
            double[] leaving = IntStream.range(0, goal.size())
                    .mapToDouble(rows.mean(splitAtTarget(size -> 0, reached)))
                    .toArray();
            leaving[0] = ofSuccess ? 0 : 1;
            double[] solution = requireNonNull(belowTarget).times(leaving);
            return splitAtTarget(size -> solution[size], reached);
        }

        /** Takes the chances at a time, and returns those one generation earlier. */
        private IntToDoubleFunction before(IntToDoubleFunction later, int time) {
            Interruption.check();
            if (time >= arrivals.size() || arrivals.get(time).last() == 0) {
                return rows.mean(later);
            }
            Map<Integer, Double> known = new HashMap<>();
            return rows.mean(born ->
                    arrivals.get(time).mean(arrived -> known.computeIfAbsent(born + arrived, later::applyAsDouble)));
        }
    }
}
