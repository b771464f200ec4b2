package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foothold.api.MarkerModel;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.CellModels;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.Settings;

/** Makes the cells of a grid from their keys: checks them, binds the settings, and has the models made. */
final class CellReader {
    private static final ObjectMapper BINDER = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private final Grid grid;
    private final ModelFactory factory;
    private final CellModelsReader modelsReader;
    private final Problems problems;
    private final List<String> labelColumns;
    private final Map<List<Key>, FieldsShape> shapes = new HashMap<>();

    /** A cell with the canonical form of its keys. */
    record Read(Cell cell, ObjectNode canonical) {}

    CellReader(Grid grid, ModelFactory factory, Problems problems) {

        this.grid = grid;
        this.factory = factory;
        this.problems = problems;
        modelsReader = new CellModelsReader(factory);
        labelColumns = grid.columns();
    }

    Grid grid() {
        return grid;
    }

    ModelFactory factory() {
        return factory;
    }

    Problems problems() {
        return problems;
    }

    /** Returns a reader that leaves no trace in this one, and has problems of its own. */
    CellReader forVariant() {
        Problems own = new Problems();
        return new CellReader(grid, factory.forVariant(own), own);
    }

    /** Returns the cell with these keys, or nothing after adding a problem. It leaves aside those on data. */
    Optional<Read> read(int index, Node.Mapping typed) {
        Node.Mapping keys = typed.without(Key.with(Key.Rule.OF_DATA));
        // The defaults of some keys depend on which others the cell has.
        FieldsShape shape =
                shapes.computeIfAbsent(Key.relaxedIn(keys), relaxed -> Key.ofCell(factory.catalog(), relaxed));
        int before = problems.count();
        ObjectNode canonical = (ObjectNode) shape.read(keys, "", problems);
        return problems.count() > before
                ? Optional.empty()
                : bind(index, keys, shape, canonical).map(cell -> new Read(cell, canonical));
    }

    private Cell reread(int index, Node.Mapping keys) {
        CellReader variant = forVariant();
        Optional<Read> read = variant.read(index, keys);
        variant.problems.throwIfAny();
        return read.orElseThrow().cell();
    }

    /** Returns the cell for keys that have the right shapes, or nothing after adding a problem. */
    private Optional<Cell> bind(int index, Node.Mapping keys, FieldsShape shape, ObjectNode canonical) {
        Cell.Origin origin = new Cell.Origin(
                labelColumns,
                keys,
                ImmutableSet.copyOf(shape.withoutDefaults(canonical).fieldNames()),
                set -> reread(index, Change.applyAll(set, keys)));

        MarkerKeys markerKeys = new MarkerKeys(factory, origin, canonical, problems);
        Optional<ModelSpec<MarkerModel>> markers = markerKeys.model();
        ObjectNode values = canonical
                .objectNode()
                .setAll(markers.map(markerKeys::withLociOf).orElse(canonical));
        // The endpoint picks its own keys from among all.
        Settings settings = BINDER.convertValue(values.set("endpoint", canonical), Settings.class);
        CellModelsReader.Named named = modelsReader.new Named(canonical, origin);
        Optional<CellModels> models = named.read(settings, markers.orElse(null));
        Optional<Founders> founders = named.founders();

        CellRules rules = new CellRules(settings, origin, problems);
        founders.ifPresent(rules::check);
        rules.checkOptions(canonical);
        if (markers.isPresent() || !canonical.has(Key.MARKERS.word())) {
            rules.checkExports(markers.map(ModelSpec::model));
        }
        rules.checkLifeHistory(canonical, models);
        if (models.isEmpty() || founders.isEmpty()) {
            return Optional.empty();
        }

        return Optional.of(new Cell(
                index,
                grid.labels(index, canonical),
                grid.baseline(index),
                settings,
                founders.orElseThrow(),
                models.orElseThrow(),
                ParameterHash.of(shape, canonical, named.byKey()),
                origin,
                null));
    }
}
