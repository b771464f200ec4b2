package org.foothold.core.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.Kind;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.catalog.Parameter;
import org.foothold.core.internal.catalog.Range;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.support.Numbers;

/**
 * The parameter values that a model is checked with, and where each came from. In order of precedence: {@code --set},
 * the default, the example, and a guess within the declared range.
 */
public final class TrialValues {
    private static final double USUAL_GUESS = 2;

    private record Value(String key, String text, String origin) {}

    /** A value from {@code --set MODEL.KEY=VALUE}. The key is dotted if it reaches into a model that is a parameter. */
    public record Assignment(String model, String key, String value) {
        private static final Pattern FORM = Pattern.compile("([^.=]+)\\.([^=]+)=(.*)", Pattern.DOTALL);

        /** Reads {@code text}, which must apply to one of the {@code models}. */
        public static Assignment parse(String text, List<ModelType> models) {
            String option = "--set " + Names.quoted(text) + ": ";
            Matcher parts = FORM.matcher(text);
            if (!parts.matches()) {
                throw new InputException(option + "write it as MODEL.KEY=VALUE, such as my-allee.capacity=500.");
            }
            Assignment given = new Assignment(Names.trim(parts.group(1)), Names.trim(parts.group(2)), parts.group(3));
            if (models.stream().noneMatch(given::appliesTo)) {
                List<String> keys = models.stream()
                        .flatMap(model -> model.parameters().stream().map(each -> model.name() + "." + each.key()))
                        .toList();
                throw new InputException(option + "the plugin has no such parameter. "
                        + Names.advice(given.model + "." + given.key, keys));
            }
            return given;
        }

        /** Models of different kinds may share a name, so the parameter counts too. */
        boolean appliesTo(ModelType type) {
            return Names.same(type.name(), model)
                    && type.parameters().stream().anyMatch(each -> Names.same(each.key(), key.split("\\.", 2)[0]));
        }
    }

    private final List<Value> values = new ArrayList<>();

    public TrialValues(ModelType model, List<Assignment> assignments) {
        model.parameters().forEach(parameter -> declaredOrGuessed(parameter).ifPresent(values::add));
        for (Assignment given : assignments) {
            if (given.appliesTo(model)) {
                values.removeIf(value -> Names.same(value.key(), given.key()));
                values.add(new Value(given.key(), given.value(), "from --set"));
            }
        }
    }

    public List<Map.Entry<String, String>> entries() {
        return values.stream()
                .map(value -> Map.entry(value.key(), value.text()))
                .toList();
    }

    List<String> describe() {
        return values.stream()
                .map(value -> value.key() + ": " + value.text() + " (" + value.origin() + ")")
                .toList();
    }

    private static Optional<Value> declaredOrGuessed(Parameter parameter) {
        if (!parameter.byDefault().isEmpty()) {
            return Optional.of(new Value(parameter.key(), parameter.byDefault(), "default"));
        }
        if (!parameter.example().isEmpty()) {
            return Optional.of(new Value(parameter.key(), parameter.example(), "example"));
        }
        return guess(parameter).map(text -> new Value(parameter.key(), text, "guessed"));
    }

    /** Text and files cannot be guessed. */
    private static Optional<String> guess(Parameter parameter) {
        Class<?> type = parameter.type();
        if (type.isEnum()) {
            return Optional.of(ChoiceShape.word((Enum<?>) type.getEnumConstants()[0]));
        }
        if (type == boolean.class) {
            return Optional.of("false");
        }
        if (type == double.class || type == int.class) {
            return Optional.of(Numbers.full(numberIn(parameter.range(), type == int.class)));
        }
        return Kind.ofInterface(type).map(kind -> switch (kind) {
            case DYNAMICS -> "{model: ricker, growth_rate: 0.1, capacity: 1000}";
            case OFFSPRING -> "poisson";
            case COUNT_DISTRIBUTION -> "{model: poisson, mean: 2}";
            case GENEALOGY -> "family-aware";
            case LIFE_HISTORY ->
                "{model: age-structured, survival: [0.35, 0.7, 0.8], first_breeding: 2, max_age: 12, brood: {model: poisson, mean: 3}}";
            case INBREEDING_DEPRESSION -> "{model: lethal-equivalents, lethal_equivalents: 6.29}";
            case MARKER -> "{model: microsatellite, mutation_rate: 5e-4}";
        });
    }

    /** Guesses a number in the range. It avoids the bounds where it can, since a model is often trivial there. */
    private static double numberIn(Range range, boolean whole) {
        double low = range.lowest();
        double high = range.highest();
        if (low < USUAL_GUESS && USUAL_GUESS < high) {
            return USUAL_GUESS;
        }
        double inside = Double.isInfinite(high) ? 2 * low : Double.isInfinite(low) ? high - 1 : (low + high) / 2;
        if (!whole) {
            return inside;
        }
        return range.contains(Math.ceil(inside)) ? Math.ceil(inside) : Math.floor(inside);
    }
}
