package org.foothold.core.internal.output;

import static com.google.common.base.Preconditions.checkArgument;

import java.lang.reflect.RecordComponent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Copies records that have many components. */
final class Records {
    private Records() {}

    /** Returns a copy of {@code record} in which the components that {@code changes} names have its values. */
    static <R extends Record> R with(Class<R> type, R record, Map<String, Object> changes) {
        RecordComponent[] parts = type.getRecordComponents();
        Class<?>[] types = Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Map<String, Object> values = new LinkedHashMap<>();
        try {
            for (RecordComponent part : parts) {
                values.put(part.getName(), part.getAccessor().invoke(record));
            }
            values.putAll(changes);
            checkArgument(values.size() == parts.length, "%s lacks one of %s", type, changes.keySet());
            return type.getConstructor(types).newInstance(values.values().toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
