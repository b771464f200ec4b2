package org.foothold.core.internal.output.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AxisTest {
    @Property(seed = "1", tries = 500)
    void aLogarithmicAxisHoldsAnyChancesAndHasAFewTicks(
            @ForAll @DoubleRange(min = -320, max = 0) double one,
            @ForAll @DoubleRange(min = -320, max = 0) double other) {
        assertFits(Axis::logarithmic, Math.pow(10, one), Math.pow(10, other));
    }

    @Property(seed = "1", tries = 500)
    void aLinearAxisHoldsAnyValuesAndHasAFewTicks(
            @ForAll @DoubleRange(min = -100, max = 100) double one,
            @ForAll @DoubleRange(min = -100, max = 100) double other,
            @ForAll @IntRange(min = -320, max = 20) int power) {
        assertFits(Axis::linear, one * Math.pow(10, power), other * Math.pow(10, power));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.37, 1e-22, 1e-300})
    void valuesThatDifferOnlyByRoundingGetAnAxisAroundThem(double value) {
        assertFits(Axis::linear, value, Math.nextDown(value));
        assertFits(Axis::logarithmic, value, Math.nextDown(value));
    }

    private static void assertFits(BiFunction<String, DoubleStream, Axis> kind, double one, double other) {
        Axis axis = kind.apply("", DoubleStream.of(one, Double.NaN, other));
        assertThat(List.of(one, other)).allMatch(axis::contains);
        assertThat(axis.ticks())
                .hasSizeBetween(2, 10)
                .extracting(tick -> tick.text() + "^" + tick.exponent())
                .doesNotHaveDuplicates();
    }

    @Test
    void ticksAreRoundNumbers() {
        assertThat(Axis.wholeNumbers("", DoubleStream.of(5, 99)).ticks())
                .extracting(Axis.Tick::text)
                .containsExactly("0", "20", "40", "60", "80", "100");
        assertThat(Axis.wholeNumbers("", DoubleStream.of(1, 3)).ticks())
                .extracting(Axis.Tick::text)
                .containsExactly("1", "2", "3");
        assertThat(Axis.linear("", DoubleStream.of(-0.1, 0.3)).ticks())
                .extracting(Axis.Tick::text)
                .containsExactly("−0.1", "0", "0.1", "0.2", "0.3");
        assertThat(Axis.logarithmic("", DoubleStream.of(1e-22, 1)).ticks())
                .extracting(Axis.Tick::exponent)
                .containsExactly("−20", "−15", "−10", "−5", "");
    }
}
