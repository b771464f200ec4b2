package org.foothold.core.internal.experiment;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.syntax.ChoiceShape;
import org.foothold.core.internal.syntax.Field;
import org.foothold.core.internal.syntax.FieldsShape;
import org.foothold.core.internal.syntax.ListShape;
import org.foothold.core.internal.syntax.ModelShape;
import org.foothold.core.internal.syntax.Shape;

/** The JSON Schema of the experiment file, for completion in editors. */
public final class ExperimentSchema {
    private ExperimentSchema() {}

    public static ObjectNode of(Catalog catalog) {
        FieldsShape cell = Keys.ofCell(catalog);
        ObjectNode schema = JsonNodeFactory.instance
                .objectNode()
                .put("$schema", "http://json-schema.org/draft-07/schema#")
                .put("title", "Foothold experiment");
        schema.setAll(cell.schema());
        ObjectNode properties = schema.withObjectProperty("properties");
        properties.set(Keys.NAME, Keys.NAME_FIELD.schema());
        properties.set(Keys.SEED, Keys.SEED_FIELD.schema());
        properties.set(
                Keys.SCENARIOS,
                mapping("Named overrides, crossed with the sweep")
                        .set("additionalProperties", withDottedKeys(cell.schema())));
        properties.set(Keys.SWEEP, sweep(cell));
        properties.set(Keys.COMPARE, mapping("The swept values of the baseline of diversity_change_percent"));
        properties.set(
                Keys.FIGURES,
                FigureOptions.shape(List.of(), List.of())
                        .schema()
                        .put("description", "Axes, panels and time scale of the figures"));
        ObjectNode definitions = schema.putObject("definitions");
        for (Kind kind : Kind.values()) {
            definitions.set(ChoiceShape.word(kind), new ModelShape(kind, catalog).definition());
        }
        return schema;
    }

    private static ObjectNode sweep(FieldsShape cell) {
        ObjectNode sweep = mapping("Keys with several values; every combination is one cell")
                .put("additionalProperties", false);
        ObjectNode properties = sweep.putObject("properties");
        for (Field field : cell.fields()) {
            ObjectNode values = new ListShape(field.shape(), Limits.CELLS).schema();
            values.withArrayProperty("anyOf").add(Axis.RANGE.schema());
            properties.set(field.key(), values.put("description", field.doc()));
        }
        return withDottedKeys(sweep);
    }

    private static ObjectNode mapping(String description) {
        return Shape.schemaOfType("object").put("description", description);
    }

    private static ObjectNode withDottedKeys(ObjectNode schema) {
        schema.putObject("patternProperties").putObject("\\.");
        return schema;
    }
}
