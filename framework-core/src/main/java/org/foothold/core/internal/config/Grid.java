package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.Labels;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** The scenarios crossed with the sweep. Cells are numbered with the scenario outermost and the last key innermost. */
final class Grid {
    private final Node.Mapping base;
    private final Problems problems;
    private final List<String> scenarios = new ArrayList<>();
    private final List<List<Change>> scenarioChanges = new ArrayList<>();
    private final List<Axis> axes = new ArrayList<>();

    /** For each label column, the position of the baseline's value, or -1 where a cell keeps its own. */
    private final int[] baselinePositions;

    private final int size;

    Grid(Node.Mapping root, Problems problems) {
        this.problems = problems;
        base = root.without(Key.with(Key.Rule.OF_EXPERIMENT));
        entries(root, Key.SWEEP, "founders: [5, 10]").forEach(this::addAxis);
        entries(root, Key.SCENARIOS, "original: {}").forEach(this::addScenario);
        double cells =
                IntStream.range(0, columns().size()).mapToDouble(this::length).reduce(1, (a, b) -> a * b);
        if (cells > Limits.CELLS) {
            throw problems.fatal(
                    root.get(Key.SWEEP.word()).orElse(root).place(),
                    "the sweep has " + Numbers.rounded(cells, 12) + " cells, but the limit is "
                            + Numbers.grouped(Limits.CELLS) + ". Sweep fewer values, or split the experiment.");
        }
        size = (int) cells;
        baselinePositions = new int[columns().size()];
        Arrays.fill(baselinePositions, -1);
        entries(root, Key.COMPARE, "dynamics.critical_size: 0").forEach(this::addComparison);
    }

    private List<Node.Entry> entries(Node.Mapping root, Key key, String example) {
        Node node = root.get(key.word()).orElse(null);
        if (node != null && !(node instanceof Node.Mapping)) {
            problems.add(
                    node.place(),
                    key.word() + (node instanceof Node.Empty ? " is empty" : " must be a mapping")
                            + ". Give it entries such as '" + example + "', or remove it.");
        }
        return key.mappingIn(root).entries();
    }

    private void addAxis(Node.Entry entry) {
        Axis axis = Axis.read(entry, problems);
        Change whole = Change.of(entry);
        if (whole.has(Key.Rule.NEVER_SWEPT)) {
            problems.add(
                    entry.place(),
                    whole.topKey() + " cannot be swept. "
                            + (axis.key().equals("method") ? "Write 'method: both'." : "Give each scenario its own."));
        } else if (isOfCell(whole)) {
            Set<Object> seen = new HashSet<>();
            axis.values().stream()
                    .filter(change -> !seen.add(Axis.comparable(change.value())))
                    .findFirst()
                    .ifPresent(twice -> problems.add(
                            twice.value().place(),
                            "sweep." + axis.key()
                                    + " lists a value twice. Remove one. (A decimal sign is a point, not a comma.)"));
            axes.add(axis);
        }
    }

    private void addScenario(Node.Entry entry) {
        List<Change> changes = new ArrayList<>();
        if (entry.value() instanceof Node.Mapping mapping && !entry.key().isEmpty()) {
            Change.allIn(mapping).filter(this::isOfCell).forEach(change -> changes.addAll(change.byKey()));
        } else {
            problems.add(
                    entry.place(),
                    "the scenario " + Names.quoted(entry.key())
                            + " must have a name and a mapping of the keys that it changes. Write {} for none.");
        }
        for (Change change : changes) {
            if (sweeps(change.key())) {
                problems.add(
                        change.place(),
                        change.key() + " is set by the scenario " + Names.quoted(entry.key())
                                + ", and also swept. Keep one of the two.");
            }
        }
        scenarios.add(entry.key());
        scenarioChanges.add(changes);
    }

    private boolean isOfCell(Change change) {
        boolean ofExperiment = change.has(Key.Rule.OF_EXPERIMENT);
        if (ofExperiment) {
            problems.add(
                    change.place(),
                    change.topKey()
                            + " belongs to the whole experiment. Move it out of the sweep or scenario, to the start of a line.");
        }
        return !ofExperiment;
    }

    private void addComparison(Node.Entry entry) {
        int column = columns().indexOf(Names.normal(entry.key()));
        if (column < 0) {
            problems.add(
                    entry.place(),
                    "compare names " + Names.quoted(entry.key()) + ", which is not swept. "
                            + Names.advice(entry.key(), columns()));
            return;
        }
        baselinePositions[column] = positionOf(column, entry.value());
        if (baselinePositions[column] < 0 && length(column) > 0) {
            problems.add(
                    entry.place(),
                    "compare." + columns().get(column)
                            + " must be one of the values of that key in the sweep or the scenarios.");
        }
    }

