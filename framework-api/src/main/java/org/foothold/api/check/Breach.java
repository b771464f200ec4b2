package org.foothold.api.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Ends a test at the first fault that it finds. */
final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1;

    private static final MathContext SHOWN = new MathContext(4);

    private final String words;

    /** Each argument replaces a %s. Doubles are rounded, so pass as text one whose last digits matter. */
    Breach(String words, Object... arguments) {
        super(words.formatted(Arrays.stream(arguments)
                .map(argument -> argument instanceof Double number ? rounded(number) : argument)
                .toArray()));
        this.words = words;
    }

    String words() {
        return words;
    }

    static String rounded(double number) {
        return Double.isFinite(number) && (number == 0 || Math.abs(Math.log10(Math.abs(number))) < 9)
                ? new BigDecimal(number).round(SHOWN).stripTrailingZeros().toPlainString()
                : String.valueOf(number);
    }
}
