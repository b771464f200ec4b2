package org.foothold.core.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.data.Place;

/**
 * A key that a fit estimates, with its range. A <em>position</em> in the range runs from 0 to 1, evenly on its scale.
 * A key with whole values gives each of them the positions that round to it.
 *
 * @param key dotted, in its normal form
 * @param allowed the values that the key can have at all
 */
public record EstimatedKey(String key, double from, double to, boolean logarithmic, boolean whole, Range allowed) {
    /** Where estimated values are from, in messages. */
    public static final Place PLACE = new Place("estimate", 0);

    /** Returns the value at a position. One outside 0 to 1 counts as the nearer of these. */
    public double valueAt(double position) {
        double value = unscaled(scaledLow() + position * (scaledHigh() - scaledLow()));
        return position <= 0
                ? from
                : position >= 1 ? to : Math.max(from, Math.min(to, whole ? Math.rint(value) : value));
    }

    /** Returns the position of a value within the range. */
    public double positionOf(double value) {
        return Math.max(0, Math.min(1, (scaled(value) - scaledLow()) / (scaledHigh() - scaledLow())));
    }

    /** Returns the same key and range on a log scale, if the range is above 0, and otherwise as it is. */
    public EstimatedKey onLogScale() {
        return from > 0 ? new EstimatedKey(key, from, to, true, whole, allowed) : this;
    }

    /** Returns a position on the scale of another key with the same range. */
    public double positionOn(EstimatedKey other, double position) {
        return other.equals(this)
                ? position
                : other.positionOf(unscaled(scaledLow() + position * (scaledHigh() - scaledLow())));
    }

    private double scaledLow() {
        return scaled(whole ? from - 0.5 : from);
    }

    private double scaledHigh() {
        return scaled(whole ? to + 0.5 : to);
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }

    private double unscaled(double value) {
        return logarithmic ? Math.exp(value) : value;
    }

    /** Returns the value of each of the {@code keys} at its coordinate of {@code position}. */
    public static ParameterSet setAt(List<EstimatedKey> keys, double[] position) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < position.length; i++) {
            values.put(keys.get(i).key(), keys.get(i).valueAt(position[i]));
        }
        return ParameterSet.of(PLACE, values);
    }

    /** Returns {@code count} positions, with {@code keys} coordinates each, that cover all ranges evenly (Halton 1960). */
    public static List<double[]> spread(int keys, int count) {
        if (keys == 0) {
            return List.of();
        }
        HaltonSequenceGenerator sequence = new HaltonSequenceGenerator(keys);
        // The first is the corner at which all keys are lowest.
        return Stream.generate(sequence::nextVector).skip(1).limit(count).toList();
    }
}
