package org.foothold.core.internal.catalog;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.foothold.api.DataTable;
import org.foothold.api.GenotypeTable;
import org.foothold.api.Param;
import org.foothold.core.internal.data.Names;

/**
 * A parameter of a model.
 *
 * @param declaredType as written in source, without the packages of the JDK and the API
 * @param byDefault as written in a file; empty if there is no default
 * @param example as written in a file; empty if there is none
 */
public record Parameter(
        String key,
        Class<?> type,
        String declaredType,
        boolean mayBeInfinite,
        String doc,
        String byDefault,
        String example,
        Range range) {
    private static final Set<Class<?>> MAY_BE_EMPTY = Set.of(Optional.class, OptionalInt.class, List.class, Map.class);
    private static final List<String> SIMPLE_TYPES = List.of("double", "int", "boolean", "String");
    private static final List<String> OTHER_TYPES = List.of(
            "OptionalInt",
            "List<Double>",
            "List<String>",
            "Optional<String>",
            "Map<String, String>",
            "Map<String, List<String>>",
            "DataTable",
            "Optional<DataTable>",
            "GenotypeTable");

    /** Reads a declaration, or throws an IllegalArgumentException that says what is wrong with it. */
    static Parameter of(RecordComponent component) {
        Param param = component.getAnnotation(Param.class);
        if (param == null || param.doc().isBlank()) {
            throw new IllegalArgumentException("its component " + component.getName() + " needs @Param(doc = \"...\")");
        }
        Class<?> type = component.getType();
        String fullName = component.getGenericType().getTypeName();
        String declared = fullName.replaceAll("\\b(java\\.lang|java\\.util|org\\.foothold\\.api)\\.", "");
        if (!(SIMPLE_TYPES.contains(declared)
                || OTHER_TYPES.contains(declared)
                || type.isEnum()
                || Kind.ofInterface(type).isPresent())) {
            throw new IllegalArgumentException("its component " + component.getName() + " has the type " + fullName
                    + ". Use " + String.join(", ", SIMPLE_TYPES) + ", an enum, " + String.join(", ", OTHER_TYPES)
                    + " or a kind of model");
        }
        String key = Names.normal(component.getName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_"));
        if (key.equals(ModelType.NAME_KEY)) {
            throw new IllegalArgumentException("no component can be called 'model', since that key names the model");
        }
        Range range = new Range(param.above(), param.atLeast(), param.below(), param.atMost());
        return new Parameter(
                key, type, declared, param.mayBeInfinite(), param.doc(), param.byDefault(), param.example(), range);
    }

    public boolean mapsToLists() {
        return declaredType.equals("Map<String, List<String>>");
    }

    public boolean listsText() {
        return declaredType.equals("List<String>");
    }

    public boolean isTable() {
        return type == DataTable.class || declaredType.equals("Optional<DataTable>");
    }

    /**
     * Returns the key that names a sheet of this parameter's workbook, if it is a table or a file of genotypes. That is "sheet" for a model's
     * only one, and otherwise a key like "litters_sheet". A parameter of the model's own keeps its key.
     */
    public Optional<String> sheetKey(ModelType model) {
        // A model's only table keeps the plain key, even beside a file of genotypes.
        return companionKey(model, "sheet", other -> other.isTable() || (isGenotypes() && other.isGenotypes()));
    }

    /** Returns the key that names the table of populations, if this is a file of genotypes. It is formed as {@link #sheetKey} is. */
    public Optional<String> populationTableKey(ModelType model) {
        return companionKey(model, "population_table", Parameter::isGenotypes);
    }

    /** Returns the key that states the layout, if this is a file of genotypes. It is formed as {@link #sheetKey} is. */
    public Optional<String> layoutKey(ModelType model) {
        return companionKey(model, "layout", Parameter::isGenotypes);
    }

    public boolean isGenotypes() {
        return type == GenotypeTable.class;
    }

    private Optional<String> companionKey(ModelType model, String word, Predicate<Parameter> hasCompanion) {
        if (!hasCompanion.test(this)) {
            return Optional.empty();
        }
        boolean onlyOne = model.parameters().stream().filter(hasCompanion).count() == 1;
        return (onlyOne ? Stream.of(word, key + "_" + word) : Stream.of(key + "_" + word))
                .filter(name -> model.parameters().stream().noneMatch(other -> other.key.equals(name)))
                .findFirst();
    }

    public boolean isRequired() {
        return byDefault.isEmpty() && !MAY_BE_EMPTY.contains(type);
    }
}
