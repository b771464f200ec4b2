package org.foothold.core.internal.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.support.Numbers;

/**
 * Values for some keys of a cell, such as a draw from a posterior or a point that a fit tries. {@link Cell#with} applies them.
 *
 * @param place where they are from, for messages
 * @param values by their dotted keys, as they would be typed. They are applied in this order.
 */
public record ParameterSet(Place place, Map<String, String> values) {
    public ParameterSet {
        values = ImmutableMap.copyOf(values);
    }

    public static ParameterSet of(Place place, Map<String, Double> numbers) {
        return new ParameterSet(place, Maps.transformValues(numbers, Numbers::full));
    }

    /** Returns the value of {@code key}, for which it must have a number. */
    public double number(String key) {
        return Double.parseDouble(requireNonNull(values.get(key)));
    }

    /** Returns this set with a {@code value} for {@code key}, in place of any that it had. */
    public ParameterSet with(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.put(key, value);
        return new ParameterSet(place, changed);
    }

    public ParameterSet without(Predicate<String> keys) {
        return new ParameterSet(place, Maps.filterKeys(values, keys.negate()::test));
    }
}
