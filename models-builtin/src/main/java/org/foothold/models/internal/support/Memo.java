package org.foothold.models.internal.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * Remembers the latest results of a pure function. A record cannot hold derived tables, so a model keeps them here,
 * keyed by its parameters. What is remembered changes the time that a call takes, and never its result.
 */
public final class Memo<K, V> {
    private static final int CAPACITY = 16;

    private final Function<K, V> function;
    private final Map<K, V> byAge = new LinkedHashMap<>(CAPACITY, 0.75f, true);

    public Memo(Function<K, V> function) {
        this.function = function;
    }

    public synchronized V get(K key) {
        V value = byAge.computeIfAbsent(key, function);
        if (byAge.size() > CAPACITY) {
            byAge.remove(byAge.keySet().iterator().next());
        }
        return value;
    }
}
