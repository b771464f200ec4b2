package org.foothold.core.internal.config.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.catalog.Parameter;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Problems;

/** A model of one kind: a mapping of its name and parameters, or its name alone. */
public record ModelShape(Kind kind, Catalog catalog) implements Shape {
    private static final int MOST_VALUES_FOR_A_NAME = 10_000;

    private static final int MOST_ENTRIES = 10_000;

    /** Returns the keys of a model: its parameters, and the keys that say how to read the files among them. */
    public static List<Field> fields(ModelType model, Catalog catalog) {
        Shape text = new TextShape();
        List<Field> fields = new ArrayList<>();
        for (Parameter parameter : model.parameters()) {
            fields.add(new Field(
                    parameter.key(),
                    shape(parameter, catalog),
                    parameter.doc(),
                    parameter.isRequired(),
                    parameter.byDefault()));
            String file = "'" + parameter.key() + "'";
            String sheet = "The sheet to read, if " + file + " is a workbook with several";
            String populations = "A table that gives the population of each individual in " + file + ", as a VCF needs";
            parameter.sheetKey(model).ifPresent(key -> fields.add(Field.optional(key, text, sheet)));
            parameter.populationTableKey(model).ifPresent(key -> fields.add(Field.optional(key, text, populations)));
            parameter.layoutKey(model).ifPresent(key -> fields.add(GenotypeLayout.field(key, parameter.key())));
        }
        return List.copyOf(fields);
    }

    /** Returns the shape of a mapping from names to one or more values, such as a table's 'where'. */
    public static Shape namesWithValues() {
        return new MapShape(new OneOrMoreShape(new TextShape(), MOST_VALUES_FOR_A_NAME));
    }

    /** Returns the shape of the name of a model of this kind. */
    public ChoiceShape names() {
        return new ChoiceShape(
                catalog.models(kind).stream().map(ModelType::name).toList());
    }

    private static Shape shape(Parameter parameter, Catalog catalog) {
        Class<?> type = parameter.type();
        if (type == double.class) {
            NumberShape number = new NumberShape(false, parameter.range());
            return parameter.mayBeInfinite() ? new NumberOrInfinityShape(number) : number;
        } else if (type == List.class) {
            return new ListShape(
                    parameter.listsText() ? new TextShape() : new NumberShape(false, parameter.range()), MOST_ENTRIES);
        } else if (type.isEnum()) {
            return ChoiceShape.of((Enum<?>[]) type.getEnumConstants());
        } else if (type == int.class || type == OptionalInt.class) {
            return new NumberShape(true, parameter.range().withinInt());
        } else if (type == boolean.class) {
            return new FlagShape();
        } else if (type == Map.class) {
            return parameter.mapsToLists() ? namesWithValues() : new MapShape(new TextShape());
        }
        return Kind.ofInterface(type)
                .<Shape>map(kind -> new ModelShape(kind, catalog))
                .orElse(new TextShape());
    }

    @Override
    public JsonNode read(Node value, String key, Problems problems) {
        if (value instanceof Node.Sequence) {
            return refuse(value, key, "", problems);
        }
        Node.Mapping mapping = asMapping(value);
        List<String> names = names().words();
        if (!(mapping.get(ModelType.NAME_KEY).orElse(null) instanceof Node.Scalar name)) {
            problems.add(value.place(), key + " needs the key 'model', with one of: " + String.join(", ", names) + ".");
            return JsonNodeFactory.instance.missingNode();
        }
        Optional<ModelType> model = catalog.find(kind, name.text());
        if (model.isEmpty()) {
            problems.add(
                    name.place(),
                    key + ": there is no " + kind + " model " + Names.quoted(name.text()) + ". "
                            + Names.advice(name.text(), names) + " If it is in a plugin, name the jar with --plugins.");
            return JsonNodeFactory.instance.missingNode();
        }
        ObjectNode canonical = JsonNodeFactory.instance
                .objectNode()
                .put(ModelType.NAME_KEY, model.get().name());
        return canonical.setAll((ObjectNode)
                new FieldsShape(fields(model.get(), catalog)).read(mapping.without(ModelType.NAME_KEY), key, problems));
    }

    /** Returns a value as a mapping, in which a bare name is the value of 'model'. */
    public static Node.Mapping asMapping(Node value) {
        return value.asMappingOf(ModelType.NAME_KEY);
    }

    @Override
    public String wanted() {
        return (kind == Kind.OFFSPRING || kind == Kind.INBREEDING_DEPRESSION ? "an " : "a ") + kind + " model";
    }

    /** Refers to {@link #definition}, since models can hold models of their own kind. */
    @Override
    public ObjectNode schema() {
        return JsonNodeFactory.instance.objectNode().put("$ref", "#/definitions/" + ChoiceShape.word(kind));
    }

    /** Returns the schema of all models of this kind. */
    public ObjectNode definition() {
        List<ObjectNode> forms = new ArrayList<>();
        forms.add(names().schema());
        for (ModelType model : catalog.models(kind)) {
            ObjectNode form = new FieldsShape(fields(model, catalog)).schema().put("description", model.summary());
            form.withObjectProperty("properties").putObject(ModelType.NAME_KEY).put("const", model.name());
            forms.add(form);
        }
        return Shape.anyOf(forms.toArray(JsonNode[]::new));
    }

    @Override
    public JsonNode withoutDefaults(JsonNode canonical) {
        ModelType model =
                catalog.find(kind, canonical.path(ModelType.NAME_KEY).asText()).orElseThrow();
        return new FieldsShape(fields(model, catalog)).withoutDefaults(canonical);
    }
}
