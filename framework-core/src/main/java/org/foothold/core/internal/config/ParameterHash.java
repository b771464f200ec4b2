package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import java.util.Map;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.support.Json;

/**
 * The hash from which, with the seed and the number of founders, a cell's random numbers are derived.
 *
 * <p>It covers what shapes the cell's populations and genealogies, and leaves out every key that has its default. So a
 * key that is added later, to Foothold or to a plugin's model, changes no number of an experiment that does not use it.
 */
final class ParameterHash {
    private ParameterHash() {}

    /**
     * Returns the hash of a cell's keys.
     *
     * @param models by their keys. A model enters by its data, and not by the name of the file that holds them.
     */
    static long of(FieldsShape shape, ObjectNode canonical, Map<String, ModelSpec<?>> models) {
        ObjectNode keys = canonical.objectNode().setAll(canonical);
        keys.remove(Key.with(Key.Rule.KEEPS_RANDOM_NUMBERS));
        models.forEach((key, model) -> keys.set(key, model.identity()));
        return Hashing.sha256()
                .hashBytes(Json.sorted(shape.withoutDefaults(keys)))
                .asLong();
    }
}
