package org.foothold.core.internal.analysis.fit.inference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.foothold.core.internal.analysis.fit.inference.Surface.Point;
import org.foothold.core.internal.model.EstimatedKey;

/**
 * Climbs to the nearest peak of a surface. Keys with any value go by the simplex method of Nelder and Mead (1965),
 * which needs no derivative and is not upset by positions without a likelihood. Keys with whole values go by a pattern
 * search around that.
 *
 * @param held the coordinate that keeps its value, or {@link #NONE}
 * @param tolerance the difference in log-likelihood that no longer counts
 */
record LocalSearch(Surface surface, List<EstimatedKey> keys, int held, double tolerance) {
    static final int NONE = -1;

    private static final int EVALUATIONS_PER_KEY = 400;

    /** Stands for minus infinity, on which the simplex could do no arithmetic. */
    private static final double NO_VALUE = -1e300;

    /** The highest point that a search met, and whether it ended by itself. */
    record Result(Point top, boolean converged) {}

    /** Climbs from a position, with first steps of the given lengths. */
    Result from(double[] start, double[] steps) {
        Result best = overFractions(start, steps);
        for (double before = Double.NEGATIVE_INFINITY; best.top().value() > before + tolerance; ) {
            before = best.top().value();
            for (int coordinate : free(true)) {
                best = alongWholeKey(best, coordinate, steps);
            }
        }
        return best;
    }

    private int[] free(boolean whole) {
        return IntStream.range(0, keys.size())
                .filter(i -> i != held && keys.get(i).whole() == whole)
                .toArray();
    }

    /** Tries a step to each side. It is doubled after a gain, and otherwise halved until it is below 1. */
    private Result alongWholeKey(Result start, int coordinate, double[] steps) {
        EstimatedKey key = keys.get(coordinate);
        Result best = start;
        double position = start.top().position()[coordinate];
        long stride = Math.max(1, Math.round(key.valueAt(position + steps[coordinate]) - key.valueAt(position)));
        while (stride > 0) {
            Result before = best;
            double value = key.valueAt(before.top().position()[coordinate]);
            for (double next :
                    new double[] {Math.min(key.to(), value + stride), Math.max(key.from(), value - stride)}) {
                if (next != value) {
                    Result tried = overFractions(before.top().moved(coordinate, key.positionOf(next)), steps);
                    best = tried.top().value() > best.top().value() + tolerance ? tried : best;
                }
            }
            stride = best.top().value() > before.top().value() ? 2 * stride : stride / 2;
        }
        return best;
    }

    /** The simplex moves in angles x with the positions sin²(x), so it needs no bounds and can rest on one. */
    private Result overFractions(double[] start, double[] steps) {
        int[] free = free(false);
        Point first = surface.point(start);
        Point[] top = {first};
        if (free.length == 0) {
            return new Result(top[0], true);
        }
        double[] angles = Arrays.stream(free).mapToDouble(i -> angle(start[i])).toArray();
        double[] sides = Arrays.stream(free)
                .mapToDouble(i ->
                        angle(start[i] + Math.copySign(Math.min(0.5, steps[i]), 0.5 - start[i])) - angle(start[i]))
                .map(side -> Math.copySign(Math.max(Math.abs(side), 1e-9), side))
                .toArray();
        ObjectiveFunction objective = new ObjectiveFunction(x -> {
            double[] position = start.clone();
            for (int i = 0; i < free.length; i++) {
                position[free[i]] = Math.pow(Math.sin(x[i]), 2);
            }
            Point point = Arrays.equals(x, angles) ? first : surface.point(position);
            top[0] = point.value() > top[0].value() ? point : top[0];
            return Math.max(NO_VALUE, point.value());
        });
        try {
            new SimplexOptimizer((iteration, before, corner) -> Math.max(NO_VALUE, top[0].value()) - corner.getValue()
                            <= tolerance + 1e-14 * Math.abs(corner.getValue()))
                    .optimize(
                            objective,
                            GoalType.MAXIMIZE,
                            new InitialGuess(angles),
                            new NelderMeadSimplex(sides),
                            new MaxEval(EVALUATIONS_PER_KEY * free.length));
            return new Result(top[0], true);
        } catch (TooManyEvaluationsException e) {
            return new Result(top[0], false);
        }
    }

    private static double angle(double position) {
        return Math.asin(Math.sqrt(position));
    }
}
