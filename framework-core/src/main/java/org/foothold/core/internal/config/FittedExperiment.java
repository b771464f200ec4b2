package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.model.Endpoint;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.support.Yaml;

/** Puts estimates into their experiment, which then runs as it is. Rival models become its scenarios. */
public final class FittedExperiment {
    /** The horizon of an experiment that did not say what counts as success. */
    private static final int HORIZON = 10;

    private final FitExperiment fit;
    private final Map<String, ObjectNode> byName = new LinkedHashMap<>();

    private final Set<String> placeholders = new TreeSet<>();

    public FittedExperiment(FitExperiment fit) {
        this.fit = fit;
    }

    /** Adds a model. If it has no founders, {@code founders} is their placeholder. */
    public void add(RivalModel model, ParameterSet estimates, int founders) {

        ObjectNode keys = (ObjectNode) Documents.plain(
                Change.applyAll(estimates, model.writtenForAllFounded()).without(Key.with(Key.Rule.OF_DATA)));
        ObjectNode normal = keys.objectNode();
        keys.forEachEntry((key, value) -> normal.set(Names.normal(key), value));
        // Where the file leaves the endpoint to each founded population, that of the first is the placeholder.
        if (!model.founded().isEmpty() && !normal.has(Key.HORIZON.word()) && !normal.has(Key.TARGET_SIZE.word())) {
            Endpoint endpoint = model.founded().get(0).cell().endpoint();
            String key = endpoint instanceof Endpoint.Horizon ? Key.HORIZON.word() : Key.TARGET_SIZE.word();
            placeholders.add(key);
            normal.put(key, endpoint instanceof Endpoint.Horizon horizon ? horizon.time() : endpoint.size());
        }
        if (fit.founderSweep().isPresent()) {
            normal.remove(Key.FOUNDERS.word());
        } else if (!normal.has(Key.FOUNDERS.word())) {
            placeholders.add(Key.FOUNDERS.word());
            int available = model.cell().settings().available();
            normal.put(Key.FOUNDERS.word(), Math.min(founders, available));
        }
        if (!normal.has(Key.TARGET_SIZE.word()) && !normal.has(Key.HORIZON.word())) {
            placeholders.add(Key.HORIZON.word());
            normal.put(Key.HORIZON.word(), HORIZON).remove("sample_after");
        }
        byName.put(model.name(), normal);
    }

    /** Returns the keys that a run needs and some model did not have. */
    public Set<String> placeholders() {
        return placeholders;
    }

    /**
     * Returns the document.
     *
     * @param moved gives the text that stands for any text in a model, which is another if it is the path of a file
     */
    public ObjectNode document(long seed, UnaryOperator<String> moved) {
        ObjectNode document = JsonNodeFactory.instance
                .objectNode()
                .put(Key.NAME.word(), fit.experiment().name())
                .put(Key.SEED.word(), seed);
        ObjectNode scenarios = document.objectNode();
        byName.forEach((name, keys) -> {
            ObjectNode own = scenarios.putObject(name);
            keys.forEachEntry((key, value) -> {
                boolean shared = byName.values().stream().allMatch(other -> value.equals(other.get(key)));
                (shared ? document : own).set(key, withTexts(value, moved));
            });
        });
        if (!byName.containsKey("")) {
            document.set(Key.SCENARIOS.word(), scenarios);
        }
        fit.founderSweep()
                .ifPresent(values ->
                        document.putObject(Key.SWEEP.word()).set(Key.FOUNDERS.word(), Documents.plain(values)));
        return document;
    }

    /** Reads the document as a run would, or throws an {@code InputException}. */
    public Experiment read() {
        try {
            return ExperimentReader.readText(
                    Yaml.text(document(0, UnaryOperator.identity())),
                    fit.tables().experimentFile(),
                    fit.catalog());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode withTexts(JsonNode value, UnaryOperator<String> change) {
        if (value.isArray()) {
            ArrayNode changed = JsonNodeFactory.instance.arrayNode();
            value.forEach(item -> changed.add(withTexts(item, change)));
            return changed;
        } else if (value.isObject()) {
            ObjectNode changed = JsonNodeFactory.instance.objectNode();
            value.forEachEntry((key, child) -> changed.set(key, withTexts(child, change)));
            return changed;
        }
        return value.isTextual() ? JsonNodeFactory.instance.textNode(change.apply(value.textValue())) : value;
    }
}
