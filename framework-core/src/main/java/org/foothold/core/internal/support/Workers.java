package org.foothold.core.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Runs independent pieces of work on several threads. The results come in order, so the threads change none. */
public interface Workers {
    /** Does the pieces from 0 up, and hands each result over on the caller's thread. */
    <T> void forEach(int pieces, IntFunction<T> work, Consumer<T> receiver);

    /** Applies a function to each item. */
    default <T, R> List<R> map(List<T> items, Function<T, R> function) {
        List<R> results = new ArrayList<>();
        forEach(items.size(), i -> function.apply(items.get(i)), results::add);
        return results;
    }
}
