package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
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
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.model.Endpoint;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.support.Yaml;

/** Puts estimates into their experiment, which then runs as it is. Rival models become its scenarios. */
public final class FittedExperiment {
    /** The horizon of an experiment that did not say what counts as success. */
    private static final int HORIZON = 10;

    private final FitExperiment fit;
    private final Map<String, ObjectNode> byName = new LinkedHashMap<>();

    private final Set<String> standIns = new TreeSet<>();

    public FittedExperiment(FitExperiment fit) {
        this.fit = fit;
    }

    /** Adds a model. The founders stand in if it has none. */
    public void add(RivalModel model, Map<String, Double> estimates, int founders) {
        Node.Mapping written = model.writtenForAllFounded();
        ObjectNode keys =
                (ObjectNode) Documents.plain(Change.applyAll(written.place(), RivalModel.texts(estimates), written)
                        .without(Key.with(Key.Rule.OF_DATA)));
        ObjectNode normal = keys.objectNode();
        keys.forEachEntry((key, value) -> normal.set(Names.normal(key), value));
        // What the file leaves to each founded population, the first of them stands in for.
        for (RivalModel.Founded first : model.founded().stream().limit(1).toList()) {
            Endpoint endpoint = first.cell().endpoint();
            if (!normal.has(Key.HORIZON.word()) && !normal.has(Key.TARGET_SIZE.word())) {
                String key = endpoint instanceof Endpoint.Horizon ? Key.HORIZON.word() : Key.TARGET_SIZE.word();
                standIns.add(key);
                normal.put(key, endpoint instanceof Endpoint.Horizon horizon ? horizon.time() : endpoint.size());
            }
        }
        if (fit.founderSweep().isPresent()) {
            normal.remove(Key.FOUNDERS.word());
        } else if (!normal.has(Key.FOUNDERS.word())) {
            standIns.add(Key.FOUNDERS.word());
            normal.put(
                    Key.FOUNDERS.word(),
                    Math.min(founders, model.cell().settings().available()));
        }
        if (!normal.has(Key.TARGET_SIZE.word()) && !normal.has(Key.HORIZON.word())) {
            standIns.add(Key.HORIZON.word());
            normal.put(Key.HORIZON.word(), HORIZON).remove("sample_after");
        }
        byName.put(model.name(), normal);
    }

    /** Returns the keys that a run needs and some model did not have. */
    public Set<String> standIns() {
        return standIns;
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
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(value.valueStream()
                            .map(item -> withTexts(item, change))
                            .toList());
        } else if (value.isObject()) {
            ObjectNode changed = JsonNodeFactory.instance.objectNode();
            value.forEachEntry((key, child) -> changed.set(key, withTexts(child, change)));
            return changed;
        }
        return value.isTextual() ? JsonNodeFactory.instance.textNode(change.apply(value.textValue())) : value;
    }
}
