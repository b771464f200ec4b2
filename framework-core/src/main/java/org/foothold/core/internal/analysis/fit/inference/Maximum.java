package org.foothold.core.internal.analysis.fit.inference;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foothold.core.internal.analysis.fit.inference.Surface.Point;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.support.Workers;

/**
 * The highest point of a surface, found by climbing from several starts.
 *
 * @param others where the other climbs ended, which may be lower peaks
 * @param widths how far each coordinate can move alone until the surface has fallen by 1/2: a standard error, if the
 *     other keys were known
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Maximum(Point top, List<Point> others, double[] widths, boolean converged) {
    private static final int TRIED_PER_KEY = 24;
    private static final int CLIMBS = 4;
    private static final double FIRST_STEP = 0.1;
    private static final double ROUGH = 5e-3;
    private static final double FINE = 1e-9;
    private static final int MOST_RESTARTS = 10;

    /** A gain below this is no reason to go on, and a loss below it none to leave the end of a range. */
    private static final double SETTLED = 1e-6;

    private static final double WIDEST = 0.25;

    /** Tries positions that are spread over the whole cube, and climbs from the best few and from a guess. */
    public static Maximum find(Surface surface, List<EstimatedKey> keys, double[] guess, Workers workers) {
        if (keys.isEmpty()) {
            return new Maximum(surface.point(guess), List.of(), guess, true);
        }
        List<Point> spread = workers.map(EstimatedKey.spread(keys.size(), TRIED_PER_KEY * keys.size()), surface::point);
        if (spread.stream().allMatch(point -> point.value() == Double.NEGATIVE_INFINITY)) {
            spread = workers.map(EstimatedKey.spread(keys.size(), 20 * TRIED_PER_KEY * keys.size()), surface::point);
        }
        List<Point> highest = Point.HIGHEST_FIRST.sortedCopy(spread);
        List<double[]> starts = new ArrayList<>(Lists.transform(highest.subList(0, CLIMBS), Point::position));
        starts.add(guess);
        double[] steps = new double[keys.size()];
        Arrays.fill(steps, FIRST_STEP);
        LocalSearch search = new LocalSearch(surface, keys, LocalSearch.NONE, ROUGH);
        List<Point> ends = Point.HIGHEST_FIRST.sortedCopy(
                workers.map(starts, start -> search.from(start, steps).top()));
        return refine(surface, keys, ends.get(0), ends.subList(1, ends.size()));
    }

    /** A simplex can collapse short of a peak, so it is started afresh until that gains nothing. */
    static Maximum refine(Surface surface, List<EstimatedKey> keys, Point start, List<Point> others) {
        LocalSearch search = new LocalSearch(surface, keys, LocalSearch.NONE, FINE);
        Point top = start;
        boolean converged = start.value() == Double.NEGATIVE_INFINITY;
        for (int restart = 0; restart < MOST_RESTARTS && !converged; restart++) {
            Point next = search.from(top.position(), widths(surface, top)).top();
            converged = next.value() - top.value() < SETTLED;
            top = next;
        }
        // The simplex only comes near the end of a range.
        for (int i = 0; i < keys.size(); i++) {
            double end = Math.rint(top.position()[i]);
            if (Math.abs(end - top.position()[i]) < 1e-3) {
                Point atEnd = surface.point(top.moved(i, end));
                top = atEnd.value() > top.value() - SETTLED ? atEnd : top;
            }
        }
        return new Maximum(top, others, widths(surface, top), converged);
    }

    private static double[] widths(Surface surface, Point top) {
        return IntStream.range(0, top.position().length)
                .mapToDouble(coordinate -> width(surface, top, coordinate))
                .toArray();
    }

    /** Shortens a step until the surface falls by little on its gentler side, and takes it for a parabola there. */
    private static double width(Surface surface, Point top, int coordinate) {
        double here = top.position()[coordinate];
        for (double step = WIDEST; step > 1e-8 && Double.isFinite(top.value()); step /= 4) {
            double fall = top.value()
                    - DoubleStream.of(here - step, here + step)
                            .filter(position -> position >= 0 && position <= 1)
                            .map(position -> surface.at(top.moved(coordinate, position)))
                            .max()
                            .orElseThrow();
            if (fall < 4) {
                return Math.min(WIDEST, step / Math.sqrt(Math.max(2 * fall, 0.25)));
            }
        }
        return FIRST_STEP;
    }
}
