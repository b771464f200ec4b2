package org.foothold.core.internal.analysis.fit.inference;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.analysis.fit.inference.Surface.Point;
import org.foothold.core.internal.support.Estimate;

/**
 * A key's profile likelihood: for each of its values, the highest likelihood that the other keys can give.
 *
 * @param points from the lowest value of the key up
 * @param low the position at which its 95% interval begins
 * @param flat whether a good part of that interval fits as well as the estimate, so that the data do not identify it
 * @param hasValley whether the interval spans values that would not be in it, between two peaks
 * @param atCliff whether values without any likelihood end the interval
 */
public record Profile(
        List<Point> points,
        double low,
        double high,
        boolean flat,
        boolean hasValley,
        boolean atCliff,
        boolean converged) {

    /** A parabola falls by this within a tenth of its interval. */
    private static final double NO_FALL = 0.02;

    private static final double FLAT_SHARE = 0.35;

    static Profile of(ProfileSide down, ProfileSide up, int coordinate, Point top) {
        List<Point> points = Stream.concat(
                        down.points().stream(), up.points().stream().skip(1))
                .toList();
        DoubleSummaryStatistics level = points.stream()
                .filter(point -> point.value() > top.value() - NO_FALL)
                .mapToDouble(point -> point.position()[coordinate])
                .summaryStatistics();
        boolean valley = points.stream()
                .filter(point -> point.position()[coordinate] > down.end() && point.position()[coordinate] < up.end())
                .anyMatch(point -> point.value() < top.value() - Estimate.LIKELIHOOD_FALL - NO_FALL);
        double width = up.end() - down.end();
        boolean flat = !valley && width > 0 && level.getMax() - level.getMin() > FLAT_SHARE * width;
        boolean atCliff = down.endsAtCliff() || up.endsAtCliff();
        return new Profile(points, down.end(), up.end(), flat, valley, atCliff, down.converged() && up.converged());
    }
}