    /** Returns the position of a value among those of a label column, or -1. */
    int positionOf(int column, Node value) {
        if (column >= firstAxis()) {
            return axes.get(column - firstAxis()).indexOf(value);
        }
        return value instanceof Node.Scalar name
                ? scenarios.stream().map(Names::normal).toList().indexOf(Names.normal(name.text()))
                : -1;
    }

    /** Returns 0 where the sweep has a problem. */
    int size() {
        return size;
    }

    List<String> scenarios() {
        return scenarios;
    }

    /** Returns the columns that tell the cells apart. */
    List<String> columns() {
        Stream<String> scenario = Stream.of(Experiment.SCENARIO).limit(firstAxis());
        return Stream.concat(scenario, axes.stream().map(Axis::key)).toList();
    }

    private int firstAxis() {
        return scenarios.isEmpty() ? 0 : 1;
    }

    private int length(int column) {
        return column < firstAxis()
                ? scenarios.size()
                : axes.get(column - firstAxis()).values().size();
    }

    private int[] positions(int cell) {
        int[] positions = new int[baselinePositions.length];
        for (int column = positions.length - 1, rest = cell; column >= 0; rest /= length(column--)) {
            positions[column] = rest % length(column);
        }
        return positions;
    }

    /** Returns a cell that has this position in one column. */
    int cellWith(int column, int position) {
        return IntStream.range(column + 1, baselinePositions.length)
                .map(this::length)
                .reduce(position, (a, b) -> a * b);
    }

    /** Returns the cell that this one is compared with, if the file has {@code compare}. */
    OptionalInt baseline(int cell) {
        int[] positions = positions(cell);
        int baseline = 0;
        for (int column = 0; column < positions.length; column++) {
            baseline = baseline * length(column)
                    + (baselinePositions[column] < 0 ? positions[column] : baselinePositions[column]);
        }
        return Arrays.stream(baselinePositions).anyMatch(position -> position >= 0)
                ? OptionalInt.of(baseline)
                : OptionalInt.empty();
    }

    private List<Change> sweptValues(int cell) {
        int[] positions = positions(cell);
        return IntStream.range(0, axes.size())
                .mapToObj(i -> axes.get(i).values().get(positions[firstAxis() + i]))
                .toList();
    }

    private List<Change> scenarioChanges(int cell) {
        return scenarios.isEmpty() ? List.of() : scenarioChanges.get(positions(cell)[0]);
    }

    /** Returns the name of a cell's scenario, if there are scenarios. */
    Optional<String> scenarioOf(int cell) {
        return scenarios.isEmpty() ? Optional.empty() : Optional.of(scenarios.get(positions(cell)[0]));
    }

    /** Tells whether a cell's scenario gives a value to a key, by that name or within a mapping. */
    boolean scenarioSets(int cell, String dottedKey) {
        return scenarioChanges(cell).stream().anyMatch(change -> change.sets(dottedKey));
    }

    /** Tells whether the sweep gives values to a key, by that name or within a mapping. */
    boolean sweepSets(String dottedKey) {
        Stream<Change> values = axes.stream().flatMap(axis -> axis.values().stream());
        return sweeps(dottedKey)
                || values.flatMap(value -> value.byKey().stream()).anyMatch(change -> change.sets(dottedKey));
    }

    private boolean sweeps(String dottedKey) {
        return axes.stream().anyMatch(axis -> axis.key().equals(dottedKey));
    }

    /** Returns the keys of a cell. A change of a whole model comes before a change of one of its parameters. */
    Node.Mapping keys(int cell) {
        List<Change> changes = new ArrayList<>(scenarioChanges(cell));
        sweptValues(cell).forEach(change -> changes.addAll(change.byKey()));
        changes.sort(Comparator.comparingInt(change -> change.path().size()));
        Node.Mapping keys = base;
        for (Change change : changes) {
            keys = change.applyTo(keys);
        }
        return keys;
    }

    /** Returns the keys that no sweep or scenario changes, so that they can be checked even if the sweep is broken. */
    Node.Mapping unsweptKeys() {
        return base;
    }

    /** Returns a cell's value in each of the {@link #columns}. */
    List<String> labels(int cell, JsonNode canonical) {
        List<String> labels = new ArrayList<>();
        scenarioOf(cell).ifPresent(labels::add);
        sweptValues(cell).forEach(change -> labels.add(Labels.asTyped(change.valueIn(canonical), change.value())));
        return List.copyOf(labels);
    }
}
