package org.foothold.core.internal.catalog;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.foothold.core.InputException;
import org.foothold.core.internal.data.Decimals;

/** Reads from a plugin's manifest which version of the plugin API it was built against. */
final class ApiVersion {
    /** The version of a plugin whose manifest names none. */
    static final int UNDECLARED = 1;

    private static final String ATTRIBUTE = "Foothold-Api-Version";

    private ApiVersion() {}

    /** Returns the version of a jar or a folder of classes. One that is no number is taken for a future one. */
    static int of(Path classes) throws IOException {
        return declared(classes).map(ApiVersion::parse).orElse(UNDECLARED);
    }

    /** Returns the version of a jar, and refuses one that is too new for this Foothold. */
    static int requireSupported(Path jar) throws IOException {
        int version = of(jar);
        if (version > Catalog.API_VERSION) {
            throw new InputException(
                    jar + " was built for version " + declared(jar).orElseThrow()
                            + " of the plugin API, which is newer than this Foothold's (" + Catalog.API_VERSION
                            + "). Upgrade Foothold, or build the plugin against this one.");
        }
        return version;
    }

    private static int parse(String text) {
        return Decimals.parse(text.strip())
                .map(number -> (int) Math.max(UNDECLARED, Math.ceil(number.doubleValue())))
                .orElse(Integer.MAX_VALUE);
    }

    private static Optional<String> declared(Path classes) throws IOException {
        return manifest(classes).map(manifest -> manifest.getMainAttributes().getValue(ATTRIBUTE));
    }

    private static Optional<Manifest> manifest(Path classes) throws IOException {
        if (!Files.isDirectory(classes)) {
            try (JarFile jar = new JarFile(classes.toFile())) {
                return Optional.ofNullable(jar.getManifest());
            }
        }
        Path file = classes.resolve(JarFile.MANIFEST_NAME);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Optional.of(new Manifest(in));
        }
    }
}
