package org.foothold.api.check;

import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.foothold.api.PopulationDynamics;

/** The contract of {@link PopulationDynamics}. */
record DynamicsCheck(PopulationDynamics dynamics) {
    private static final int LARGEST_IN_HALVES = 2000;
    private static final double LARGEST_SIZE = 1e6;

    void run(ProblemCollector collector) {
        Stream<Double> rising = Stream.iterate(1.0, size -> size <= LARGEST_SIZE, DynamicsCheck::nextSize);
        if (collector.testEach(
                Stream.concat(rising, Stream.of(0.5, 0.1, 0.01)), DynamicsCheck::setting, this::checkSize)) {
            LongFunction<Object> answer = question -> dynamics.expectedSize(1.0 + question * question);
            collector.test("Asked for expected sizes", () -> DeterminismCheck.requireSameAnswers(answer));
        }
    }

    private static double nextSize(double size) {
        return size < LARGEST_IN_HALVES ? size + 0.5 : Math.ceil(size * 1.01);
    }

    private static String setting(double size) {
        return "At size " + (size > 1000 ? size : ContractViolation.rounded(size));
    }

    private void checkSize(double size) {
        double expected = dynamics.expectedSize(size);
        if (!(expected >= 0 && expected < Double.POSITIVE_INFINITY)) {
            throw new ContractViolation("the expected size is %s, but must be a finite number, 0 or more", expected);
        }
    }
}
