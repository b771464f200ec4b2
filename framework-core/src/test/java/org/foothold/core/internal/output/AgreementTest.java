package org.foothold.core.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import org.foothold.core.internal.support.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AgreementTest {
    @ParameterizedTest
    @CsvSource({
        "0.7, 0.72, 0.002, 1000, true",
        "0.7, 0.709, 0.002, 1000, false",
        "1.8, 1.001, 0.002, 1000, true",
        "0.7, 0.9, 0.002, 5, false",
        // One rare event was seen where ten were expected.
        "0.001, 0.0001, 0.0001, 1000, false",
        "0.001, 0, 0, 1000, false",
        "0.2, 0, 0, 1000, true"
    })
    void onlyWhatChanceCannotExplainIsADisagreement(
            double exact, double mean, double error, int replicates, boolean exceeds) {
        assertThat(Agreement.exceedsChance(exact, new Estimate(mean, error), replicates))
                .isEqualTo(exceeds);
    }
}
