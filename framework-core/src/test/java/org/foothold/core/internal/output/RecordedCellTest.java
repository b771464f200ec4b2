package org.foothold.core.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.support.Json;
import org.junit.jupiter.api.Test;

class RecordedCellTest {
    @Test
    void theSweepComesBeforeTheScenarioAndThatBeforeTheFile() throws IOException {
        JsonNode experiment = Json.MAPPER.readTree("""
                {"sample_after": 2, "scenarios": {
                  "years": {"Horizon": 5, "life_history": {"model": "age-structured"}},
                  "target": {"target-size": 20}}}
                """);

        assertThat(new RecordedCell(experiment, List.of("scenario"), List.of("years")).success())
                .isEqualTo(new SuccessCriterion(5, 1, 0, true));
        assertThat(new RecordedCell(experiment, List.of("scenario"), List.of("target")).success())
                .isEqualTo(new SuccessCriterion(null, 20, 2, false));
        assertThat(new RecordedCell(experiment, List.of("scenario", "target_size"), List.of("target", "7")).success())
                .isEqualTo(new SuccessCriterion(null, 7, 2, false));
    }
}
