package org.foothold.core.internal.config;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Table;
import org.foothold.core.internal.data.TableRequest;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.model.ParameterTable;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** The rows of a table of parameter sets, by the scenario that they belong to. A blank cell gives its key no value. */
final class ParameterRows {
    private final String table;
    private final List<String> columns;
    private final Map<String, List<ParameterSet>> byScenario = new LinkedHashMap<>();

    /** Reads the given columns, or throws an IllegalArgumentException that says why it cannot. */
    ParameterRows(TableRequest request, List<String> columns, boolean hasScenarios) {
        table = request.name();
        this.columns = columns;
        List<String> wanted = hasScenarios
                ? Stream.concat(Stream.of(Experiment.SCENARIO), columns.stream())
                        .toList()
                : columns;
        request.forEachRow(wanted, row -> {
            if (Table.isRemark(row)) {
                return;
            }
            String scenario = hasScenarios ? row.text(Experiment.SCENARIO) : "";
            List<ParameterSet> sets = byScenario.computeIfAbsent(scenario, name -> new ArrayList<>());
            if (sets.size() == Limits.PARAMETER_SETS) {
                throw new IllegalArgumentException(table + " has more than the limit of "
                        + Numbers.grouped(Limits.PARAMETER_SETS) + " rows. Keep every tenth, say");
            }
            Map<String, Double> values = new LinkedHashMap<>();
            columns.forEach(column -> row.number(column).ifPresent(value -> values.put(Names.normal(column), value)));
            sets.add(ParameterSet.of(new Place(table, row.line()), values));
        });
        if (byScenario.isEmpty()) {
            throw new IllegalArgumentException(table + " has no rows");
        }
    }

    /** Returns the sets that have the name of a scenario, if there are any. */
    Optional<List<ParameterSet>> named(String scenario) {
        // Foothold writes an apostrophe before a name that a spreadsheet would take for a formula.
        return byScenario.entrySet().stream()
                .filter(entry -> Names.same(entry.getKey(), scenario) || Names.same(entry.getKey(), "'" + scenario))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Returns all sets, for a cell that has none by name. They must not be of several scenarios, or of another. */
    List<ParameterSet> all(Optional<String> scenario, List<String> allScenarios) {
        String first = byScenario.keySet().iterator().next();
        if (byScenario.size() > 1
                || allScenarios.stream().anyMatch(other -> named(other).isPresent())) {
            throw new IllegalArgumentException(table
                    + scenario.map(name -> " has no rows for the scenario " + Names.quoted(name))
                            .orElse(" holds several scenarios")
                    + ". Choose the rows to use, as in {file: " + table + ", where: {scenario: " + Names.quoted(first)
                    + "}}");
        }
        return requireNonNull(byScenario.get(first));
    }

    /**
     * Returns a table of some of these {@code sets}.
     *
     * @param most how many to keep, at even steps
     * @param wanted tells which keys to keep
     */
    ParameterTable table(List<ParameterSet> sets, int most, Predicate<String> wanted) {
        List<String> kept = columns.stream()
                .filter(column -> isFilled(sets, column) && wanted.test(Names.normal(column)))
                .map(Names::normal)
                .toList();
        int count = kept.isEmpty() ? 1 : Math.min(most, sets.size());
        return new ParameterTable(IntStream.range(0, count)
                .mapToObj(i -> sets.get((2 * i + 1) * sets.size() / (2 * count)).without(key -> !kept.contains(key)))
                .toList());
    }

    /** A column that is blank throughout belongs to other scenarios. One that is blank in part is refused. */
    private boolean isFilled(List<ParameterSet> sets, String column) {
        List<ParameterSet> blank = sets.stream()
                .filter(set -> !set.values().containsKey(Names.normal(column)))
                .toList();
        if (!blank.isEmpty() && blank.size() < sets.size()) {
            throw new IllegalArgumentException(
                    blank.get(0).place() + ": " + column + " is missing. Fill it in, or remove the row");
        }
        return blank.isEmpty();
    }
}
