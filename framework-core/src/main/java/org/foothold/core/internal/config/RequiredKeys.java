package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.syntax.EitherShape;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.ListShape;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.config.syntax.Shape;

/**
 * The rules of the schema that ask for required keys and parameters. A plain "required" would refuse valid files,
 * so each rule applies only if neither the sweep nor all the scenarios can supply its key.
 */
final class RequiredKeys {
    /** Keys are required down to offspring.family.mean. Models can hold one another, so there must be an end. */
    private static final int MOST_PARTS = 3;

    private final List<ObjectNode> rules = new ArrayList<>();

    private RequiredKeys() {}

    /** Returns schemas that the whole file must all match. */
    static List<ObjectNode> of(List<Field> fields) {
        RequiredKeys keys = new RequiredKeys();
        keys.addFields(List.of(), fields, UnaryOperator.identity());
        return keys.rules;
    }

    /** In these methods, {@code inFile} turns a schema for the value at the path into one for the whole file. */
    private void addFields(List<String> path, List<Field> fields, UnaryOperator<ObjectNode> inFile) {
        for (Field field : fields) {
            List<String> key = DottedKeys.child(path, field.key());
            if (field.required()) {
                Key top = key.size() == 1 ? Key.valueOf(field.key().toUpperCase(Locale.ROOT)) : null;
                String other = top == null ? null : top.relaxedBy().orElse(null);
                ObjectNode present = other == null
                        ? mappingWith(field.key())
                        : Shape.anyOf(mappingWith(field.key()), mappingWith(other));
                addRule(suppliers(key) + (other == null ? "" : "|^" + other + "(\\..*)?$"), inFile.apply(present));
            }
            if (key.size() < MOST_PARTS) {
                addWithin(key, field.shape(), schema -> inFile.apply(property(field.key(), schema)));
            }
        }
    }

    private void addWithin(List<String> path, Shape shape, UnaryOperator<ObjectNode> inFile) {
        UnaryOperator<ObjectNode> ifMapping = schema -> inFile.apply(when(Shape.schemaOfType("object"), schema));
        if (shape instanceof EitherShape either) {
            addWithin(path, either.other(), inFile);
        } else if (shape instanceof ListShape list) {
            addWithin(path, list.item(), inFile);
        } else if (shape instanceof FieldsShape mapping) {
            addFields(path, mapping.fields(), ifMapping);
        } else if (shape instanceof ModelShape models) {
            addRule(
                    suppliers(DottedKeys.child(path, ModelType.NAME_KEY)),
                    ifMapping.apply(mappingWith(ModelType.NAME_KEY)));
            for (ModelType model : models.catalog().models(models.kind())) {
                addFields(
                        path,
                        ModelShape.fields(model, models.catalog()),
                        schema -> inFile.apply(when(names(model), schema)));
            }
        }
    }

    private void addRule(String suppliers, ObjectNode requirement) {
        ObjectNode supplies = hasKeyMatching(suppliers);
        ObjectNode everyScenario = object().put("minProperties", 1).set("additionalProperties", supplies);
        ObjectNode supplied = Shape.anyOf(has(Key.SWEEP.word(), supplies), has(Key.SCENARIOS.word(), everyScenario));
        rules.add(object().<ObjectNode>set("if", supplied).set("else", requirement));
    }

    /** Matches the keys that can supply this one: itself, one within it, and one that changes a model around it. */
    private static String suppliers(List<String> key) {
        Stream<String> around = IntStream.range(1, key.size())
                .mapToObj(parts -> DottedKeys.regex(key.subList(0, parts)) + "(\\." + ModelType.NAME_KEY + ")?");
        return Stream.concat(around, Stream.of(DottedKeys.regex(key) + "(\\..*)?"))
                .collect(Collectors.joining("|", "^(", ")$"));
    }

    /** JSON Schema can only speak of all keys, so "some key matches" is "not all keys fail to match". */
    private static ObjectNode hasKeyMatching(String pattern) {
        ObjectNode schema = object();
        schema.putObject("not").putObject("propertyNames").putObject("not").put("pattern", pattern);
        return schema;
    }

    /** Matches a model's bare name, and a mapping that names it. */
    private static ObjectNode names(ModelType model) {
        ObjectNode name = object().put("const", model.name());
        return Shape.anyOf(name, has(ModelType.NAME_KEY, name));
    }

    private static ObjectNode has(String key, ObjectNode value) {
        return mappingWith(key).setAll(property(key, value));
    }

    private static ObjectNode mappingWith(String key) {
        ObjectNode schema = Shape.schemaOfType("object");
        schema.putArray("required").add(key);
        return schema;
    }

    private static ObjectNode property(String key, ObjectNode value) {
        return object().set("properties", object().set(key, value));
    }

    private static ObjectNode when(ObjectNode condition, ObjectNode consequence) {
        return object().<ObjectNode>set("if", condition).set("then", consequence);
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
