package org.foothold.core.internal.analysis.fit.inference;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.support.Workers;

/** Searches surfaces whose answers are known. */
public final class Surfaces {
    /** A key whose values are its positions. */
    public static final EstimatedKey UNIT = new EstimatedKey("x", 0, 1, false, false, Range.ANY);

    public static final Workers IN_TURN = new Workers() {
        @Override
        public <T> void forEach(int pieces, IntFunction<T> work, Consumer<T> receiver) {
            IntStream.range(0, pieces).mapToObj(work).forEach(receiver);
        }
    };

    private Surfaces() {}

    public static Profiles profiles(int keys, Surface surface) {
        return profiles(Collections.nCopies(keys, UNIT), surface);
    }

    public static Profiles profiles(List<EstimatedKey> keys, Surface surface) {
        double[] middle = keys.stream().mapToDouble(key -> 0.5).toArray();
        return Profiles.around(Maximum.find(surface, keys, middle, IN_TURN), surface, keys, IN_TURN);
    }

    /** Returns the logarithm of a normal density, less that at its mean. */
    public static double normal(double x, double mean, double sd) {
        return -Math.pow((x - mean) / sd, 2) / 2;
    }
}
