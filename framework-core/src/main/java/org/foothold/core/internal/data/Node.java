package org.foothold.core.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A YAML value as it was written. Scalars stay text, because only the key's declared type says what they mean. */
public sealed interface Node {
    Place place();

    /** Returns this as a mapping. Anything else is taken to be short for a mapping in which it is the value of a key. */
    default Mapping asMappingOf(String key) {
        return this instanceof Mapping mapping ? mapping : new Mapping(place(), List.of(new Entry(place(), key, this)));
    }

    /** Returns the entries of a list. Anything else stands for a list of one. */
    default List<Node> asItems() {
        return this instanceof Sequence list ? list.items() : List.of(this);
    }

    /** The value of a key that has nothing after its colon. */
    record Empty(Place place) implements Node {}

    /** A number, a word or some text. */
    record Scalar(Place place, String text) implements Node {}

    /** A list. */
    record Sequence(Place place, List<Node> items) implements Node {}

    /** A key, as typed, and its value. */
    record Entry(Place place, String key, Node value) {}

    /** Keys and values in the order written. Keys are found by {@link Names#same}. */
    record Mapping(Place place, List<Entry> entries) implements Node {
        public Optional<Node> get(String key) {
            String wanted = Names.normal(key);
            for (Entry entry : entries) {
                if (Names.normal(entry.key()).equals(wanted)) {
                    return Optional.of(entry.value());
                }
            }
            return Optional.empty();
        }

        /** Returns a copy that has the entry, in the position of the one with its key if there is one. */
        public Mapping with(Entry added) {
            List<Entry> changed = new ArrayList<>(entries);
            changed.replaceAll(entry -> Names.same(entry.key(), added.key()) ? added : entry);
            if (get(added.key()).isEmpty()) {
                changed.add(added);
            }
            return new Mapping(place, changed);
        }

        public Mapping without(String key) {
            return without(List.of(Names.normal(key)));
        }

        /** Returns a copy without some keys, which are given in their normal form. */
        public Mapping without(List<String> keys) {
            List<Entry> kept = new ArrayList<>(entries);
            kept.removeIf(entry -> keys.contains(Names.normal(entry.key())));
            return new Mapping(place, List.copyOf(kept));
        }
    }
}
