package org.foothold.core.internal.measure;

import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Solution;

/** All measures, in the order of their columns. */
public final class Measures {
    private final List<Measure> all;

    @Inject
    public Measures(Set<Measure> measures) {
        all = List.copyOf(measures);
        Set<String> names = new HashSet<>();
        for (Column column : columns()) {
            if (!names.add(column.name())) {
                throw new IllegalArgumentException("two measures have the column " + column.name());
            }
        }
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
        return new Solution(Findings.OK, values, exact.timeAtSize(), exact.overTime());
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
