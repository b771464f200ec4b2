package org.foothold.core.internal.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.output.ModelFit;
import org.junit.jupiter.api.Test;

class PosteriorEstimateTest {
    private static final List<EstimatedKey> KEYS = List.of(new EstimatedKey("rate", 10, 20, false, false, Range.ANY));

    /** Returns positions that are evenly spread, with their quantile function. */
    private static List<double[]> positions(int count, DoubleUnaryOperator quantile) {
        return IntStream.range(0, count)
                .mapToObj(i -> new double[] {quantile.applyAsDouble((i + 0.5) / count)})
                .toList();
    }

    private static ModelFit.Parameter estimate(DoubleUnaryOperator prior, DoubleUnaryOperator posterior) {
        return PosteriorEstimate.of(KEYS, 0, positions(20_000, prior), positions(1000, posterior));
    }

    @Test
    void givesTheMedianAndTheCentralInterval() {
        ModelFit.Parameter found = estimate(share -> share, share -> 0.4 + 0.2 * share);

        assertThat(new double[] {found.low(), found.estimate(), found.high()})
                .containsExactly(new double[] {14.05, 15, 15.95}, within(0.005));
        assertThat(found.note()).isEmpty();
    }

    @Test
    void saysWhenThePosteriorPilesUpAtAnEnd() {
        assertThat(estimate(share -> share, share -> Math.pow(share, 0.2)).note())
                .contains("piles up at the upper end");
    }

    @Test
    void aPeakInTheFirstBinOfAWideRangeIsRoughButNoPile() {
        assertThat(estimate(share -> share, share -> 0.02 + 0.02 * share).note())
                .contains("narrow the range, or give it 'scale: log'")
                .doesNotContain("piles up");
    }

    @Test
    void norIsAPeakNearAnEndThatItsIntervalStaysAwayFrom() {
        assertThat(estimate(share -> share, share -> 0.025 + 0.2 * share * share * share)
                        .note())
                .isEmpty();
    }

    @Test
    void aPriorThatCoversPartOfTheRangeIsNoPile() {
        DoubleUnaryOperator upperThird = share -> 1 - Math.pow(share, 1.05) / 3;

        assertThat(estimate(upperThird, upperThird).note())
                .contains("taught nothing")
                .doesNotContain("piles up");
    }
}
