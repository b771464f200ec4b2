package org.foothold.api;

import java.util.List;

/**
 * The entry point of a jar of models.
 *
 * <p>The implementation is a public class with a public constructor that takes no arguments. Its name stands in the
 * jar's {@code META-INF/services/org.foothold.api.Plugin}.
 */
public interface Plugin {
    /** Returns the jar's models: records that are marked with {@link Model}. */
    List<Class<? extends Record>> models();
}
