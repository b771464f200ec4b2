package org.foothold.core.internal.config;

import java.util.List;
import java.util.Optional;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.syntax.EitherShape;
import org.foothold.core.internal.config.syntax.Field;
import org.foothold.core.internal.config.syntax.FieldsShape;
import org.foothold.core.internal.config.syntax.ListShape;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.config.syntax.NumberOrInfinityShape;
import org.foothold.core.internal.config.syntax.NumberShape;
import org.foothold.core.internal.config.syntax.Shape;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;

/** Finds what numbers a dotted key of a cell can hold. */
final class NumericKeys {
    private NumericKeys() {}

    /**
     * Returns the shape of the number at a path, or throws an IllegalArgumentException that says why there is none.
     *
     * @param value what the file has for the whole shape, which tells the models and the lengths of lists
     */
    static NumberShape find(Shape shape, Optional<Node> value, List<String> path) {
        if (shape instanceof ListShape list) {
            return inList(list, value.map(Node::asItems).orElse(List.of()), path);
        } else if (shape instanceof EitherShape either) {
            return find(path.isEmpty() ? either.number() : either.other(), value, path);
        } else if (path.isEmpty()) {
            if (shape instanceof NumberOrInfinityShape infinite) {
                return infinite.number();
            } else if (shape instanceof NumberShape number) {
                return number;
            }
            throw new IllegalArgumentException("it is " + shape.wanted() + ", and no number");
        } else if (shape instanceof ModelShape models) {
            Node.Mapping mapping =
                    value.map(ModelShape::asMapping).orElse(new Node.Mapping(new Place("", 0), List.of()));
            ModelType model = mapping.get(ModelType.NAME_KEY)
                    .flatMap(name -> name instanceof Node.Scalar scalar
                            ? models.catalog().find(models.kind(), scalar.text())
                            : Optional.empty())
                    .orElseThrow(() -> new IllegalArgumentException("the file names no known " + models.kind()
                            + " model that it could belong to. Give one, with the key 'model'"));
            return inMapping(ModelShape.fields(model, models.catalog()), Optional.of(mapping), path, model.name());
        } else if (shape instanceof FieldsShape mapping) {
            return inMapping(mapping.fields(), value, path, "the experiment");
        }
        throw new IllegalArgumentException(
                "there is no key " + Names.quoted(path.get(0)) + " within " + shape.wanted());
    }

    private static NumberShape inMapping(List<Field> fields, Optional<Node> value, List<String> path, String owner) {
        String key = path.get(0);
        List<String> keys = fields.stream().map(Field::key).toList();
        if (!keys.contains(key)) {
            throw new IllegalArgumentException(
                    owner + " has no key " + Names.quoted(key) + " there. " + Names.advice(key, keys));
        }
        return find(fields.get(keys.indexOf(key)).shape(), within(value, key), path.subList(1, path.size()));
    }

    private static Optional<Node> within(Optional<Node> value, String key) {
        return value.flatMap(node -> node instanceof Node.Mapping mapping ? mapping.get(key) : Optional.empty());
    }

    private static NumberShape inList(ListShape list, List<Node> items, List<String> path) {
        int entry = path.isEmpty() ? -1 : Change.entryNamedBy(path.get(0));
        if (!path.isEmpty() && Change.isNumber(path.get(0)) && (entry < 0 || entry >= items.size())) {
            throw new IllegalArgumentException("the file's list " + Change.lacks(path.get(0), items.size()));
        } else if (entry >= 0) {
            return find(list.item(), Optional.of(items.get(entry)), path.subList(1, path.size()));
        }
        boolean wouldReplace = path.isEmpty()
                || items.stream()
                        .anyMatch(item -> within(Optional.of(item), path.get(0)).isPresent());
        if (items.size() > 1 && wouldReplace) {
            throw new IllegalArgumentException("it is in a list of " + items.size()
                    + " entries. Name one by its number from 1, as in environment.2.growth_factor");
        }
        return find(list.item(), items.stream().findFirst(), path);
    }
}
