package org.foothold.core.internal.wiring;

import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scope;
import java.util.HashMap;
import java.util.Map;
import org.foothold.core.internal.experiment.Cell;

/** Gives each cell its own objects from one injector, since making an injector costs more than solving a cell. */
final class CellScope implements Scope {
    private static final ThreadLocal<Parts> CURRENT = new ThreadLocal<>();

    /** One cell, and what has been built for it so far. */
    static final class Parts {
        private final Cell cell;
        private final Map<Key<?>, Object> built = new HashMap<>();

        Parts(Cell cell) {
            this.cell = cell;
        }

        /** Returns one of the cell's objects, and first builds what it needs. */
        synchronized <T> T get(Injector injector, Class<T> type) {
            CURRENT.set(this);
            try {
                return injector.getInstance(type);
            } finally {
                CURRENT.remove();
            }
        }
    }

    static Cell cell() {
        return CURRENT.get().cell;
    }

    @Override
    @SuppressWarnings("unchecked") // Each object is stored under its own key.
    public <T> Provider<T> scope(Key<T> key, Provider<T> unscoped) {
        return () -> {
            Map<Key<?>, Object> built = CURRENT.get().built;
            Object object = built.get(key);
            if (object == null) {
                object = unscoped.get();
                built.put(key, object);
            }
            return (T) object;
        };
    }
}
