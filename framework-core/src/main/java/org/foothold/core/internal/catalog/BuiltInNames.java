package org.foothold.core.internal.catalog;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.foothold.api.Plugin;

/**
 * Knows since which version of the plugin API each built-in model has existed. The author of a plugin could not avoid a
 * name that was taken later, so such a built-in gives way to the plugin's model.
 *
 * <p>A new built-in model declares nothing: what is not listed here belongs to the current version. When {@link
 * Catalog#API_VERSION} rises, the names that the closed version added are appended, and never changed again.
 */
final class BuiltInNames {
    /** Entry i has the built-in models that version i + 1 added, for every version before the current one. */
    static final List<Map<Kind, Set<String>>> ADDED_BY_EARLIER_VERSIONS = List.of(
            Map.of(
                    Kind.DYNAMICS,
                    Set.of("ricker", "ricker-weak", "beverton-holt", "mate-limitation", "predator-saturation"),
                    Kind.OFFSPRING,
                    Set.of(
                            "binomial",
                            "poisson",
                            "poisson-poisson",
                            "poisson-geometric",
                            "random-pairs",
                            "monogamous-pairs",
                            "two-sexes"),
                    Kind.COUNT_DISTRIBUTION,
                    Set.of("poisson", "geometric", "binomial", "negative-binomial", "empirical"),
                    Kind.GENEALOGY,
                    Set.of("family-aware", "wright-fisher")),
            Map.of(
                    Kind.OFFSPRING, Set.of("self-fertilising"),
                    Kind.COUNT_DISTRIBUTION, Set.of("table"),
                    Kind.LIFE_HISTORY, Set.of("age-structured"),
                    Kind.INBREEDING_DEPRESSION, Set.of("lethal-equivalents"),
                    Kind.MARKER, Set.of("infinite-sites", "microsatellite", "snp", "observed")));

    private static final String BUILT_IN_PACKAGES = "org.foothold.models.";

    private BuiltInNames() {}

    /** Tells whether a provider on the class path is Foothold's own. */
    static boolean isBuiltIn(Plugin provider) {
        return provider.getClass().getName().startsWith(BUILT_IN_PACKAGES);
    }

    /** Returns the first version of the plugin API that had this built-in model. */
    static int firstApiVersion(ModelType builtIn) {
        for (int i = 0; i < ADDED_BY_EARLIER_VERSIONS.size(); i++) {
            Set<String> added = ADDED_BY_EARLIER_VERSIONS.get(i).getOrDefault(builtIn.kind(), Set.of());
            if (added.contains(builtIn.name())) {
                return i + 1;
            }
        }
        return Catalog.API_VERSION;
    }
}
