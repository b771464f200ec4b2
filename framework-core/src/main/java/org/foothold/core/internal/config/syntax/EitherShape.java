package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** A number or a value of another shape, as in "founders", which is a number or a distribution. */
public record EitherShape(NumberShape number, Shape other) implements Shape {
    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        if (value instanceof Node.Sequence
                || (value instanceof Node.Mapping mapping && mapping.get("from").isPresent())) {
            return refuse(value, key, "", problems);
        }
        // Whatever does not start with a letter was meant as a number, and gets the advice for a wrong one.
        boolean numeric = value instanceof Node.Scalar scalar && scalar.text().matches("(?is)[^a-z].*|nan|inf");
        return (numeric ? number : other).read(value, key, problems);
    }

    @Override
    public String wanted() {
        return number.wanted() + " or " + other.wanted();
    }

    @Override
    public ObjectNode schema() {
        return Shape.anyOf(number.schema(), other.schema());
    }

    @Override
    public JsonNode withoutDefaults(JsonNode canonical) {
        return canonical.isNumber() ? canonical : other.withoutDefaults(canonical);
    }
}
