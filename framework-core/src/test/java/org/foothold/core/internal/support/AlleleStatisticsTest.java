package org.foothold.core.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class AlleleStatisticsTest {
    private final AlleleStatistics statistics = new AlleleStatistics();

    @Test
    void agreesWithComparingEveryPairOfCopies() {
        SplittableRandom random = new SplittableRandom(1);
        double[] sums = new double[3];
        for (int locus = 0; locus < 20; locus++) {
            int[] sample = random.ints(2 + locus, 0, 3).toArray();
            int[] source = random.ints(7, 1, 6).toArray();
            statistics.add(counts(sample), counts(source));
            sums[0] += differing(sample, sample) / (sample.length * (sample.length - 1.0));
            sums[1] += differing(source, source) / (7.0 * 6);
            sums[2] += differing(sample, source) / (7.0 * sample.length);
        }
        assertThat(statistics.heterozygosity()).isCloseTo(sums[0] / 20, within(1e-12));
        assertThat(statistics.sourceHeterozygosity()).isCloseTo(sums[1] / 20, within(1e-12));
        assertThat(statistics.fst()).isCloseTo(1 - (sums[0] + sums[1]) / 2 / sums[2], within(1e-12));
    }

    @Test
    void leavesOutALocusWithFewerThanTwoTypedCopies() {
        statistics.add(new int[] {4, 0}, new int[] {0, 2, 2});
        statistics.add(new int[] {1}, new int[] {3});
        statistics.add(new int[] {1, 1, 1}, new int[0]);
        assertThat(statistics.heterozygosity()).isEqualTo(0.5);
        assertThat(statistics.alleles()).isEqualTo(2);
        assertThat(statistics.sourceAlleles()).isEqualTo(1.5);
        assertThat(statistics.fst()).isCloseTo(2.0 / 3, within(1e-12));
    }

    @Test
    void hasNoValueWithoutLociAndNoFstWithoutVariation() {
        assertThat(statistics.heterozygosity()).isNaN();
        statistics.add(new int[] {4}, new int[] {6});
        assertThat(statistics.heterozygosity()).isZero();
        assertThat(statistics.fst()).isNaN();
    }

    private static int[] counts(int[] alleles) {
        int[] counts = new int[Arrays.stream(alleles).max().orElseThrow() + 1];
        Arrays.stream(alleles).forEach(allele -> counts[allele]++);
        return counts;
    }

    private static long differing(int[] one, int[] other) {
        return Arrays.stream(one)
                .mapToLong(first ->
                        Arrays.stream(other).filter(second -> second != first).count())
                .sum();
    }
}
