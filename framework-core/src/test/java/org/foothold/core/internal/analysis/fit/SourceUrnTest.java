package org.foothold.core.internal.analysis.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.support.RandomStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceUrnTest {
    private static final int TRIALS = 100_000;
    private final RandomGenerator random = new RandomStream(1);

    private static void assertChance(
            double chance, boolean snps, int[] copies, double added, Predicate<SourceUrn> event) {
        GenotypeData data = new GenotypeData(List.of(copies), snps, List.of(), 0, "", List.of());
        double[] missed = SourceUrn.sharesMissed(data);
        long times = Stream.generate(() -> new SourceUrn(data.source(), missed, added))
                .limit(TRIALS)
                .filter(event)
                .count();
        assertThat((double) times / TRIALS).isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / TRIALS)));
    }

    /** The frequency is Beta(a, b), so two draws are both the first allele with chance a(a + 1)/((a + b)(a + b + 1)). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1.5})
    void drawsShareTheUncertaintyOfTheFrequencies(double added) {
        double a = 1 + added;
        double b = 7 + added;
        assertChance(
                a * (a + 1) / ((a + b) * (a + b + 1)),
                true,
                new int[] {1, 0, 7},
                added,
                urn -> IntStream.range(0, 2).allMatch(draw -> urn.draw(0, random) == 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void allelesThatTheSampleMissedHaveTheShareOfThoseSeenOnce(double added) {
        assertChance(0.1, false, new int[] {1, 1, 18}, added, urn -> urn.draw(0, random) == 3);
    }
}
