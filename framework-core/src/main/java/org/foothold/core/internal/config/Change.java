package org.foothold.core.internal.config;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.syntax.ModelShape;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.model.ParameterSet;

/** A new value for the key at a path: from a scenario, the sweep or the command line. */
record Change(Place place, List<String> path, Node value) {
    private static final int DEEPEST = 40;

    /** Splits a dotted key, such as dynamics.critical_size. */
    static Change of(Place place, String dottedKey, Node value) {
        return new Change(place, List.of(dottedKey.split("\\.", DEEPEST)), value);
    }

    static Change of(Node.Entry entry) {
        return of(entry.place(), entry.key(), entry.value());
    }

    /** Returns the change that each entry of {@code keys} makes: none, if it is no mapping. */
    static Stream<Change> allIn(Node keys) {
        return keys instanceof Node.Mapping mapping ? mapping.entries().stream().map(Change::of) : Stream.of();
    }

    /** Returns the changes that {@code keys} make, each split {@link #byKey}. */
    static List<Change> byKeyIn(Node keys) {
        return allIn(keys).flatMap(change -> change.byKey().stream()).toList();
    }

    /** Returns the change of a dotted key to a number or a word. */
    static Change of(Place place, String dottedKey, String scalar) {
        return of(place, dottedKey, new Node.Scalar(place, scalar));
    }

    /** Returns the position, from 0, of the entry of a list that a part of a dotted key names by its number, or -1. */
    static int entryNamedBy(String part) {
        return part.matches("[1-9]\\d{0,5}") ? Integer.parseInt(part) - 1 : -1;
    }

    /** Tells whether a part of a dotted key is meant as the number of an entry, even one that no list has. */
    static boolean isNumber(String part) {
        return part.matches("[-+]?\\d+");
    }

    /** Returns the words that follow the name of a list with {@code size} entries, which lacks the entry {@code part}. */
    static String lacks(String part, int size) {
        return "has no entry " + (isNumber(part) ? part : Names.quoted(part)) + ": it "
                + (size == 0
                        ? "is empty"
                        : "has only " + size + (size == 1 ? " entry" : " entries") + ", counted from 1");
    }

    /** Returns the dotted key in its normal form. */
    String key() {
        return Names.normal(String.join(".", path));
    }

    /** Tells whether {@code rule} holds for its top-level key. */
    boolean has(Key.Rule rule) {
        return Key.has(topKey(), rule);
    }

    String topKey() {
        return Names.normal(path.get(0));
    }

    /** Tells whether it gives a value to a key, by that name or within a mapping or a list. A model's defaults do not count. */
    boolean sets(String dottedKey) {
        return overlap(List.of(key().split("\\.")), List.of(dottedKey.split("\\.")))
                || parts().anyMatch(part -> part.sets(dottedKey));
    }

    /** Returns the changes of the entries of a mapping or a list. */
    private Stream<Change> parts() {
        if (value instanceof Node.Sequence list) {
            return IntStream.range(0, list.items().size())
                    .mapToObj(i ->
                            within(place, String.valueOf(i + 1), list.items().get(i)));
        }
        return value instanceof Node.Mapping mapping
                ? mapping.entries().stream().map(entry -> within(entry.place(), entry.key(), entry.value()))
                : Stream.of();
    }

    private Change within(Place where, String key, Node part) {
        return new Change(where, Stream.concat(path.stream(), Stream.of(key)).toList(), part);
    }

    /** Tells whether two paths name the same value. One that leaves out the number of an entry names every entry. */
    private static boolean overlap(List<String> one, List<String> other) {
        boolean oneIsNumbered = !one.isEmpty() && entryNamedBy(one.get(0)) >= 0;
        boolean otherIsNumbered = !other.isEmpty() && entryNamedBy(other.get(0)) >= 0;
        if (oneIsNumbered != otherIsNumbered) {
            return oneIsNumbered ? overlap(rest(one), other) : overlap(one, rest(other));
        }
        return (one.isEmpty() || other.isEmpty())
                ? one.equals(other)
                : one.get(0).equals(other.get(0)) && overlap(rest(one), rest(other));
    }

