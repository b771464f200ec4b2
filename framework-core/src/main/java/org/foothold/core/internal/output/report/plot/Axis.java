package org.foothold.core.internal.output.report.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foothold.core.internal.support.Numbers;

/** The range, ticks and title of an axis. */
public record Axis(String title, Scale scale, double low, double high, List<Tick> ticks) {
    private static final int MOST_STEPS = 6;
    private static final double MARGIN = 0.04;
    private static final double ROUNDING = 1e-9;
    private static final double SMALLEST_STEP = 20 * Double.MIN_VALUE;
    private static final double LEAST_GROUPED = 10_000;

    /** How values are mapped to positions along it. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC,
        /** Names, at 0, 1, 2 and so on. */
        DISCRETE
    }

    /** A labelled value. The exponent, which is mostly empty, is set as a superscript. */
    public record Tick(double value, String text, String exponent) {}

    public static Axis discrete(String title, List<String> names) {
        List<Tick> ticks = IntStream.range(0, names.size())
                .mapToObj(i -> new Tick(i, names.get(i), ""))
                .toList();
        return new Axis(title, Scale.DISCRETE, -0.5, names.size() - 0.5, ticks);
    }

    /** Returns an axis that holds the finite ones among the values. */
    public static Axis linear(String title, DoubleStream values) {
        return linear(title, values, 0);
    }

    /** Returns a linear axis with no ticks between whole numbers. */
    public static Axis wholeNumbers(String title, DoubleStream values) {
        return linear(title, values, 1);
    }

    private static Axis linear(String title, DoubleStream values, double smallestStep) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        double high = range.getCount() == 0 ? 0 : range.getMax();
        if (high - low <= Math.max(1e-300, 1e-6 * Math.abs(high))) {
            double half = Math.abs(high) < 1e-290 ? 1 : Math.abs(high) / 20;
            low = low == 0 ? 0 : low - half;
            high += half;
        }
        double step = Math.max(smallestStep, niceStep((high - low) / MOST_STEPS));
        // A range that nearly reaches a tick goes on to it, so that 5 to 99 is drawn as 0 to 100.
        low = Math.min(low, Math.ceil(low / step - 0.35) * step);
        high = Math.max(high, Math.floor(high / step + 0.35) * step);
        double margin = MARGIN * (high - low);
        return new Axis(title, Scale.LINEAR, low - margin, high + margin, evenTicks(low - margin, high + margin, step));
    }

    /** Returns an axis that holds the positive ones among the values. Its low and high are exponents of ten. */
    public static Axis logarithmic(String title, DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(value -> value > 0 && Double.isFinite(value))
                .map(Math::log10)
                .summaryStatistics();
        double high = range.getCount() == 0 ? 0 : range.getMax();
        double low = Math.min(range.getMin(), high - 0.05);
        double margin = MARGIN * (high - low);
        return new Axis(title, Scale.LOGARITHMIC, low - margin, high + margin, powerTicks(low - margin, high + margin));
    }

    /**
     * Returns a "nice number" for the step between ticks: the least of 1, 2 or 5 times a power of ten that is at least
     * {@code least}.
     */
    private static double niceStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= least * (1 - ROUNDING))
                .findFirst()
                .orElse(10 * power);
    }

    private static List<Tick> evenTicks(double low, double high, double step) {
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
            ticks.add(decimalTick(i * step));
        }
        return ticks;
    }

    private static List<Tick> powerTicks(double low, double high) {
        if (high - low < 1) {
            double from = Math.pow(10, low);
            double to = Math.pow(10, high);
            return evenTicks(from, to, niceStep(Math.max(SMALLEST_STEP, (to - from) / MOST_STEPS)));
        }
        int step = (int) Math.max(1, niceStep((high - low) / (MOST_STEPS + 1)));
        boolean between = high - low < 2.5;
        List<Tick> ticks = new ArrayList<>();
        for (int power = Math.floorDiv((int) Math.floor(low), step) * step; power <= high; power += step) {
            for (int factor : between ? List.of(1, 2, 5) : List.of(1)) {
                double value = factor * Math.pow(10, power);
                if (Math.log10(value) >= low && Math.log10(value) <= high) {
                    boolean small = power == 0 || power == 1 || (low > -4 && high < 4);
                    ticks.add(
                            small
                                    ? decimalTick(value)
                                    : new Tick(value, factor == 1 ? "10" : factor + "×10", signed("" + power)));
                }
            }
        }
        return ticks;
    }

    private static Tick decimalTick(double value) {
        if (Math.abs(value) >= LEAST_GROUPED && Math.abs(value) < Integer.MAX_VALUE && value == Math.rint(value)) {
            return new Tick(value, signed(Numbers.grouped((long) value)), "");
        }
        String[] parts = Numbers.rounded(value, 10).split("e", -1);
        return parts.length == 1
                ? new Tick(value, signed(parts[0]), "")
                : new Tick(value, signed(parts[0]) + "×10", signed(parts[1]));
    }

    private static String signed(String number) {
        return number.replace('-', '−');
    }

    /** Returns the names along a discrete axis. Any other has none. */
    public List<String> names() {
        return scale == Scale.DISCRETE ? ticks.stream().map(Tick::text).toList() : List.of();
    }

    /** Returns where a value lies, from 0 at the low end to 1 at the high end. */
    double fraction(double value) {
        return ((scale == Scale.LOGARITHMIC ? Math.log10(Math.max(0, value)) : value) - low) / (high - low);
    }

    public boolean contains(double value) {
        return fraction(value) >= 0 && fraction(value) <= 1;
    }
}
