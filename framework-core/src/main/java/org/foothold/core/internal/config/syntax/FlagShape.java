package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** True or false. */
public record FlagShape() implements Shape {
    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        return switch (value instanceof Node.Scalar scalar ? Names.normal(scalar.text()) : "") {
            case "true", "yes", "on" -> JsonNodeFactory.instance.booleanNode(true);
            case "false", "no", "off" -> JsonNodeFactory.instance.booleanNode(false);
            default -> refuse(value, key, "", problems);
        };
    }

    @Override
    public String wanted() {
        return "true or false";
    }

    @Override
    public ObjectNode schema() {
        return Shape.schemaOfType("boolean");
    }
}
