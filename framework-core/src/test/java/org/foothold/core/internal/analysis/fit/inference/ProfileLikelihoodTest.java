package org.foothold.core.internal.analysis.fit.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.foothold.core.internal.analysis.fit.inference.Surfaces.normal;
import static org.foothold.core.internal.analysis.fit.inference.Surfaces.profiles;

import java.util.List;
import java.util.stream.IntStream;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.model.EstimatedKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileLikelihoodTest {
    private static final double Z = 1.959964;

    private static void assertInterval(Profiles found, int key, double mean, double sd) {
        Profile profile = found.byKey().get(key);
        assertThat(found.maximum().top().position()[key]).isCloseTo(mean, within(2e-3 * sd));
        assertThat(profile.low()).isCloseTo(mean - Z * sd, within(2e-3 * sd));
        assertThat(profile.high()).isCloseTo(mean + Z * sd, within(2e-3 * sd));
        assertThat(List.of(profile.flat(), profile.hasValley(), profile.atCliff()))
                .containsOnly(false);
        assertThat(found.maximum().converged() && profile.converged()).isTrue();
    }

    /** Each key is the one before it plus noise, so their variances add up. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 6})
    void theProfileOfANormalSurfaceIsItsMargin(int keys) {
        for (double sd : new double[] {0.03, 1e-4}) {
            Profiles found = profiles(
                    keys,
                    x -> -5000
                            + normal(x[0], 0.37, sd)
                            + IntStream.range(1, keys)
                                    .mapToDouble(i -> normal(x[i], x[i - 1] + 0.05, sd / 4))
                                    .sum());
            for (int key = 0; key < keys; key++) {
                assertInterval(found, key, 0.37 + 0.05 * key, sd * Math.sqrt(1 + key / 16.0));
            }
        }
    }

    @Test
    void followsANarrowCurvedRidge() {
        Profiles found = profiles(2, x -> normal(x[0], 0.5, 0.1) + normal(x[1], x[0] * x[0], 1e-3));
        assertInterval(found, 0, 0.5, 0.1);
        assertThat(found.byKey().get(1).high()).isCloseTo(Math.pow(0.5 + Z * 0.1, 2), within(1e-4));
    }

    @Test
    void aLevelRidgeIsFlat() {
        Profiles found = profiles(2, x -> normal(x[0] + x[1], 0.6, 0.01));
        for (Profile profile : found.byKey()) {
            assertThat(profile.flat()).isTrue();
            assertThat(profile.low()).isZero();
            assertThat(profile.high()).isCloseTo(0.6 + Z * 0.01, within(1e-4));
        }
    }

    @Test
    void findsTheHigherPeakAndSpansAnotherThatIsNearlyAsHigh() {
        for (double lower : new double[] {1, 5}) {
            Profiles found = profiles(
                    2,
                    x -> normal(x[1], 0.5, 0.1) + Math.max(normal(x[0], 0.15, 0.03), normal(x[0], 0.6, 0.08) - lower));
            Profile profile = found.byKey().get(0);
            assertThat(found.maximum().top().position()[0]).isCloseTo(0.15, within(1e-4));
            assertThat(profile.hasValley()).isEqualTo(lower == 1);
            assertThat(profile.high())
                    .isCloseTo(lower == 1 ? 0.6 + 0.08 * Math.sqrt(Z * Z - 2) : 0.15 + Z * 0.03, within(1e-4));
        }
    }

    @Test
    void anEstimateCanLieExactlyAtAnEnd() {
        Profiles found = profiles(2, x -> normal(x[0], -0.1, 0.1) + normal(x[1], 1.001, 0.05));
        assertThat(found.maximum().top().position()).containsExactly(0, 1);
        assertThat(found.byKey().get(0).high()).isCloseTo(0.1 * Math.sqrt(1 + Z * Z) - 0.1, within(1e-4));
    }

    @Test
    void aWholeKeyHasWholeEnds() {
        EstimatedKey whole = new EstimatedKey("n", 1, 500, true, true, Range.ANY);
        Profiles found = profiles(
                List.of(whole, Surfaces.UNIT),
                x -> normal(whole.valueAt(x[0]), 41.2, 3) + normal(x[1], whole.valueAt(x[0]) / 100, 0.01));
        assertThat(whole.valueAt(found.maximum().top().position()[0])).isEqualTo(41);
        assertThat(whole.valueAt(found.byKey().get(0).low())).isEqualTo(36);
        assertThat(whole.valueAt(found.byKey().get(0).high())).isEqualTo(47);
    }

    @Test
    void refusedValuesEndAnIntervalButNotTheSearch() {
        Profiles found = profiles(
                2,
                x -> x[0] > 0.06 || x[1] < 0.7
                        ? Double.NEGATIVE_INFINITY
                        : normal(x[0], 0.05, 0.01) + normal(x[1], 0.9, 0.02));
        assertInterval(found, 1, 0.9, 0.02);
        assertThat(found.byKey().get(0).atCliff()).isTrue();
        assertThat(found.byKey().get(0).high()).isBetween(0.0599, 0.06);
    }

    @Test
    void anIntervalSlidesAlongTheEdgeOfRefusedValues() {
        Profiles found = profiles(
                2, x -> x[0] > x[1] ? Double.NEGATIVE_INFINITY : normal(x[0], 0.5, 0.05) + normal(x[1], 0.5, 0.05));
        assertThat(found.byKey().get(0).high()).isCloseTo(0.5 + Z * 0.05 / Math.sqrt(2), within(1e-3));
        assertThat(found.byKey().get(1).low()).isCloseTo(0.5 - Z * 0.05 / Math.sqrt(2), within(1e-3));
    }

    @Test
    void aSurfaceThatKeepsRisingDoesNotConverge() {
        int[] calls = {0};
        Profiles found = profiles(2, x -> normal(x[0], 0.5, 0.01) + normal(x[1], 0.5, 0.01) + 1e-2 * calls[0]++);
        assertThat(found.maximum().converged()).isFalse();
        assertThat(found.byKey().get(0).converged()).isFalse();
    }
}
