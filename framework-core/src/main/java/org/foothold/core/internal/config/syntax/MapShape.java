package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** A mapping whose keys are the user's own, and stay as they were typed. */
public record MapShape(Shape values) implements Shape {
    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        if (!(value instanceof Node.Mapping mapping)) {
            return refuse(value, key, "Write it as {name: value}.", problems);
        }
        ObjectNode map = JsonNodeFactory.instance.objectNode();
        for (Node.Entry entry : mapping.entries()) {
            map.set(entry.key(), values.readPresent(entry.value(), key + "." + entry.key(), problems));
        }
        return map;
    }

    @Override
    public String wanted() {
        return "a mapping from names to " + values.wanted();
    }

    @Override
    public ObjectNode schema() {
        return Shape.schemaOfType("object").set("additionalProperties", values.schema());
    }
}
