package org.foothold.core.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.foothold.core.internal.support.Checksum;
import org.foothold.core.internal.support.Json;
import org.junit.jupiter.api.Test;

class RunDifferenceTest {
    private static final Checksum NORTH = new Checksum("north.csv", "11");
    private static final Checksum SOUTH = new Checksum("south.csv", "22");

    private static FitRecord reading(Checksum... files) {
        return new FitRecord(
                1,
                "",
                List.of(),
                1,
                "",
                Json.MAPPER.createObjectNode(),
                List.of(),
                List.of(files),
                List.of(),
                List.of(),
                1,
                List.of());
    }

    @Test
    void filesThatSwappedTheirContentsAreOtherData() {
        FitRecord swapped = reading(new Checksum("north.csv", "22"), new Checksum("south.csv", "11"));

        assertThat(RunDifference.between(swapped, reading(NORTH, SOUTH)))
                .contains("a run with other data (north.csv, south.csv)");
    }

    @Test
    void aFileThatOnlyOneRunHasIsNamed() {
        assertThat(RunDifference.between(reading(NORTH, SOUTH), reading(NORTH)))
                .contains("a run with other data (south.csv)");
        assertThat(RunDifference.between(reading(NORTH), reading(NORTH, SOUTH)))
                .contains("a run with other data (south.csv)");
    }

    @Test
    void aFileMayBeRenamed() {
        assertThat(RunDifference.between(reading(new Checksum("n.csv", "11")), reading(NORTH)))
                .isEmpty();
    }
}
