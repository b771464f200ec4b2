package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** A list of values of one shape. A single value stands for a list of one. */
public record ListShape(Shape item, int longest) implements Shape {
    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        List<Node> items = value.asItems();
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        if (items.size() > longest) {
            problems.add(value.place(), key + " has " + items.size() + " entries, but the limit is " + longest + ".");
        } else {
            items.forEach(each -> list.add(item.readPresent(each, key, problems)));
        }
        return list;
    }

    @Override
    public String wanted() {
        return "a list, each entry " + item.wanted();
    }

    @Override
    public ObjectNode schema() {
        // A dotted key can complete a single mapping, but cannot reach into a list.
        ObjectNode entry = item instanceof FieldsShape mapping ? mapping.completeSchema() : item.schema();
        return Shape.anyOf(Shape.schemaOfType("array").put("maxItems", longest).set("items", entry), item.schema());
    }

    @Override
    public JsonNode withoutDefaults(JsonNode canonical) {
        return JsonNodeFactory.instance
                .arrayNode()
                .addAll(canonical.valueStream().map(item::withoutDefaults).toList());
    }
}
