package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.YamlReader;

/**
 * A key that a mapping may have.
 *
 * @param byDefault as written in a file; empty if there is no default
 */
public record Field(String key, Shape shape, String doc, boolean required, String byDefault) {
    /** Defaults by their key and text. A fit reads a cell thousands of times, and a YAML parser is slow to start. */
    private static final Map<List<String>, Node> PARSED = new ConcurrentHashMap<>();

    public static Field required(String key, Shape shape, String doc) {
        return new Field(key, shape, doc, true, "");
    }

    public static Field optional(String key, Shape shape, String doc) {
        return new Field(key, shape, doc, false, "");
    }

    public static Field withDefault(String key, Shape shape, String byDefault, String doc) {
        return new Field(key, shape, doc, false, byDefault);
    }

    JsonNode readDefault(String path, Problems problems) {
        List<String> written = List.of(path, byDefault);
        Node value = PARSED.get(written);
        if (value == null) {
            int before = problems.count();
            value = YamlReader.readValue("the default of " + path, byDefault, problems);
            if (problems.count() == before) {
                PARSED.put(written, value);
            }
        }
        return shape.readPresent(value, path, problems);
    }

    public ObjectNode schema() {
        ObjectNode schema = JsonNodeFactory.instance.objectNode().put("description", doc);
        if (!byDefault.isEmpty()) {
            schema.set("default", readDefault(key, new Problems()));
        }
        return schema.setAll(shape.schema());
    }
}
