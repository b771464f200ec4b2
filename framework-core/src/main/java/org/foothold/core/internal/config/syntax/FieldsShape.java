package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** A mapping with known keys. Its canonical form has them in the order of their declaration. */
public record FieldsShape(List<Field> fields) implements Shape {
    public FieldsShape(Field... fields) {
        this(List.of(fields));
    }

    /** Returns this shape with {@code more} fields after its own. */
    public FieldsShape and(Field... more) {
        return new FieldsShape(Stream.concat(fields.stream(), Stream.of(more)).toList());
    }

    public List<String> keys() {
        return fields.stream().map(Field::key).toList();
    }

    public boolean hasKeyIn(Node.Mapping mapping) {
        return fields.stream().anyMatch(field -> mapping.get(field.key()).isPresent());
    }

    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        if (!(value instanceof Node.Mapping mapping)) {
            return refuse(value, key, "Check the indentation and the space after each colon.", problems);
        }
        String prefix = key.isEmpty() ? "" : key + ".";
        List<String> keys = keys();
        Map<String, Node> given = new HashMap<>();
        Set<String> misspelt = new HashSet<>();
        for (Node.Entry entry : mapping.entries()) {
            String name = Names.normal(entry.key());
            given.put(name, entry.value());
            if (!keys.contains(name)) {
                misspelt.addAll(new UnknownKeys(this, keys, key, problems).report(entry));
            }
        }
        ObjectNode canonical = JsonNodeFactory.instance.objectNode();
        for (Field field : fields) {
            String path = prefix + field.key();
            Node node = given.get(field.key());
            if (node != null) {
                canonical.set(field.key(), field.shape().readPresent(node, path, problems));
            } else if (!field.byDefault().isEmpty()) {
                canonical.set(field.key(), field.readDefault(path, problems));
            } else if (field.required() && !misspelt.contains(field.key())) {
                problems.add(
                        mapping.place(),
                        path + " is missing (" + field.doc() + "). Add it, as "
                                + field.shape().wanted() + ".");
            }
        }
        return canonical;
    }

    @Override
    public String wanted() {
        return "a mapping with the keys " + String.join(", ", keys());
    }

    /** Returns the schema of a mapping that nothing can add to, and that so must have its required keys. */
    public ObjectNode completeSchema() {
        ObjectNode schema = schema();
        fields.stream()
                .filter(Field::required)
                .forEach(field -> schema.withArrayProperty("required").add(field.key()));
        return schema;
    }

    /** Requires no key, since a sweep or a scenario may supply it. */
    @Override
    public ObjectNode schema() {
        ObjectNode schema = Shape.schemaOfType("object").put("additionalProperties", false);
        ObjectNode properties = schema.putObject("properties");
        fields.forEach(field -> properties.set(field.key(), field.schema()));
        return schema;
    }

    @Override
    public JsonNode withoutDefaults(JsonNode canonical) {
        ObjectNode pruned = JsonNodeFactory.instance.objectNode().setAll((ObjectNode) canonical);
        for (Field field : fields) {
            JsonNode value = canonical.get(field.key());
            if (value != null
                    && !field.byDefault().isEmpty()
                    && value.equals(field.readDefault(field.key(), new Problems()))) {
                pruned.remove(field.key());
            } else if (value != null) {
                pruned.set(field.key(), field.shape().withoutDefaults(value));
            }
        }
        return pruned;
    }
}
