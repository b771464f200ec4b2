package org.foothold.core.internal.config;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.config.syntax.Shape;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.Limits;

/** The JSON Schema of the experiment file, for completion and checks in editors. It follows from the declared keys. */
public final class ExperimentSchema {
    private static final String RANGE = "range";

    private ExperimentSchema() {}

    public static String of(Catalog catalog) {
        FieldsShape cell = Key.ofCell(catalog, List.of());
        ObjectNode schema = JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Foothold experiment");
        FieldsShape withData = Key.ofScenario(catalog);
        schema.setAll(withData.schema());
        ObjectNode properties = schema.withObjectProperty("properties");
        DottedKeys changes = new DottedKeys(cell);
        for (Key key : Key.values()) {
            properties.putIfAbsent(key.word(), key.field(catalog, false).schema());
        }
        // What these three hold follows from all other keys.
        properties
                .withObjectProperty(Key.SCENARIOS.word())
                .set("additionalProperties", new DottedKeys(withData).schema(UnaryOperator.identity()));
        properties.withObjectProperty(Key.SWEEP.word()).setAll(sweep(changes));
        properties.withObjectProperty(Key.COMPARE.word()).setAll(compare(changes));
        // A file for the command 'plan' need not give the founders, whose number is to be found.
        List<Field> fields = cell.fields().stream()
                .map(field -> field.key().equals(Key.FOUNDERS.word())
                        ? Field.optional(field.key(), field.shape(), field.doc())
                        : field)
                .toList();
        // A fit needs few keys, and it or a table of parameter sets may supply any.
        ArrayNode withAnyData = schema.putObject("if").putArray("anyOf");
        Key.with(Key.Rule.OF_DATA)
                .forEach(key -> withAnyData.addObject().putArray("required").add(key));
        schema.putObject("else").putArray("allOf").addAll(RequiredKeys.of(fields));
        ObjectNode definitions = schema.putObject("definitions");
        definitions.set(RANGE, Axis.RANGE.completeSchema());
        for (Kind kind : Kind.values()) {
            definitions.set(ChoiceShape.word(kind), new ModelShape(kind, catalog).definition());
        }
        try {
            return Json.PRETTY.writeValueAsString(schema);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    private static ObjectNode sweep(DottedKeys changes) {
        ObjectNode sweep = changes.schema(ExperimentSchema::sweptValues);
        sweep.withObjectProperty("properties").remove(Key.with(Key.Rule.NEVER_SWEPT));
        return sweep;
    }

    /** A swept key has a list of values, a single value or a range. */
    private static ObjectNode sweptValues(ObjectNode value) {
        ObjectNode list = Shape.schemaOfType("array").put("minItems", 1).put("maxItems", Limits.CELLS);
        ObjectNode range = JsonNodeFactory.instance.objectNode().put("$ref", "#/definitions/" + RANGE);
        ObjectNode values = Shape.anyOf(list.set("items", value), value, range);
        return value.has("description") ? values.set("description", value.get("description")) : values;
    }

    private static ObjectNode compare(DottedKeys changes) {
        ObjectNode compare = changes.schema(value -> JsonNodeFactory.instance.objectNode());
        compare.withObjectProperty("properties").putObject(Experiment.SCENARIO);
        return compare;
    }
}
