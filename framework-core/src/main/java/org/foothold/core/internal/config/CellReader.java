package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.EnumNamingStrategies;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.ImmutableSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.MarkerModel;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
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

    private final Map<ModelSpec<CountDistribution>, Founders> drawnFounders = new HashMap<>();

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

    /** Returns the keys that a cell can have. Their defaults depend on some of those that it has. */
    FieldsShape shapeOf(Node.Mapping keys) {
        return shapes.computeIfAbsent(Key.relaxedIn(keys), relaxed -> Key.ofCell(factory.catalog(), relaxed));
    }

    /** Returns the cell with these keys, or nothing after adding a problem. It leaves aside those on data. */
    Optional<Read> read(int index, Node.Mapping typed) {
        Node.Mapping keys = typed.without(Key.with(Key.Rule.OF_DATA));
        int before = problems.count();
        ObjectNode canonical = (ObjectNode) shapeOf(keys).read(keys, "", problems);
        return problems.count() > before
                ? Optional.empty()
                : bind(index, keys, shapeOf(keys), canonical).map(cell -> new Read(cell, canonical));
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
        Function<String, Place> place = origin::placeOf;
        MarkerKeys markerKeys = new MarkerKeys(factory, keys, canonical, problems);
        Optional<ModelSpec<MarkerModel>> markers = markerKeys.model();
        ObjectNode values = canonical
                .objectNode()
                .setAll(markers.map(markerKeys::withLociOf).orElse(canonical));
        // The endpoint picks its own keys from among all.
        Settings settings = BINDER.convertValue(values.set("endpoint", canonical), Settings.class);
        CellModelsReader.Named named = modelsReader.new Named(canonical, place);
        Optional<CellModels> models = named.read(settings, markers.orElse(null));
        JsonNode founding = canonical.path(Key.FOUNDERS.word());
        Optional<Founders> founders = founding.isNumber()
                ? Optional.of(new Founders.Fixed(founding.intValue()))
                : factory.spec(CountDistribution.class, founding, Key.FOUNDERS.word(), place.apply(Key.FOUNDERS.word()))
                        .map(spec -> drawnFounders.computeIfAbsent(
                                spec, key -> new Founders.Drawn(spec, CountTable.of(spec.model()))));
        CellRules rules = new CellRules(settings, place, problems);
        founders.ifPresent(rules::check);
        rules.checkOptions(canonical);
        if (markers.isPresent() || !canonical.has(Key.MARKERS.word())) {
            rules.checkExports(markers.map(ModelSpec::model));
        }
        rules.checkLifeHistory(canonical, models);
        if (models.isEmpty() || founders.isEmpty()) {
            return Optional.empty();
        }
        Map<String, ModelSpec<?>> byKey = new HashMap<>(named.byKey());
        if (founders.orElseThrow() instanceof Founders.Drawn drawn) {
            byKey.put(Key.FOUNDERS.word(), drawn.distribution());
        }
        return Optional.of(new Cell(
                index,
                grid.labels(index, canonical),
                grid.baseline(index),
                settings,
                founders.orElseThrow(),
                models.orElseThrow(),
                ParameterHash.of(shape, canonical, byKey),
                origin,
                null));
    }
}
