package org.foothold.core.internal.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.foothold.core.internal.input.Node;
import org.foothold.core.internal.input.Problems;

/** A whole number or, where the value does not look like one, something else. */
public record EitherShape(NumberShape number, Shape other) implements Shape {
    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        if (value instanceof Node.Sequence
                || (value instanceof Node.Mapping mapping && mapping.get("from").isPresent())) {
            return refuse(value, key, "", problems);
        }
        boolean numeric = value instanceof Node.Scalar scalar && scalar.text().matches("(?is)[^a-z].*|nan|inf");
        return (numeric ? number : other).read(value, key, problems);
    }

    @Override
    public String wanted() {
        return number.wanted() + " or " + other.wanted();
    }

    @Override
    public ObjectNode schema() {
        return Shape.anyOf(List.of(number.schema(), other.schema()));
    }
}
