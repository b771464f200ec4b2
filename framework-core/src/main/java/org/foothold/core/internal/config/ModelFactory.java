package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.DataTable;
import org.foothold.api.GenotypeTable;
import org.foothold.api.LifeHistory;
import org.foothold.api.LifeTable;
import org.foothold.api.MarkerModel;
import org.foothold.api.ModelNotes;
import org.foothold.api.Sex;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.catalog.Parameter;
import org.foothold.core.internal.catalog.PluginFaults;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.config.syntax.NumberOrInfinityShape;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.TableFiles;
import org.foothold.core.internal.data.TableRequest;
import org.foothold.core.internal.data.genotypes.GenotypeFiles;
import org.foothold.core.internal.data.genotypes.StatedLayout;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.Numbers;

/** Makes models from their canonical form, each once, and keeps track of what they depend on. */
final class ModelFactory {
    private static final int IDENTIFYING_COUNTS = 256;

    /** The types of the parameters that say where a file is, and how to read it. */
    private static final Set<Class<?>> FOR_READING_FILES =
            Set.of(DataTable.class, GenotypeTable.class, String.class, Optional.class, Map.class);

    private final Catalog catalog;
    private final TableFiles tables;
    private final GenotypeFiles genotypes;
    private final Problems problems;
    private final boolean variant;
    private final Map<List<Object>, ModelSpec<?>> specs = new HashMap<>();
    private final Map<List<Object>, ModelSpec.Made> made = new HashMap<>();
    private final Map<List<Object>, String> refused = new HashMap<>();
    private final Set<ModelType> used = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();

    /** A model could not be made; the message says why. */
    private static final class Refusal extends Exception {
        private static final long serialVersionUID = 1;

        Refusal(String message) {
            super(message);
        }
    }

    ModelFactory(Catalog catalog, Path experimentFile, Problems problems) {
        this.catalog = catalog;
        this.tables = new TableFiles(experimentFile);
        this.genotypes = new GenotypeFiles(tables);
        this.problems = problems;
        variant = false;
    }

    private ModelFactory(ModelFactory original, Problems problems) {
        catalog = original.catalog;
        tables = original.tables;
        genotypes = original.genotypes;
        this.problems = problems;
        variant = true;
        specs.putAll(original.specs);
        made.putAll(original.made);
    }

    /** Returns the model, or nothing after adding a problem. */
    @SuppressWarnings("unchecked") // The kind is part of the key.
    <T> Optional<ModelSpec<T>> spec(Class<T> kind, JsonNode json, String key, Place place) {
        try {
            ModelSpec.Made model = make(Kind.ofInterface(kind).orElseThrow(), json);
            return Optional.of(
                    (ModelSpec<T>) specs.computeIfAbsent(List.of(kind, json), unused -> new ModelSpec<>(kind, model)));
        } catch (Refusal e) {
            problems.add(place, key + ": " + e.getMessage());
            return Optional.empty();
        }
    }

    /** Returns a model that has not been asked anything yet, or nothing after adding a problem. */
    Optional<Object> untried(ModelType type, JsonNode json, Place place) {
        try {
            return Optional.of(construct(type, json));
        } catch (Refusal | RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            problems.add(place, e instanceof Refusal ? String.valueOf(e.getMessage()) : PluginFaults.reason(e));
            return Optional.empty();
        }
    }

    /** Returns a factory for one cell with other values. It changes nothing in this one, so threads may each have one. */
    ModelFactory forVariant(Problems ofVariant) {
        return new ModelFactory(this, ofVariant);
    }

    Catalog catalog() {
        return catalog;
    }

    TableFiles tables() {
        return tables;
    }

    GenotypeFiles genotypes() {
        return genotypes;
    }

    Set<ModelType> used() {
        return used;
    }

    Set<String> notes() {
        return notes;
    }

    private ModelSpec.Made make(Kind kind, JsonNode json) throws Refusal {
        List<Object> key = List.of(kind, json);
        if (refused.containsKey(key)) {
            throw new Refusal(refused.get(key));
        }
        ModelSpec.Made model = made.get(key);
        if (model == null) {
            ModelType type =
                    catalog.find(kind, json.path(ModelType.NAME_KEY).asText()).orElseThrow();
            try {
                model = create(type, json);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                String reason = type + " cannot be used: " + PluginFaults.reason(e);
                refused.put(key, reason);
                throw new Refusal(reason);
            }
            made.put(key, model);
            used.add(type);
        }
        return model;
    }

