package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** A number, or {@code inf}. JSON has no infinite number, so the canonical form of that is text. */
public record NumberOrInfinityShape(NumberShape number) implements Shape {
    private static final List<String> SPELLINGS = List.of("inf", ".inf", "+inf", "+.inf", "infinity");

    /** Returns the number that a canonical value stands for. */
    public static double value(JsonNode canonical) {
        return canonical.isNumber() ? canonical.doubleValue() : Double.POSITIVE_INFINITY;
    }

    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        return value instanceof Node.Scalar scalar && SPELLINGS.contains(Names.normal(scalar.text()))
                ? JsonNodeFactory.instance.textNode(SPELLINGS.get(0))
                : number.read(value, key, problems);
    }

    @Override
    public String wanted() {
        return number.wanted() + " or inf";
    }

    @Override
    public ObjectNode schema() {
        return Shape.anyOf(number.schema(), new ChoiceShape(SPELLINGS).schema());
    }
}
