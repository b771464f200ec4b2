package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/**
 * One value, or a list of them that is not empty. Unlike with {@link ListShape}, the canonical form of one value is the
 * value itself, and not a list of one.
 */
public record OneOrMoreShape(Shape item, int longest) implements Shape {
    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        if (value instanceof Node.Sequence list && list.items().isEmpty()) {
            problems.add(value.place(), key + " has no values. Give it some, or remove it.");
        }
        JsonNode values = new ListShape(item, longest).read(value, key, problems);
        return values.size() == 1 ? values.get(0) : values;
    }

    @Override
    public String wanted() {
        return item.wanted() + " or a list of such values";
    }

    @Override
    public ObjectNode schema() {
        ObjectNode list = Shape.schemaOfType("array").put("minItems", 1).put("maxItems", longest);
        return Shape.anyOf(item.schema(), list.set("items", item.schema()));
    }
}
