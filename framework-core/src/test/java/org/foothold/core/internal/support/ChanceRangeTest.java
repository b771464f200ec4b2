package org.foothold.core.internal.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChanceRangeTest {
    @Test
    void ofKnownChancesItLeavesOutOneInFortyAtEachEnd() {
        double[] chances =
                IntStream.range(0, 1000).mapToDouble(i -> (1000 - i) / 1000.0).toArray();

        assertThat(ChanceRange.of(chances)).isEqualTo(new ChanceRange(0.025, 0.975));
        assertThat(ChanceRange.of(new double[] {0.3})).isEqualTo(new ChanceRange(0.3, 0.3));
    }

    /** Shares of 25 trials would spread from about 0.24 to 0.76. */
    @Test
    void trialsDoNotWidenItByTheirOwnNoise() {
        SplittableRandom random = new SplittableRandom(1);
        int[] successes = IntStream.range(0, 4000)
                .map(set -> {
                    double chance = 0.5 + 0.08 * random.nextGaussian();
                    return (int)
                            random.doubles(25).filter(trial -> trial < chance).count();
                })
                .toArray();

        ChanceRange range = ChanceRange.ofTrials(successes, 25);

        assertThat(range.low()).isCloseTo(0.5 - 1.96 * 0.08, within(0.02));
        assertThat(range.high()).isCloseTo(0.5 + 1.96 * 0.08, within(0.02));
    }

    @Test
    void itCopesWithTrialsThatAllEndAlikeOrNearlySo() {
        assertThat(ChanceRange.ofTrials(new int[] {0, 0}, 25)).isEqualTo(new ChanceRange(0, 0));
        assertThat(ChanceRange.ofTrials(new int[] {25, 25}, 25)).isEqualTo(new ChanceRange(1, 1));
        assertThat(ChanceRange.ofTrials(new int[] {0, 0, 1}, 3000).high()).isLessThan(0.002);
        assertThat(ChanceRange.ofTrials(new int[] {50_000}, 100_000).low()).isCloseTo(0.5, within(0.005));
        assertThat(ChanceRange.ofTrials(new int[] {0, 5000}, 5000).high()).isCloseTo(1, within(0.001));
    }
}
