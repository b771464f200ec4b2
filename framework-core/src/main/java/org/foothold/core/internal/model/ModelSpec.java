package org.foothold.core.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** A model with its parameters. Specifications are equal if those are, also where they were read separately for the same parameter set. Their cells then share costly tables. */
public final class ModelSpec<T> {
    private static final int DIGITS = 6;

    private final T model;
    private final Made made;
    private final int hash;

    /** An implied model depends on more than its parameters, and so equals no other. */
    private final boolean isImplied;

    /**
     * A model of any kind.
     *
     * @param json the canonical form
     * @param identity the form from which random streams are derived: it does not tell how a data file was saved
     * @param parts the models that are its parameters
     */
    public record Made(ModelType type, Object model, JsonNode json, JsonNode identity, List<Made> parts) {
        Stream<Made> withParts() {
            return Stream.concat(Stream.of(this), parts.stream().flatMap(Made::withParts));
        }
    }

    public ModelSpec(Class<T> kind, Made made) {
        this(kind, made, false);
    }

    private ModelSpec(Class<T> kind, Made made, boolean isImplied) {
        this.isImplied = isImplied;
        this.model = kind.cast(made.model());
        this.made = made;
        hash = made.json().hashCode();
    }

    public T model() {
        return model;
    }

    public ModelType type() {
        return made.type();
    }

    /** Returns the type of this model and of all models within it. */
    public List<ModelType> types() {
        return made.withParts().map(Made::type).toList();
    }

    /** Returns the parameters as text for people, by their keys. Those of a model within this one have dotted keys. */
    public Map<String, String> parameters() {
        Map<String, String> parameters = new LinkedHashMap<>();
        addParameters("", made.json(), parameters);
        return parameters;
    }

    private static void addParameters(String prefix, JsonNode model, Map<String, String> parameters) {
        model.forEachEntry((key, value) -> {
            if (value.has(ModelType.NAME_KEY)) {
                parameters.put(prefix + key, value.path(ModelType.NAME_KEY).asText());
                addParameters(prefix + key + ".", value, parameters);
            } else if (!key.equals(ModelType.NAME_KEY)) {
                // A fitted value has more digits than anybody wants to read.
                boolean fraction = value.isNumber() && !value.canConvertToExactIntegral();
                parameters.put(
                        prefix + key, fraction ? Numbers.rounded(value.doubleValue(), DIGITS) : Labels.of(value));
            }
        });
    }

    public JsonNode identity() {
        return made.identity();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof ModelSpec<?> spec
                        && !isImplied
                        && !spec.isImplied
                        && hash == spec.hash
                        && model.getClass() == spec.model.getClass()
                        && type().equals(spec.type())
                        && made.json().equals(spec.made.json()));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** Returns the name with all parameters, such as {@code binomial(max_family_size=4)}. */
    @Override
    public String toString() {
        return Labels.of(made.json());
    }

    /** Returns a model that follows from this one, and goes by its name and parameters. */
    <U> ModelSpec<U> implying(Class<U> kind, U implied) {
        return new ModelSpec<>(kind, new Made(made.type(), implied, made.json(), made.identity(), made.parts()), true);
    }
}
