package org.foothold.core.internal.measure;

import static com.google.common.base.Preconditions.checkArgument;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.OverTime;
import org.foothold.core.internal.support.Solution;
import org.foothold.core.internal.support.TimeColumn;

/** All measures, in the order of their columns. */
public final class Measures {
    private final List<Measure> all;

    @Inject
    public Measures(Set<Measure> measures) {
        all = List.copyOf(measures);
        requireDistinct(columns().stream().map(Column::name));
        requireDistinct(all.stream()
                .flatMap(measure -> measure.columnsOverTime().stream())
                .map(TimeColumn::name));
    }

    private static void requireDistinct(Stream<String> columns) {
        Set<String> names = new HashSet<>();
        columns.forEach(name -> checkArgument(names.add(name), "two measures have the column %s", name));
    }

    public List<Column> columns() {
        return all.stream().flatMap(measure -> measure.columns().stream()).toList();
    }

    /** Returns the measures that apply to a cell. */
    public List<Measure> of(Cell cell) {
        return all.stream().filter(measure -> measure.appliesTo(cell)).toList();
    }

    /** Returns a cell's values by the exact method. */
    public Solution solution(Cell cell, ExactMeans exact) {
        Map<String, Double> values = new TreeMap<>();
        of(cell).forEach(measure -> measure.solve(cell, exact, (column, value) -> values.put(column.name(), value)));
        return new Solution(
                Findings.OK,
                values,
                exact.timeAtSize(),
                exact.overTime().stream().map(time -> valuesAt(cell, time)).toList());
    }

    private Map<String, Double> valuesAt(Cell cell, ExactMeans.AtTime exact) {
        Map<String, Double> values = new TreeMap<>(Map.of(OverTime.ALIVE, exact.alive()));
        if (exact.alive() > 0) {
            NavigableMap<Integer, Double> sizes = new TreeMap<>();
            exact.sizes().addTo(sizes, 1);
            values.putAll(OverTime.quantiles(sizes));
            of(cell).forEach(measure ->
                    measure.solveAt(cell, exact, (column, value) -> values.put(column.name(), value)));
        }
        return values;
    }

    /** Returns the columns of a run's over_time.csv: those of the measures that apply to any of its {@code cells}. */
    public List<TimeColumn> columnsOverTime(List<Cell> cells) {
        return all.stream()
                .filter(measure ->
                        cells.stream().anyMatch(cell -> cell.has(Feature.HORIZON) && measure.appliesTo(cell)))
                .flatMap(measure -> measure.columnsOverTime().stream())
                .toList();
    }

    /** Returns the columns of a run. It has the time to the target in the units that its cells count, and the range of the chance only if some cell is uncertain. */
    public List<Column> columns(List<Cell> cells) {
        Set<String> unused = new HashSet<>(Set.of(Column.GENERATIONS, Column.YEARS));
        cells.forEach(cell -> unused.remove(cell.models().inYears() ? Column.YEARS : Column.GENERATIONS));
        if (cells.stream().noneMatch(Cell::isUncertain)) {
            unused.addAll(List.of(Column.SUCCESS_LOW, Column.SUCCESS_HIGH));
        }
        return columns().stream()
                .filter(column -> !unused.contains(column.name()))
                .toList();
    }
}
