package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.TableRequest;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.model.ParameterTable;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Limits;

/** Reads the cells of a run or a plan, each with the parameter sets of any table that its key {@code uncertainty} names. */
final class UncertaintyReader {

    private final Overrides overrides;
    private final Set<String> planned;
    private final Map<List<Object>, Optional<ParameterTable>> tables = new HashMap<>();

    /** The keys that the command line sets, and those that a plan finds, are not taken from a table. */
    UncertaintyReader(Overrides overrides, Set<String> planned) {
        this.overrides = overrides;
        this.planned = planned;
    }

    Optional<CellReader.Read> read(CellReader reader, int index) {
        Node.Mapping keys = reader.grid().keys(index);
        if (keys.get(Key.OBSERVED.word()).isPresent()
                || keys.get(Key.ESTIMATE.word()).isPresent()) {
            Set<String> notes = reader.factory().notes();
            notes.add("A run or a plan ignores the keys observed and estimate. They are for 'foothold fit'.");
        }
        Node request = keys.get(Key.UNCERTAINTY.word()).orElse(null);
        if (request == null) {
            return reader.read(index, keys);
        }
        return tables.computeIfAbsent(
                        List.of(request, reader.grid().scenarioOf(index)), unused -> open(request, reader, index))
                .flatMap(table -> readCell(reader, index, keys, table));
    }

    private static Optional<CellReader.Read> readCell(
            CellReader reader, int index, Node.Mapping keys, ParameterTable table) {

        return reader.read(index, Change.applyAll(table.central(), keys)).map(read -> {
            Cell cell = read.cell();
            if (cell.settings().rescale() != Settings.Rescale.NONE) {
                reader.problems()
                        .add(cell.placeOf("rescale"), "uncertainty cannot be used with rescale. Remove one of them.");
            }
            return new CellReader.Read(cell.withUncertainty(table), read.canonical());
        });
    }

    private Optional<ParameterTable> open(Node request, CellReader reader, int index) {
        int before = reader.problems().count();
        JsonNode canonical = DataKeys.PARAMETER_TABLE.readPresent(request, Key.UNCERTAINTY.word(), reader.problems());
        try {
            return reader.problems().count() > before
                    ? Optional.empty()
                    : Optional.of(readTable(canonical, reader, index));
        } catch (IllegalArgumentException e) {
            reader.problems().add(request.place(), "uncertainty: " + Names.sentence(e.getMessage()));
            return Optional.empty();
        }
    }

    private ParameterTable readTable(JsonNode request, CellReader reader, int index) {
        TableRequest table = TableRequest.of(request, reader.factory().tables());
        Set<String> notes = reader.factory().notes();
        Grid grid = reader.grid();
        ParameterColumns columns = new ParameterColumns(table, reader.factory().catalog(), notes);
        ParameterRows rows = new ParameterRows(table, columns.keys(), columns.hasScenarios());
        Optional<String> scenario = grid.scenarioOf(index);
        Optional<List<ParameterSet>> own = scenario.flatMap(rows::named);
        return rows.table(
                own.orElseGet(() -> rows.all(scenario, grid.scenarios())),
                request.path(DataKeys.ROWS).asInt(Limits.PARAMETER_SETS),
                key -> {
                    // The scenarios of fitted.yaml hold estimates, which their own sets are meant to replace.
                    Optional<String> why = whyFixed(key, grid)
                            .or(() -> scenario.filter(name -> own.isEmpty() && grid.scenarioSets(index, key))
                                    .map(name -> " in the scenario " + Names.quoted(name) + ", which sets that key"));
                    why.ifPresent(words ->
                            notes.add("The column " + key + " of " + table.name() + " is ignored" + words + "."));
                    return why.isEmpty();
                });
    }

    /** Returns why no scenario takes a key from a table, in words that follow "is ignored". */
    private Optional<String> whyFixed(String key, Grid grid) {
        String top = ParameterColumns.topKey(key);
        if (Key.has(top, Key.Rule.SAME_IN_ALL_SETS)) {
            return Optional.of(", since all rows must share that key");
        } else if (planned.contains(top)) {
            return Optional.of(", since a plan finds that");
        } else if (grid.sweepSets(key)) {
            return Optional.of(", since that key is swept");
        }
        return overrides.sets(key) ? Optional.of(", since --set gives that key") : Optional.empty();
    }
}