    private static List<String> rest(List<String> path) {
        return path.subList(1, path.size());
    }

    /** A mapping that names a model replaces what was there. One that names none changes only the keys that it has. */
    List<Change> byKey() {
        if (has(Key.Rule.REPLACED_WHOLE)
                || !(value instanceof Node.Mapping mapping)
                || mapping.entries().isEmpty()
                || mapping.get(ModelType.NAME_KEY).isPresent()
                || mapping.get("from").isPresent()) {
            return List.of(this);
        }
        return parts().flatMap(change -> change.byKey().stream()).toList();
    }

    /** Returns {@code root} with the values of {@code set}. */
    static Node.Mapping applyAll(ParameterSet set, Node.Mapping root) {
        Node.Mapping changed = root;
        for (Map.Entry<String, String> scalar : set.values().entrySet()) {
            changed = of(set.place(), scalar.getKey(), scalar.getValue()).applyTo(changed);
        }
        return EnvironmentChances.completed(set.place(), set.values().keySet(), changed);
    }

    Node.Mapping applyTo(Node.Mapping root) {
        return apply(root, 0);
    }

    private Node.Mapping apply(Node.Mapping mapping, int depth) {
        String key = path.get(depth);
        Node changed = depth == path.size() - 1
                ? value
                : applyWithin(mapping.get(key).orElse(new Node.Mapping(place, List.of())), depth + 1);
        return mapping.with(new Node.Entry(place, key, changed));
    }

    /** A key within a list, such as environment.sd, is set in every entry, and environment.2.sd in the second. */
    private Node applyWithin(Node written, int depth) {
        Node old = depth == 1 ? inLongForm(written) : written;
        String part = path.get(depth);
        if (isNumber(part) && old instanceof Node.Scalar) {
            // A single value stands for a list of one.
            old = new Node.Sequence(place, List.of(old));
        }
        if (!(old instanceof Node.Sequence list)) {
            return apply(ModelShape.asMapping(old), depth);
        } else if (list.items().isEmpty() && !isNumber(part)) {
            return apply(new Node.Mapping(place, List.of()), depth);
        }
        List<Node> items = new ArrayList<>(list.items());
        int entry = entryNamedBy(part);
        if (entry >= 0 && entry < items.size()) {
            items.set(entry, depth == path.size() - 1 ? value : applyWithin(items.get(entry), depth + 1));
        } else if (isNumber(part)
                || items.stream().allMatch(item -> Documents.plain(item).isNumber())) {
            throw new InputException(place + ": " + String.join(".", path) + " cannot be set, since "
                    + String.join(".", path.subList(0, depth)) + " " + lacks(part, items.size()) + ".");
        } else {
            items.replaceAll(item -> applyWithin(item, depth));
        }
        return new Node.Sequence(list.place(), items);
    }

    /** A table may be written as its file alone, and a list of one entry as that entry. */
    private Node inLongForm(Node ofTopKey) {
        if (topKey().equals(Key.UNCERTAINTY.word())) {
            return ofTopKey.asMappingOf(DataKeys.FILE.key());
        }
        boolean onlyEntry = has(Key.Rule.REPLACED_WHOLE) && isNumber(path.get(1)) && ofTopKey instanceof Node.Mapping;
        if (!onlyEntry) {
            return ofTopKey;
        }
        // A list that the file lacks can be begun with its first entry.
        boolean none = ((Node.Mapping) ofTopKey).entries().isEmpty() && entryNamedBy(path.get(1)) != 0;
        return new Node.Sequence(ofTopKey.place(), none ? List.of() : List.of(ofTopKey));
    }

    /** Returns the canonical value at this path. */
    JsonNode valueIn(JsonNode canonical) {
        JsonNode node = canonical;
        for (String key : path) {
            if (node.isArray() && entryNamedBy(key) >= 0) {
                node = node.path(entryNamedBy(key));
                continue;
            }
            node = (node.isArray() ? node.path(0) : node)
                    .propertyStream()
                    .filter(entry -> Names.same(entry.getKey(), key))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(JsonNodeFactory.instance.missingNode());
        }
        return node;
    }
}