    private ModelSpec.Made create(ModelType type, JsonNode json) throws Refusal {
        Object model = construct(type, json);
        List<ModelSpec.Made> parts = new ArrayList<>();
        ObjectNode identity = json.deepCopy();
        for (Parameter parameter : type.parameters()) {
            Optional<Kind> kind = Kind.ofInterface(parameter.type());
            if (kind.isPresent()) {
                ModelSpec.Made part = make(kind.get(), json.path(parameter.key()));
                parts.add(part);
                identity.set(parameter.key(), part.identity());
            }
        }
        if (type.parameters().stream()
                .anyMatch(parameter -> (parameter.isTable() || parameter.isGenotypes()) && json.has(parameter.key()))) {
            identifyWithoutFile(type, model, identity);
        }
        if (model instanceof CountDistribution distribution && !variant) {
            // Checked here, where it is plain which model is at fault. That would take most of the time of a variant.
            CountTable unused = CountTable.of(distribution);
        }
        if (model instanceof LifeHistory history) {
            CountTable unused = CountTable.of(history.cycle().lifeTable().brood());
        }
        if (model instanceof MarkerModel marker) {
            List<String> unused = List.copyOf(marker.loci());
        }
        if (model instanceof ModelNotes noting) {
            notes.addAll(noting.notes());
        }
        return new ModelSpec.Made(type, model, json, identity, parts);
    }

    /** The same data under another file, sheet or column name must give the same result. */
    private static void identifyWithoutFile(ModelType type, Object model, ObjectNode identity) {
        for (Parameter parameter : type.parameters()) {
            if (FOR_READING_FILES.contains(parameter.type()) || parameter.listsText()) {
                identity.remove(parameter.key());
            }
            parameter.sheetKey(type).ifPresent(identity::remove);
            parameter.populationTableKey(type).ifPresent(identity::remove);
            parameter.layoutKey(type).ifPresent(identity::remove);
        }
        if (model instanceof CountDistribution distribution) {
            ArrayNode chances = identity.putArray("probabilities");
            IntStream.range(0, IDENTIFYING_COUNTS)
                    .forEach(count -> chances.add(Numbers.rounded(distribution.probability(count), 9)));
        } else if (model instanceof LifeHistory history) {
            LifeTable table = history.cycle().lifeTable();
            ArrayNode rates = identity.putArray("survival");
            for (Sex sex : Sex.values()) {
                IntStream.range(0, table.maxAge())
                        .forEach(age -> rates.add(Numbers.rounded(table.survival(sex, age), 9)));
            }
        }
    }

    private Object construct(ModelType type, JsonNode json) throws Refusal {
        List<Object> arguments = new ArrayList<>();
        for (Parameter parameter : type.parameters()) {
            arguments.add(argument(type, parameter, json));
        }
        return type.create(arguments);
    }

    private Object argument(ModelType model, Parameter parameter, JsonNode json) throws Refusal {
        Class<?> type = parameter.type();
        JsonNode value = json.path(parameter.key());
        Optional<Kind> kind = Kind.ofInterface(type);
        Optional<String> sheet = parameter.sheetKey(model).map(json::path).map(JsonNode::textValue);
        if (kind.isPresent()) {
            return make(kind.get(), value).model();
        } else if (parameter.isTable()) {
            Optional<DataTable> table = Optional.ofNullable(value.textValue()).map(file -> tables.open(file, sheet));
            return type == Optional.class ? table : table.orElseThrow();
        } else if (parameter.isGenotypes()) {
            JsonNode layout = parameter.layoutKey(model).map(json::path).orElse(MissingNode.getInstance());
            return genotypes.open(
                    new GenotypeFiles.Source(value.asText(), sheet, new StatedLayout(layout)),
                    parameter.populationTableKey(model).map(json::path).map(JsonNode::textValue));
        } else if (parameter.listsText()) {
            return value.valueStream().map(JsonNode::asText).toList();
        } else if (type == OptionalInt.class) {
            return value.isNumber() ? OptionalInt.of(value.intValue()) : OptionalInt.empty();
        } else if (type == List.class) {
            return value.valueStream().map(JsonNode::doubleValue).toList();
        } else if (type.isEnum()) {
            return Arrays.stream((Enum<?>[]) type.getEnumConstants())
                    .filter(constant -> ChoiceShape.word(constant).equals(value.asText()))
                    .findFirst()
                    .orElseThrow();
        } else if (type == double.class) {
            return NumberOrInfinityShape.value(value);
        } else if (type == Optional.class) {
            return Optional.ofNullable(value.textValue());
        } else if (type == Map.class) {
            Map<String, Object> entries = new TreeMap<>();
            value.forEachEntry((key, entry) ->
                    entries.put(key, parameter.mapsToLists() ? TableRequest.texts(entry) : entry.asText()));
            return Collections.unmodifiableMap(entries);
        }
        return Json.MAPPER.convertValue(value, type);
    }
}
