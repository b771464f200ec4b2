package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** The type of a value in an experiment file, such as a number in a range or a list of words. */
public interface Shape {
    /**
     * Returns the canonical form of a value that is not empty. If the value is wrong, this adds to the problems and
     * returns a placeholder, so that the rest of the file can still be checked.
     *
     * @param key the dotted path of the value, for messages
     */
    JsonNode read(Node value, String key, Problems problems);

    /** Returns what is wanted, in words that follow "must be". */
    String wanted();

    /** Returns the JSON Schema of the value. */
    ObjectNode schema();

    /** Returns a canonical value without the keys, at any depth, that have their defaults. */
    default JsonNode withoutDefaults(JsonNode canonical) {
        return canonical;
    }

    /** Reads a value that may be empty, which is a problem for every shape. */
    default JsonNode readPresent(Node value, String key, Problems problems) {
        if (value instanceof Node.Empty) {
            problems.add(value.place(), key + " is empty. Give it " + wanted() + ", or remove it.");
            return JsonNodeFactory.instance.missingNode();
        }
        return read(value, key, problems);
    }

    /** Records that a value does not have this shape, and returns the placeholder. */
    default JsonNode refuse(Node value, String key, String remedy, Problems problems) {
        String found = value instanceof Node.Scalar scalar
                ? Names.quoted(scalar.text())
                : value instanceof Node.Sequence ? "a list" : "a mapping";
        boolean several = value instanceof Node.Sequence
                || (value instanceof Node.Mapping mapping && mapping.get("from").isPresent());
        String advice = remedy.isEmpty() && several ? "To try several values, put them under 'sweep'." : remedy;
        problems.add(value.place(), (key + " must be " + wanted() + ", but is " + found + ". " + advice).strip());
        return JsonNodeFactory.instance.missingNode();
    }

    static ObjectNode schemaOfType(String type) {
        return JsonNodeFactory.instance.objectNode().put("type", type);
    }

    static ObjectNode anyOf(JsonNode... schemas) {
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.putArray("anyOf").addAll(List.of(schemas));
        return schema;
    }
}
