package org.foothold.core.internal.catalog;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.foothold.core.InputException;
import org.foothold.core.internal.input.Decimals;

/** Finds the jars that plugin paths mean, and checks that this Foothold can load them. */
final class PluginJars {
    /** Rises with each release that adds to framework-api. A plugin's manifest may say which it was built against. */
    private static final int API_VERSION = 1;

    private static final String API_ATTRIBUTE = "Foothold-Api-Version";
    private static final Pattern BY_PRODUCT = Pattern.compile("original-.*|.*-(sources|javadoc|tests)\\.jar|\\..*");

    private PluginJars() {}

    /** Returns the path itself, or a folder's jars without those that a build leaves beside the real one. */
    static List<Path> at(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> files = Files.list(path)) {
            List<Path> jars = files.filter(
                            file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
                    .filter(file ->
                            !BY_PRODUCT.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
            if (jars.isEmpty()) {
                throw new InputException("The plugin folder " + path
                        + " holds no jar. For a Maven project, run 'mvn package' there and name its target folder.");
            }
            return jars;
        }
    }

    static void checkApiVersion(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            String version =
                    manifest == null ? null : manifest.getMainAttributes().getValue(API_ATTRIBUTE);
            if (version != null
                    && Decimals.parse(version.strip())
                            .map(number -> number.doubleValue() > API_VERSION)
                            .orElse(true)) {
                throw new InputException(jar + " was built for version " + version
                        + " of the plugin API, which is newer than this Foothold's (" + API_VERSION
                        + "). Upgrade Foothold, or build the plugin against this one.");
            }
        }
    }
}
