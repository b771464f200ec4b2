package org.foothold.cli.internal.plugin;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.data.Names;

/**
 * A value for a model's parameter, from {@code --set MODEL.KEY=VALUE}.
 *
 * @param key dotted, if it reaches into a model that is a parameter
 */
record ParameterOverride(String model, String key, String value) {
    private static final Pattern FORM = Pattern.compile("([^.=]+)\\.([^=]+)=(.*)", Pattern.DOTALL);

    /** Reads an assignment, which must apply to one of the models. */
    static ParameterOverride parse(String text, List<ModelType> models) {
        String option = "--set " + Names.quoted(text) + ": ";
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw new InputException(option + "write it as MODEL.KEY=VALUE, such as my-allee.capacity=500.");
        }
        ParameterOverride assignment =
                new ParameterOverride(Names.trim(parts.group(1)), Names.trim(parts.group(2)), parts.group(3));
        if (models.stream().noneMatch(assignment::appliesTo)) {
            List<String> keys = models.stream()
                    .flatMap(
                            model -> model.parameters().stream().map(parameter -> model.name() + "." + parameter.key()))
                    .toList();
            throw new InputException(option + "the plugin has no such parameter. "
                    + Names.advice(assignment.model() + "." + assignment.key(), keys));
        }
        return assignment;
    }

    /** Models of different kinds may share a name, so the parameter counts too. */
    boolean appliesTo(ModelType type) {
        return Names.same(type.name(), model)
                && type.parameters().stream()
                        .anyMatch(parameter -> Names.same(parameter.key(), key.split("\\.", 2)[0]));
    }
}
