package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.syntax.EitherShape;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.ListShape;
import org.foothold.core.internal.config.syntax.MapShape;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.config.syntax.Shape;

/** The keys that a sweep or a scenario can set, such as founders and dynamics.capacity, for the schema. */
final class DottedKeys {
    /** A model can hold a model of its own kind, so the keys have no end. Past this many parts, any key is allowed. */
    private static final int MOST_PARTS = 4;

    /** The schemas of each key's value. Models that share the name of a parameter may each give it another. */
    private final Map<String, Set<ObjectNode>> byKey = new LinkedHashMap<>();

    /** The same for keys that end in a name of the user's own, by regular expression. */
    private final Map<String, Set<ObjectNode>> byPattern = new LinkedHashMap<>();

    private final Set<List<Object>> visited = new HashSet<>();

    DottedKeys(FieldsShape cell) {
        cell.fields().forEach(field -> add(List.of(field.key()), field));
    }

    /** Returns the schema of a mapping of these keys, given the schema of an entry for that of a single value. */
    ObjectNode schema(UnaryOperator<ObjectNode> entry) {
        ObjectNode schema = Shape.schemaOfType("object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        byKey.forEach((key, values) -> properties.set(key, entry.apply(anyOf(values))));
        ObjectNode patterns = schema.putObject("patternProperties");
        byPattern.forEach((pattern, values) -> patterns.set(pattern, entry.apply(anyOf(values))));
        return schema;
    }

    /** Returns a regular expression for the dotted key. The parts of declared keys need no escapes. */
    static String regex(List<String> path) {
        return String.join("\\.", path);
    }

    static List<String> child(List<String> path, String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }

    private void add(List<String> path, Field field) {
        put(byKey, String.join(".", path), field.schema());
        addKeysWithin(path, field.shape());
    }

    private void addKeysWithin(List<String> path, Shape shape) {
        if (!visited.add(List.of(path, shape))) {
            return;
        }
        if (shape instanceof EitherShape either) {
            addKeysWithin(path, either.other());
        } else if (shape instanceof ListShape list) {
            addKeysWithin(path, list.item());
            put(byPattern, "^" + regex(path) + "\\.[1-9][0-9]*(\\.|$)", anything());
        } else if (shape instanceof FieldsShape mapping) {
            mapping.fields().forEach(field -> add(child(path, field.key()), field));
        } else if (shape instanceof MapShape map) {
            put(byPattern, "^" + regex(path) + "\\..+$", map.values().schema());
        } else if (shape instanceof ModelShape && path.size() >= MOST_PARTS) {
            put(byPattern, "^" + regex(path) + "\\.", anything());
        } else if (shape instanceof ModelShape models) {
            add(
                    child(path, ModelType.NAME_KEY),
                    Field.required(ModelType.NAME_KEY, models.names(), "The model's name"));
            for (ModelType model : models.catalog().models(models.kind())) {
                addKeysWithin(path, new FieldsShape(ModelShape.fields(model, models.catalog())));
            }
        }
    }

    private static void put(Map<String, Set<ObjectNode>> schemas, String key, ObjectNode schema) {
        schemas.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(schema);
    }

    private static ObjectNode anything() {
        return JsonNodeFactory.instance.objectNode();
    }

    private static ObjectNode anyOf(Set<ObjectNode> schemas) {
        return schemas.size() == 1 ? schemas.iterator().next() : Shape.anyOf(schemas.toArray(JsonNode[]::new));
    }
}
