package org.foothold.core.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;

class TallyTest {
    @Property(seed = "1", tries = 200)
    void sumsAreExactOverTheWholeRange(@ForAll java.util.Random random) {
        ExactSum sum = new ExactSum();
        BigDecimal expected = BigDecimal.ZERO;
        for (double value : DoubleStream.generate(
                        () -> Double.longBitsToDouble(random.nextLong() >> random.nextInt(14)))
                .filter(Double::isFinite)
                .limit(20)
                .toArray()) {
            sum.add(value);
            expected = expected.add(new BigDecimal(value));
        }
        assertThat(sum.value()).isEqualByComparingTo(expected);
    }

    private static Totals tally(double[] values, int from, int to) {
        Tally tally = new Tally();
        for (int i = from; i < to; i++) {
            tally.add(Column.simulated(Column.DIVERSITY, "", ""), values[i]);
            tally.spectrum().add(i % 3, 5_000_000_000L + i);
            tally.endReplicate(4);
        }
        return tally.totals(from);
    }

    @Property(seed = "1", tries = 50)
    void anySplitGivesTheSameTotals(@ForAll java.util.Random random, @ForAll @IntRange(max = 50) int split) {
        double[] values = random.doubles(50, -1, 1e6).toArray();
        assertThat(tally(values, 0, split).followedBy(tally(values, split, 50))).isEqualTo(tally(values, 0, 50));
    }

    @Test
    void meansAndErrorsAreThoseOfTheValues() {
        double[] values = new SplittableRandom(1).doubles(90, 1e6, 1e6 + 1).toArray();
        SummaryStatistics plain = new SummaryStatistics();
        SummaryStatistics bin = new SummaryStatistics();
        for (int i = 0; i < values.length; i++) {
            plain.addValue(values[i]);
            bin.addValue(i % 3 == 1 ? (5e9 + i) / 2 : 0);
        }
        Findings findings = tally(values, 0, 90).findings(2);
        Map.of(
                        plain,
                        findings.get(Column.DIVERSITY).orElseThrow(),
                        bin,
                        findings.spectrum().apply(1))
                .forEach((expected, estimate) -> {
                    assertThat(estimate.value()).isCloseTo(expected.getMean(), withinPercentage(1e-10));
                    assertThat(estimate.standardError())
                            .isCloseTo(expected.getStandardDeviation() / Math.sqrt(90), withinPercentage(1e-6));
                });
    }

    @Test
    void aChangeCarriesTheErrorsOfBothCells() {
        Estimate change = new Estimate(3, 0.03).percentChangeFrom(new Estimate(2, 0.02));
        assertThat(change.value()).isEqualTo(50);
        assertThat(change.standardError()).isCloseTo(150 * Math.sqrt(2) * 0.01, within(1e-12));
    }

    @Test
    void sizesAboveAThousandAreCountedToThreeDigits() {
        TimeTally tally = new TimeTally();
        List.of(999, 1000, 1004, 1005, 10_005, 100_051, 1_000_000).forEach(tally::addAlive);

        assertThat(tally.totals().sizes().keySet()).containsExactly(999, 1000, 1010, 10_000, 100_000, 1_000_000);
    }
}
