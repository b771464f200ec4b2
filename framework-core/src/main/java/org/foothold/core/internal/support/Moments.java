package org.foothold.core.internal.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.TreeMap;

/** The exact sum and sum of squares of some values. Having no rounding, they can be joined in any order. */
public record Moments(long count, BigDecimal sum, BigDecimal squares) {
    public Moments {
        sum = withoutPadding(sum);
        squares = withoutPadding(squares);
    }

    /** Gives equal numbers one form, and so the same bytes in a file. */
    private static BigDecimal withoutPadding(BigDecimal number) {
        return number.scale() <= 0
                ? number
                : number.stripTrailingZeros()
                        .setScale(Math.max(0, number.stripTrailingZeros().scale()));
    }

    Moments plus(Moments other) {
        return new Moments(count + other.count, sum.add(other.sum), squares.add(other.squares));
    }

    static <K> Map<K, Moments> joined(Map<K, Moments> one, Map<K, Moments> other) {
        Map<K, Moments> joined = new TreeMap<>(one);
        other.forEach((key, moments) -> joined.merge(key, moments, Moments::plus));
        return joined;
    }

    /** Returns the mean of a sample of size {@code values}: those counted, and zeros for the rest. */
    Estimate mean(long values) {
        BigDecimal n = BigDecimal.valueOf(values);
        double mean = sum.divide(n, MathContext.DECIMAL128).doubleValue();
        double spread =
                Math.max(0, squares.multiply(n).subtract(sum.multiply(sum)).doubleValue());
        return new Estimate(mean, values < 2 ? Double.NaN : Math.sqrt(spread / (values - 1)) / values);
    }
}
