package org.foothold.core.internal.data;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads numbers in decimal notation, whatever else YAML or a locale would make of them. */
public final class Decimals {
    private static final int LONGEST = 400;
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d+(_\\d+)*(\\.(\\d+(_\\d+)*)?)?|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern IN_THREES =
            Pattern.compile("[+-]?(\\d*|[1-9]\\d{0,2}(_\\d{3})+)(\\.(\\d*|\\d{3}(_\\d{3})+))?([eE].*)?");

    private Decimals() {}

    /** Returns the number, if the text is one that a double can hold. 010 is ten, and 10_000 is ten thousand. */
    public static Optional<BigDecimal> parse(String text) {
        if (text.length() > LONGEST || !NUMBER.matcher(text).matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(text.replace("_", ""));
        return Double.isFinite(number.doubleValue()) ? Optional.of(number) : Optional.empty();
    }

    /** Reads a table's cell as {@link #parse} does, but with underscores only between groups of three digits: 1_2 is text. */
    static Optional<BigDecimal> parseCell(String text) {
        return parse(text)
                .filter(number -> !text.contains("_") || IN_THREES.matcher(text).matches());
    }

    /** Tells whether a table's cell is a number, with a point or a comma as its decimal sign. */
    static boolean isNumberInAnyLocale(String text) {
        return parseCell(text.replace(',', '.')).isPresent();
    }

    public static boolean isWhole(BigDecimal number) {
        return number.stripTrailingZeros().scale() <= 0;
    }

    /** Tells whether the text is like 1.000 or 20,000, whose mark is a decimal sign in some countries only. */
    public static boolean mayHaveThousandsMark(String text) {
        return MAYBE_THOUSANDS.matcher(text).matches();
    }
}
