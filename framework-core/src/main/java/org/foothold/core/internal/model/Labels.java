package org.foothold.core.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Collectors;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.support.Numbers;

/** The short text that stands for a value in tables and figures. */
public final class Labels {
    private Labels() {}

    /** Labels a canonical value in full. */
    public static String of(JsonNode value) {
        return of(value, 0);
    }

    /** A list deep inside a value gets brackets, so that the two values [A, B] differ from the one value "A B". */
    private static String of(JsonNode value, int depth) {
        if (value.isNumber()) {
            return value.isIntegralNumber() ? value.asText() : Numbers.full(value.doubleValue());
        }
        if (value.isArray() && depth > 1) {
            return value.valueStream().map(Labels::of).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value.isArray()) {
            return value.isEmpty()
                    ? "none"
                    : value.valueStream().map(Labels::of).collect(Collectors.joining(" "));
        }
        if (!value.isObject()) {
            return value.asText();
        }
        String parameters = value.propertyStream()
                .filter(entry -> !entry.getKey().equals(ModelType.NAME_KEY))
                .map(entry -> entry.getKey() + "=" + of(entry.getValue(), depth + 1))
                .collect(Collectors.joining(", "));
        return value.path(ModelType.NAME_KEY).asText() + (parameters.isEmpty() ? "" : "(" + parameters + ")");
    }

    /** Labels a canonical value by those of its parts that were typed, and so without its defaults. */
    public static String asTyped(JsonNode value, Node typed) {
        return of(typedPart(value, typed));
    }

    private static JsonNode typedPart(JsonNode value, Node typed) {
        if (value.isArray() && value.size() == 1 && typed instanceof Node.Mapping) {
            return typedPart(value.get(0), typed);
        }
        if (!value.isObject() || typed instanceof Node.Sequence) {
            return value;
        }
        Node.Mapping mapping = typed.asMappingOf(ModelType.NAME_KEY);
        ObjectNode part = JsonNodeFactory.instance.objectNode();
        value.forEachEntry((key, child) -> mapping.get(key).ifPresent(node -> part.set(key, typedPart(child, node))));
        return part;
    }
}
