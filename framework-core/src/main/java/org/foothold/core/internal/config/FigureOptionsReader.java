package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.ListShape;
import org.foothold.core.internal.config.syntax.MapShape;
import org.foothold.core.internal.config.syntax.NumberShape;
import org.foothold.core.internal.config.syntax.Shape;
import org.foothold.core.internal.config.syntax.TextShape;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.FigureOptions;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.Limits;

/** Reads the {@code figures} key, and checks it against the grid. */
final class FigureOptionsReader {
    private FigureOptionsReader() {}

    static FigureOptions read(Node.Mapping root, Grid grid, List<Cell> cells, Problems problems) {
        Node node = root.get(Key.FIGURES.word()).orElse(new Node.Mapping(root.place(), List.of()));
        int before = problems.count();
        JsonNode canonical = shape(grid.columns(), grid.scenarios()).readPresent(node, Key.FIGURES.word(), problems);
        if (problems.count() > before || cells.size() < Math.max(1, grid.size())) {
            return new FigureOptions(null, null, null, null, Map.of(), Map.of(), Map.of());
        }
        FigureOptions typed = Json.MAPPER.convertValue(canonical, FigureOptions.class);
        List<String> roles = Stream.of(typed.x(), typed.columns(), typed.colour(), typed.line())
                .filter(Objects::nonNull)
                .toList();
        Stream.concat(roles.stream(), typed.timeAtSize().keySet().stream())
                .filter(key -> !grid.columns().contains(Names.normal(key)))
                .forEach(key -> problems.add(
                        node.place(),
                        "figures names " + Names.quoted(key) + ", which is not swept. "
                                + Names.advice(key, grid.columns())));
        if (Set.copyOf(roles).size() < roles.size()) {
            problems.add(node.place(), "figures gives one key two of the roles x, columns, colour and line. Keep one.");
        }
        if (!typed.panels().isEmpty() && (grid.scenarios().isEmpty() || typed.columns() != null)) {
            problems.add(
                    node.place(),
                    "figures.panels groups scenarios into columns, so it needs scenarios, and no figures.columns.");
        }
        Map<String, Double> timeScale = new LinkedHashMap<>();
        typed.timeScale().forEach((name, divisor) -> {
            int scenario = Iterables.indexOf(grid.scenarios(), each -> Names.same(each, name));
            if (scenario >= 0) {
                timeScale.put(grid.scenarios().get(scenario), divisor);
            } else {
                problems.add(
                        node.place(),
                        "figures.time_scale names " + Names.quoted(name) + ", which is no scenario. "
                                + Names.advice(name, grid.scenarios()));
            }
        });
        return new FigureOptions(
                typed.x(),
                typed.columns(),
                typed.colour(),
                typed.line(),
                labels(typed.timeAtSize(), grid, cells),
                typed.panels(),
                timeScale);
    }

    /** A value that is not in the sweep stays as typed: --set may have removed it, and the report takes the nearest. */
    private static Map<String, String> labels(Map<String, String> typed, Grid grid, List<Cell> cells) {
        Map<String, String> labels = new LinkedHashMap<>();
        typed.forEach((key, value) -> {
            int column = grid.columns().indexOf(Names.normal(key));
            int position = column < 0 ? -1 : grid.positionOf(column, new Node.Scalar(new Place("", 0), value));
            Cell cell = position < 0 ? null : cells.get(grid.cellWith(column, position));
            labels.put(Names.normal(key), cell == null ? value : cell.labels().get(column));
        });
        return labels;
    }

    static FieldsShape shape(List<String> labelColumns, List<String> scenarios) {
        ChoiceShape key = new ChoiceShape(labelColumns);
        Shape keyShape = labelColumns.isEmpty() ? new TextShape() : key;
        Shape scenario = scenarios.isEmpty() ? new TextShape() : new ChoiceShape(scenarios);

        return new FieldsShape(
                Field.optional("x", keyShape, "The swept key along the horizontal axis"),
                Field.optional("columns", keyShape, "The key that has a column of panels for each value"),
                Field.optional("colour", keyShape, "The key that colours tell apart"),
                Field.optional("line", keyShape, "The key that line styles tell apart"),
                Field.withDefault(
                        "time_at_size",
                        new MapShape(new TextShape()),
                        "{}",
                        "The values of keys for which time at size is drawn"),
                Field.withDefault(
                        "panels",
                        new MapShape(new ListShape(scenario, Limits.CELLS)),
                        "{}",
                        "Titles of columns, each with the scenarios that it shows"),
                Field.withDefault(
                        "time_scale",
                        new MapShape(new NumberShape(false, Range.POSITIVE)),
                        "{}",
                        "For some scenarios, a number by which their times are divided"));
    }
}
