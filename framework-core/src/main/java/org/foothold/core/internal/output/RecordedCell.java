package org.foothold.core.internal.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.model.Experiment;

/** A cell of an earlier release, whose record has only the experiment and the cell's labels. */
record RecordedCell(JsonNode experiment, List<String> labelColumns, List<String> labels) {
    /** Only a cell with a horizon can lack a target size, which is then 1. */
    SuccessCriterion success() {
        int horizon = setting("horizon").asInt();
        return new SuccessCriterion(
                horizon > 0 ? horizon : null,
                setting("target_size").asInt(1),
                horizon > 0 ? 0 : setting("sample_after").asInt(),
                !setting("life_history").isMissingNode());
    }

    /** Returns the value of a top-level key: that of the sweep, or else of the scenario, or else of the file. */
    private JsonNode setting(String key) {
        int scenario = labelColumns.indexOf(Experiment.SCENARIO);
        if (labelColumns.contains(key)) {
            return TextNode.valueOf(labels.get(labelColumns.indexOf(key)));
        }
        JsonNode ofScenario = experiment.path("scenarios").path(scenario < 0 ? "" : labels.get(scenario));
        // A scenario's keys are recorded as they were typed.
        return Stream.concat(ofScenario.propertyStream(), experiment.propertyStream())
                .filter(entry -> Names.same(entry.getKey(), key))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(MissingNode.getInstance());
    }
}
