package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.YamlReader;

/** Makes one model outside an experiment. It is not asked anything, so its faults are left for a checker to find. */
public final class SingleModel {
    private SingleModel() {}

    /**
     * Makes a model, or throws an {@link InputException} that lists what is wrong with its parameters.
     *
     * @param values as written in a file, by dotted key; later ones win. Paths are relative to the working directory.
     */
    public static Object make(ModelType type, List<Map.Entry<String, String>> values, Catalog catalog) {
        Problems problems = new Problems();
        Place place = new Place(type.name(), 0);
        Node.Mapping mapping = ModelShape.asMapping(new Node.Scalar(place, type.name()));
        for (Map.Entry<String, String> value : values) {
            Node node = YamlReader.readValue(place.source(), value.getValue(), problems);
            mapping = Change.of(place, value.getKey(), node).applyTo(mapping);
        }
        JsonNode json = new ModelShape(type.kind(), catalog).read(mapping, "", problems);
        problems.throwIfAny();
        Optional<Object> model = new ModelFactory(catalog, Path.of(""), problems).untried(type, json, place);
        problems.throwIfAny();
        return model.orElseThrow();
    }
}
