package org.foothold.core.internal.catalog;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import org.foothold.api.Model;
import org.foothold.core.internal.support.Checksum;

/**
 * The declaration of a model that an experiment file can name, as read from its record and annotations.
 *
 * @param citation empty if there is none
 * @param implementation the record class
 * @param jar where it came from; the checksum is empty for a folder of classes
 */
public record ModelType(
        Kind kind,
        String name,
        String summary,
        String citation,
        List<Parameter> parameters,
        Class<?> implementation,
        Checksum jar) {
    /** The key that names the model in its mapping. */
    public static final String NAME_KEY = "model";

    /** Reads a declaration, or throws an IllegalArgumentException that says what is wrong with it. */
    static ModelType of(Class<?> type, Checksum jar) {
        Model model = type.getAnnotation(Model.class);
        if (model == null || !type.isRecord()) {
            throw new IllegalArgumentException("it must be a record that is marked with @Model");
        }
        if (!model.name().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")
                || model.summary().isBlank()) {
            throw new IllegalArgumentException(
                    "its @Model needs a summary, and a name of lower-case words joined by hyphens");
        }
        List<Kind> kinds = Kind.implementedBy(type);
        if (kinds.size() != 1) {
            throw new IllegalArgumentException("it must implement exactly one of " + Kind.interfaces());
        }
        List<Parameter> parameters =
                Arrays.stream(type.getRecordComponents()).map(Parameter::of).toList();
        return new ModelType(kinds.get(0), model.name(), model.summary(), model.citation(), parameters, type, jar);
    }

    /** Makes the model from a value for each parameter. What its constructor throws is passed on. */
    public Object create(List<Object> arguments) {
        try {
            Constructor<?> constructor = implementation.getDeclaredConstructor(
                    parameters.stream().map(Parameter::type).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(arguments.toArray());
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Names the model and its jar, for messages. */
    @Override
    public String toString() {
        return "the " + kind + " model '" + name + "' from " + jar.name();
    }
}
