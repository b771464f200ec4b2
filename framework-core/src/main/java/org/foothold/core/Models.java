package org.foothold.core;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.config.ExperimentSchema;
import org.foothold.core.internal.inspect.ModelListing;
import org.foothold.core.internal.inspect.PluginCheck;
import org.foothold.core.internal.inspect.TimeLimit;
import org.jspecify.annotations.Nullable;

/**
 * Does from Java what the commands {@code models}, {@code schema} and {@code plugin check} do. Models come from the class
 * path and from {@code plugins}, each of which is a jar or a folder of them. Bad input throws an {@link InputException}.
 *
 * @since 0.3.0
 */
public final class Models {
    private Models() {}

    /**
     * Returns lines for people to read, on each model and its parameters.
     *
     * @param name of the models to describe, or null for all
     * @param inColumns whether to line the parameters up, which needs long lines
     */
    public static List<String> describe(List<Path> plugins, @Nullable String name, boolean inColumns) {
        try (Catalog catalog = Catalog.load(plugins)) {
            return ModelListing.lines(catalog, name, inColumns);
        }
    }

    /** Returns the JSON Schema of the experiment file. */
    public static String schema(List<Path> plugins) {
        try (Catalog catalog = Catalog.load(plugins)) {
            return ExperimentSchema.of(catalog);
        }
    }

    /**
     * Tests each model of {@code jar}, which may be a folder of jars, against its contract.
     *
     * @param assignments values of parameters, each as {@code MODEL.KEY=VALUE}
     * @param seconds the time limit for each model
     * @param lines receives the findings as they come, for people to read
     * @throws InputException unless every model passes
     */
    public static void check(
            Path jar, List<Path> plugins, List<String> assignments, int seconds, Consumer<String> lines) {
        new PluginCheck(jar, new TimeLimit(seconds), lines).run(plugins, assignments);
    }

    /** Returns the version of the plugin API, which a plugin's manifest gives as {@code Foothold-Api-Version}. */
    public static int apiVersion() {
        return Catalog.API_VERSION;
    }
}
