package org.foothold.core.internal.catalog;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.foothold.api.DataTable;
import org.foothold.api.Param;
import org.foothold.core.internal.input.Names;

/**
 * A parameter of a model.
 *
 * @param byDefault as written in a file; empty if there is no default
 * @param example as written in a file; empty if there is none
 */
public record Parameter(String key, Class<?> type, String doc, String byDefault, String example, Range range) {
    private static final Set<Class<?>> PLAIN_TYPES =
            Set.of(double.class, int.class, boolean.class, String.class, DataTable.class);

    /** Reads a declaration, or throws an IllegalArgumentException that says what is wrong with it. */
    static Parameter of(RecordComponent component) {
        Param param = component.getAnnotation(Param.class);
        if (param == null || param.doc().isBlank()) {
            throw new IllegalArgumentException("its component " + component.getName() + " needs @Param(doc = \"...\")");
        }
        if (!isSupported(component)) {
            throw new IllegalArgumentException(
                    "its component " + component.getName() + " has the type "
                            + component.getGenericType().getTypeName()
                            + ". Use double, int, boolean, String, Optional<String>, Map<String, String>, DataTable or a kind of model");
        }
        String key = Names.normal(component.getName().replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_"));
        if (key.equals(ModelType.NAME_KEY)) {
            throw new IllegalArgumentException("no component can be called 'model', since that key names the model");
        }
        Range range = new Range(param.above(), param.atLeast(), param.below(), param.atMost());
        return new Parameter(key, component.getType(), param.doc(), param.byDefault(), param.example(), range);
    }

    private static boolean isSupported(RecordComponent component) {
        Class<?> type = component.getType();
        if (type == Optional.class || type == Map.class) {
            return component.getGenericType() instanceof ParameterizedType generic
                    && Arrays.stream(generic.getActualTypeArguments()).allMatch(String.class::equals);
        }
        return PLAIN_TYPES.contains(type) || Kind.ofInterface(type).isPresent();
    }

    public boolean isRequired() {
        return byDefault.isEmpty() && type != Optional.class && type != Map.class;
    }
}
