package org.foothold.core.internal.support;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale and Java version. */
public final class Numbers {
    private static final double LARGEST_WITHOUT_EXPONENT = 1e15;
    private static final double SMALLEST_WITHOUT_EXPONENT = 1e-5;

    private Numbers() {}

    /** Returns the shortest text that reads back as the same double. */
    public static String full(double value) {
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_WITHOUT_EXPONENT) {
            return Long.toString((long) value);
        }
        String text = NumberOutput.toString(value, true);
        return text.indexOf('E') < 0 ? text : text.replace(".0E", "e").replace('E', 'e');
    }

    /** Returns a number rounded to {@code digits} significant digits, for people to read. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? text(new BigDecimal(value, new MathContext(digits))) : String.valueOf(value);
    }

    /** Returns a whole number with commas between thousands, for messages. */
    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Returns a number of things, such as "1 row" or "2,000 rows". */
    public static String counted(long count, String thing) {
        return grouped(count) + " " + thing + (count == 1 ? "" : "s");
    }

    private static String text(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        double size = Math.abs(bare.doubleValue());
        if (size == 0 || (size >= SMALLEST_WITHOUT_EXPONENT && size < LARGEST_WITHOUT_EXPONENT)) {
            return bare.toPlainString();
        }
        int exponent = bare.precision() - bare.scale() - 1;
        return bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
