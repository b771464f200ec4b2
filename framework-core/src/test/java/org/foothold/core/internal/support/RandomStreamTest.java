package org.foothold.core.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomStreamTest {
    /** The chance of a deviation of 4 standard errors. */
    private static final double FALSE_ALARM = 6e-5;

    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** The JDK's SplittableRandom is SplitMix64: it adds the golden ratio to its seed, and mixes the sum. */
    private static long splitMix(long seed) {
        return new SplittableRandom(seed).nextLong();
    }

    /** A change here would change the numbers of every seeded experiment. */
    @Test
    void aStreamIsXoroshiro128PlusPlusSeededThroughSplitMix64() {
        long[] name = {2014, -7, 19_999, 1};
        long low = 0;
        long high = GOLDEN_RATIO;
        for (long part : name) {
            low = splitMix(low + part);
            high = splitMix(high + low - GOLDEN_RATIO);
            low ^= splitMix(high);
        }

        RandomStream stream = new RandomStream(name);
        for (int i = 0; i < 100; i++) {
            long word = i % 2 == 0 ? stream.nextLong() : stream.provider().nextLong();
            assertThat(word).isEqualTo(Long.rotateLeft(low + high, 17) + low);
            high ^= low;
            low = Long.rotateLeft(low, 49) ^ high ^ (high << 21);
            high = Long.rotateLeft(high, 28);
        }
    }

    @Test
    void namesThatDifferOnlyInOrderOrLengthGiveOtherStreams() {
        Set<Long> firstWords = new HashSet<>();
        for (long a = 0; a < 30; a++) {
            for (long b = 0; b < 30; b++) {
                firstWords.add(new RandomStream(a, b).nextLong());
                for (long c = 0; c < 30; c++) {
                    firstWords.add(new RandomStream(a, b, c).nextLong());
                }
            }
        }
        assertThat(firstWords).hasSize(30 * 30 * 31);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theFirstDrawsOfNeighbouringStreamsAreUniformAndIndependent(int place) {
        long[] name = new long[4];
        long[] pairs = new long[64];
        for (int i = 0; i < 32_000; i++) {
            name[place] = 2L * i;
            int first = (int) (8 * new RandomStream(name).nextDouble());
            name[place]++;
            pairs[8 * first + (int) (8 * new RandomStream(name).nextDouble())]++;
        }
        assertEquallyLikely(pairs);
    }

    @Test
    void exponentialDrawsHaveTheStandardDistribution() {
        RandomStream stream = new RandomStream(1);
        long[] percentiles = new long[100];
        for (int i = 0; i < 100_000; i++) {
            percentiles[(int) (-100 * Math.expm1(-stream.nextExponential()))]++;
        }
        assertEquallyLikely(percentiles);
    }

    private static void assertEquallyLikely(long[] counts) {
        double[] equal = new double[counts.length];
        Arrays.fill(equal, 1);
        assertThat(new ChiSquareTest().chiSquareTest(equal, counts)).isGreaterThan(FALSE_ALARM);
    }

    /** Without rejection, this bound would give one residue modulo 3 a chance of 1/4. */
    @Test
    void boundedDrawsAreUniform() {
        RandomStream random = new RandomStream(1);
        int draws = 30_000;
        int[] counts = new int[3];
        for (int i = 0; i < draws; i++) {
            counts[random.nextInt(3 << 29) % 3]++;
        }
        for (int count : counts) {
            assertThat((double) count).isCloseTo(draws / 3.0, within(4 * Math.sqrt(draws * 2 / 9.0)));
        }
    }
}
