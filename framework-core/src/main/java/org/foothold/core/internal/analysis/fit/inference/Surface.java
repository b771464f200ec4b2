package org.foothold.core.internal.analysis.fit.inference;

import com.google.common.collect.Ordering;
import java.util.Comparator;

/** A log-likelihood over positions. Threads share it. */
@FunctionalInterface
public interface Surface {
    /** Returns the value at a position, which is minus infinity where there is none. */
    double at(double[] position);

    default Point point(double[] position) {
        return new Point(position, at(position));
    }

    /** A position with its value. The array is not to be changed. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Point(double[] position, double value) {
        static final Ordering<Point> HIGHEST_FIRST =
                Ordering.from(Comparator.comparingDouble(Point::value).reversed());

        /** Returns the position with another value of one coordinate. */
        double[] moved(int coordinate, double to) {
            double[] moved = position.clone();
            moved[coordinate] = to;
            return moved;
        }
    }
}
