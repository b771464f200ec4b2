package org.foothold.core.internal.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.foothold.core.internal.input.Names;
import org.foothold.core.internal.input.Node;
import org.foothold.core.internal.input.Place;
import org.foothold.core.internal.input.Problems;
import org.foothold.core.internal.io.Json;

/** Reads the {@code figures} key, and checks it against the grid. */
final class FigureOptionsReader {
    private FigureOptionsReader() {}

    static FigureOptions read(Node.Mapping root, Grid grid, List<Cell> cells, Problems problems) {
        Node node = root.get(Keys.FIGURES).orElse(new Node.Mapping(root.place(), List.of()));
        int before = problems.count();
        JsonNode canonical =
                FigureOptions.shape(grid.columns(), grid.scenarios()).readPresent(node, Keys.FIGURES, problems);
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
        typed.timeScale()
                .forEach((name, divisor) -> grid.scenarios().stream()
                        .filter(scenario -> Names.same(scenario, name))
                        .findFirst()
                        .ifPresentOrElse(
                                scenario -> timeScale.put(scenario, divisor),
                                () -> problems.add(
                                        node.place(),
                                        "figures.time_scale names " + Names.quoted(name) + ", which is no scenario. "
                                                + Names.advice(name, grid.scenarios()))));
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
            labels.put(
                    Names.normal(key),
                    position < 0
                            ? value
                            : cells.get(grid.cellWith(column, position))
                                    .labels()
                                    .get(column));
        });
        return labels;
    }
}
