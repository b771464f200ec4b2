package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.foothold.core.internal.config.syntax.NumberShape;
import org.foothold.core.internal.data.Decimals;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;

/** Writes an experiment out again, as a document that would give the same cells. */
final class Documents {
    private Documents() {}

    /** Joins the canonical keys that all cells share with the others as they were typed. */
    static ObjectNode resolved(String name, Node.Mapping root, ObjectNode shared) {
        ObjectNode document = JsonNodeFactory.instance.objectNode().put(Key.NAME.word(), name);
        document.setAll(shared);
        for (Node.Entry entry : root.entries()) {
            String key = Names.normal(entry.key());
            if (!document.has(key) && !key.equals(Key.SEED.word())) {
                document.set(key, plain(entry.value()));
            }
        }
        return document;
    }

    /** Returns a value as it was typed. What looks like a number becomes one, unless it is a name such as 007. */
    static JsonNode plain(Node node) {
        if (node instanceof Node.Scalar scalar) {
            return Decimals.parse(scalar.text())
                    .filter(number -> !scalar.text().matches("0\\d+|.*_.*"))
                    .map(NumberShape::canonical)
                    .orElse(JsonNodeFactory.instance.textNode(scalar.text()));
        }
        if (node instanceof Node.Sequence list) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(list.items().stream().map(Documents::plain).toList());
        }
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach(entry -> object.set(entry.key(), plain(entry.value())));
        }
        return object;
    }
}
