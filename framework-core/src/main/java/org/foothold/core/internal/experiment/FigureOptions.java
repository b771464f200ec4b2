package org.foothold.core.internal.experiment;

import java.util.List;
import java.util.Map;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.syntax.ChoiceShape;
import org.foothold.core.internal.syntax.Field;
import org.foothold.core.internal.syntax.FieldsShape;
import org.foothold.core.internal.syntax.ListShape;
import org.foothold.core.internal.syntax.MapShape;
import org.foothold.core.internal.syntax.NumberShape;
import org.foothold.core.internal.syntax.Shape;
import org.foothold.core.internal.syntax.TextShape;
import org.jspecify.annotations.Nullable;

/**
 * What the experiment file asks of the figures. A key here is a swept key or {@code scenario}, in its normal form, and
 * a value is a label, as in the tables. Whatever is left out follows from the sweep.
 *
 * @param x the key along the horizontal axis
 * @param columns the key that has a column of panels for each value
 * @param colour the key that colours tell apart
 * @param line the key that line styles tell apart
 * @param timeAtSize the values of keys for which time at size is drawn
 * @param panels titles of columns, each with the scenarios that it shows
 * @param timeScale for some scenarios, a number by which their times are divided
 */
public record FigureOptions(
        @Nullable String x,
        @Nullable String columns,
        @Nullable String colour,
        @Nullable String line,
        Map<String, String> timeAtSize,
        Map<String, List<String>> panels,
        Map<String, Double> timeScale) {
    static FieldsShape shape(List<String> labelColumns, List<String> scenarios) {
        ChoiceShape key = new ChoiceShape(labelColumns);
        Shape keyShape = labelColumns.isEmpty() ? new TextShape() : key;
        Shape scenario = scenarios.isEmpty() ? new TextShape() : new ChoiceShape(scenarios);
        Range positive = new Range(0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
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
                        new MapShape(new NumberShape(false, positive)),
                        "{}",
                        "For some scenarios, a number by which their times are divided"));
    }
}
