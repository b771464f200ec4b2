package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** A single value, kept as the text that was typed: NO does not become false, nor 007 seven. */
public record TextShape() implements Shape {
    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        return value instanceof Node.Scalar scalar && !scalar.text().isEmpty()
                ? JsonNodeFactory.instance.textNode(scalar.text())
                : refuse(value, key, "Give one value, in quotes if it holds brackets or a colon.", problems);
    }

    @Override
    public String wanted() {
        return "some text";
    }

    @Override
    public ObjectNode schema() {
        return Shape.anyOf(Shape.schemaOfType("string"), Shape.schemaOfType("number"), Shape.schemaOfType("boolean"));
    }
}
