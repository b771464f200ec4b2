package org.foothold.core.internal.analysis.fit.inference;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.MathArrays;
import org.foothold.core.internal.analysis.fit.inference.Surface.Point;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.support.Estimate;

/** Walks a key's profile likelihood outwards in one direction, and finds where its interval ends. */
final class ProfileSide {
    /** Distances are square roots of twice the fall in log-likelihood, so a parabola is a straight line. */
    private static final double AT_END = Math.sqrt(2 * Estimate.LIKELIHOOD_FALL);

    /** The distance between points. For the figure, they go on to {@link #FURTHEST}. */
    private static final double BETWEEN_POINTS = 0.6;

    private static final double FURTHEST = 2.7;
    /** The distance of all points that are at least as far, and of those without a likelihood. */
    private static final double HOPELESS = 10;

    private static final double LONGEST_STEP = 0.1;
    private static final double TOLERANCE = 5e-5;

    /** The start of a search is seldom far from the ridge, so its first steps are only this share of the peak's widths. */
    private static final double FIRST_STEP = 0.2;

    private final LocalSearch search;
    private final Maximum maximum;
    private final EstimatedKey key;
    private final int coordinate;
    private final int direction;
    private final NavigableMap<Double, Point> points = new TreeMap<>();
    private boolean converged = true;
    private double end;

    /** Walks down for the direction -1, and up for 1. */
    ProfileSide(Surface surface, List<EstimatedKey> keys, Maximum maximum, int coordinate, int direction) {
        search = new LocalSearch(surface, keys, coordinate, TOLERANCE);
        this.maximum = maximum;
        this.coordinate = coordinate;
        this.direction = direction;
        key = keys.get(coordinate);
        double peak = snapped(maximum.top().position()[coordinate]);
        points.put(peak, maximum.top());
        end = peak;
        walk(peak);
        // Another peak that is nearly as high belongs to the interval, even beyond a valley.
        for (Point other : maximum.others()) {
            double position = snapped(other.position()[coordinate]);
            if (distance(other) < AT_END && direction * (position - end) > 0) {
                points.put(position, other);
                end = position;
                walk(position);
            }
        }
    }

    /** Returns the position of the last value within the interval. */
    double end() {
        return end;
    }

    Collection<Point> points() {
        return points.values();
    }

    boolean converged() {
        return converged;
    }

    /** Tells whether the interval is ended by values that have no likelihood at all, and not by a gradual fall. */
    boolean endsAtCliff() {
        Map.Entry<Double, Point> beyond = direction > 0 ? points.higherEntry(end) : points.lowerEntry(end);
        return beyond != null
                && !key.whole()
                && distance(beyond.getValue()) >= HOPELESS
                && distance(at(end)) < 0.9 * AT_END;
    }

    private void walk(double start) {
        double limit = snapped(direction > 0 ? 1 : 0);
        double step = BETWEEN_POINTS * maximum.widths()[coordinate];
        boolean inside = true;
        for (double last = start; last != limit && distance(at(last)) < FURTHEST; ) {
            double next = snapped(last + direction * Math.min(step, LONGEST_STEP));
            next = next == last && key.whole() ? key.positionOf(key.valueAt(last) + direction) : next;
            double rise = distance(at(next)) - distance(at(last));
            if (distance(at(next)) <= AT_END) {
                end = next;
                inside = true;
            } else if (inside) {
                end = crossing(last, next);
                inside = false;
            }
            step = Math.abs(next - last) * Math.max(0.5, BETWEEN_POINTS / Math.max(rise, BETWEEN_POINTS / 4));
            last = next;
        }
    }

    private double crossing(double inside, double outside) {
        if (key.whole()) {
            double middle = key.positionOf(Math.floor((key.valueAt(inside) + key.valueAt(outside)) / 2));
            if (middle == inside || middle == outside) {
                return inside;
            }
            return distance(at(middle)) <= AT_END ? crossing(middle, outside) : crossing(inside, middle);
        }
        double root = new BrentSolver(1e-12, 1e-4 * Math.abs(outside - inside), 2e-5)
                .solve(
                        200,
                        position -> distance(at(position)) - AT_END,
                        Math.min(inside, outside),
                        Math.max(inside, outside));
        if (distance(at(root)) < HOPELESS) {
            return root;
        }
        return requireNonNull(direction > 0 ? points.lowerKey(root) : points.higherKey(root));
    }

    private double snapped(double position) {
        return key.whole() ? key.positionOf(key.valueAt(position)) : Math.max(0, Math.min(1, position));
    }

    private double distance(Point point) {
        return Math.min(HOPELESS, Math.sqrt(2 * Math.max(0, maximum.top().value() - point.value())));
    }

    /** Returns the highest point that has the given position of the key. */
    private Point at(double position) {
        Point known = points.get(position);
        if (known == null) {
            LocalSearch.Result result =
                    search.from(accepted(start(position)), MathArrays.scale(FIRST_STEP, maximum.widths()));
            converged &= result.converged();
            known = result.top();
            points.put(position, known);
        }
        return known;
    }

    /** Where a start has no likelihood, other values of the other keys may have one. Each is moved in growing steps. */
    private double[] accepted(Point start) {
        for (double widths = FIRST_STEP; widths < 100 && distance(start) >= HOPELESS; widths *= 3) {
            for (int move = 0; move < 2 * start.position().length; move++) {
                int other = move / 2;
                double to = start.position()[other] + (move % 2 == 0 ? widths : -widths) * maximum.widths()[other];
                double[] moved = start.moved(other, Math.max(0, Math.min(1, to)));
                if (other != coordinate && distance(search.surface().point(moved)) < HOPELESS) {
                    return moved;
                }
            }
        }
        return start.position();
    }

    /** Goes on along the ridge through the two nearest points, unless staying beside the nearest is better. */
    private Point start(double position) {
        List<Point> nearest = points.values().stream()
                .filter(point -> distance(point) < HOPELESS)
                .sorted(Comparator.comparingDouble(point -> Math.abs(point.position()[coordinate] - position)))
                .limit(2)
                .toList();
        Point beside = search.surface().point(nearest.get(0).moved(coordinate, position));
        if (nearest.size() < 2) {
            return beside;
        }
        double[] one = nearest.get(0).position();
        double[] other = nearest.get(1).position();
        double share = (position - one[coordinate]) / (other[coordinate] - one[coordinate]);
        double[] along = IntStream.range(0, one.length)
                .mapToDouble(i ->
                        i == coordinate ? position : Math.max(0, Math.min(1, one[i] + share * (other[i] - one[i]))))
                .toArray();
        return Collections.min(List.of(beside, search.surface().point(along)), Point.HIGHEST_FIRST);
    }
}
