package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.NumberShape;
import org.foothold.core.internal.data.Decimals;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.model.Labels;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** A swept key and its values. */
record Axis(String key, List<Change> values) {
    static final FieldsShape RANGE = new FieldsShape(
            Field.required("from", new NumberShape(false, Range.ANY), "The first value"),
            Field.required("to", new NumberShape(false, Range.ANY), "The last value, if a step lands on it"),
            Field.withDefault("step", new NumberShape(false, Range.POSITIVE), "1", "The distance between values"));

    /** Reads one entry of the sweep. After a problem, the axis has no values. */
    static Axis read(Node.Entry entry, Problems problems) {
        String key = Names.normal(entry.key());
        List<Node> values;
        if (entry.value() instanceof Node.Mapping range && RANGE.hasKeyIn(range)) {
            values = expand(range, Key.SWEEP.word() + "." + key, problems);
        } else {
            values = entry.value().asItems();
            if (values.isEmpty()) {
                problems.add(entry.place(), "sweep." + key + " has no values. Give it some, or remove it.");
            }
        }
        List<Change> changes = values.stream()
                .map(value -> Change.of(entry.place(), entry.key(), value))
                .toList();
        return new Axis(key, changes);
    }

    private static List<Node> expand(Node.Mapping range, String key, Problems problems) {
        int before = problems.count();
        JsonNode bounds = RANGE.read(range, key, problems);
        if (problems.count() > before) {
            return List.of();
        }
        BigDecimal from = bounds.path("from").decimalValue();
        BigDecimal step = bounds.path("step").decimalValue();
        BigDecimal span = bounds.path("to").decimalValue().subtract(from);
        if (range.get("step").isEmpty() && !(Decimals.isWhole(from) && Decimals.isWhole(span))) {
            problems.add(range.place(), key + " needs a step, since its ends are not whole numbers.");
            return List.of();
        }
        if (span.signum() < 0) {
            problems.add(range.place(), key + " has no values, since 'to' is less than 'from'. Swap them.");
            return List.of();
        }
        BigDecimal steps = span.divide(step, 0, RoundingMode.FLOOR);
        if (steps.doubleValue() >= Limits.CELLS) {
            problems.add(
                    range.place(),
                    key + " has " + Numbers.rounded(steps.doubleValue() + 1, 12) + " values, but the limit is "
                            + Numbers.grouped(Limits.CELLS) + " cells. Take a larger step or a shorter range.");
            return List.of();
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(i -> NumberShape.canonical(from.add(step.multiply(BigDecimal.valueOf(i)))))
                .<Node>map(value -> new Node.Scalar(range.place(), Labels.of(value)))
                .toList();
    }

    /** Returns the position of a value, or -1. */
    int indexOf(Node value) {
        return Lists.transform(values, change -> comparable(change.value())).indexOf(comparable(value));
    }

    /** Returns a form in which two ways to type one value are equal. */
    static Object comparable(Node value) {
        if (value instanceof Node.Scalar scalar) {
            return Decimals.parse(scalar.text())
                    .<Object>map(NumberShape::canonical)
                    .orElse(Names.normal(scalar.text()));
        }
        if (value instanceof Node.Mapping mapping) {
            Map<String, Object> entries = new HashMap<>();
            mapping.entries().forEach(entry -> entries.put(Names.normal(entry.key()), comparable(entry.value())));
            return entries.size() == 1 ? entries.getOrDefault(ModelType.NAME_KEY, entries) : entries;
        }
        return value instanceof Node.Sequence list
                ? list.items().stream().map(Axis::comparable).toList()
                : List.of();
    }
}
