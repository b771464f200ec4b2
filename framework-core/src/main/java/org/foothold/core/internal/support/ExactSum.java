package org.foothold.core.internal.support;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Sums doubles without rounding, in a fixed-point number as wide as their whole range. */
final class ExactSum {
    private static final int DIGIT_BITS = 32;
    private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
    private static final int FRACTION_BITS = 52;

    /** The lowest bit of the lowest digit is worth 2 to the power of minus this. */
    private static final int POINT = 1075;

    /** Each digit has room for the carries of 2^31 terms, so none is passed on until the end. */
    private final long[] digits = new long[67];

    void add(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int exponent = (int) (bits >>> FRACTION_BITS) & 0x7FF;
        long mantissa = bits & ((1L << FRACTION_BITS) - 1);
        mantissa = exponent == 0 ? mantissa << 1 : mantissa | (1L << FRACTION_BITS);
        long sign = (bits >> 63) | 1;
        int digit = exponent / DIGIT_BITS;
        int shift = exponent % DIGIT_BITS;
        long upper = mantissa >>> (DIGIT_BITS - shift);
        digits[digit] += sign * ((mantissa << shift) & DIGIT_MASK);
        digits[digit + 1] += sign * (upper & DIGIT_MASK);
        digits[digit + 2] += sign * (upper >>> DIGIT_BITS);
    }

    BigDecimal value() {
        BigInteger whole = BigInteger.ZERO;
        for (int digit = 0; digit < digits.length; digit++) {
            if (digits[digit] != 0) {
                whole = whole.add(BigInteger.valueOf(digits[digit]).shiftLeft(DIGIT_BITS * digit));
            }
        }
        int zeros = whole.signum() == 0 ? POINT : Math.min(POINT, whole.getLowestSetBit());
        int places = POINT - zeros;
        return new BigDecimal(
                whole.shiftRight(zeros).multiply(BigInteger.valueOf(5).pow(places)), places);
    }
}
