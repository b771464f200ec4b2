package org.foothold.core.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import org.foothold.core.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInNamesTest {
    @Test
    void everyEarlierVersionOfTheApiHasItsList() {
        assertThat(BuiltInNames.ADDED_BY_EARLIER_VERSIONS)
                .as("when API_VERSION rises, append the built-in models that the version before it added")
                .hasSize(Catalog.API_VERSION - 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 19", "2, 8"})
    void theModelsThatAnEarlierVersionAddedAreStillBuiltIn(int version, int added) {
        assertThat(Runs.BUILT_IN.models())
                .filteredOn(model -> BuiltInNames.firstApiVersion(model) == version)
                .hasSize(added);
    }
}
