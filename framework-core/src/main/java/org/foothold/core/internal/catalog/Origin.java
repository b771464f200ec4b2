package org.foothold.core.internal.catalog;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import org.foothold.api.Plugin;
import org.foothold.core.internal.support.Checksum;

/**
 * Where a provider of models came from.
 *
 * @param jar its name and checksum; for a provider that is in no jar, the provider's name and no checksum
 * @param apiVersion the version of the plugin API that it was built against
 * @param builtIn whether it is Foothold's own
 */
record Origin(Checksum jar, int apiVersion, boolean builtIn) {
    /** Describes a provider on the class path, which may be in a jar, in a folder of classes, or in no file at all. */
    static Origin onClassPath(Plugin provider) {
        Checksum jar = new Checksum(provider.getClass().getName(), "");
        int apiVersion = ApiVersion.UNDECLARED;
        boolean builtIn = BuiltInNames.isBuiltIn(provider);
        CodeSource source = provider.getClass().getProtectionDomain().getCodeSource();
        try {
            if (source != null) {
                Path entry = Path.of(source.getLocation().toURI());
                if (Files.isRegularFile(entry)) {
                    jar = Checksum.of(entry.getFileName().toString(), entry);
                }
                apiVersion = builtIn ? Catalog.API_VERSION : ApiVersion.of(entry);
            }
        } catch (IOException | URISyntaxException | RuntimeException unreadable) {
            // Java has loaded the provider, so it is used, with as much as could be learnt about it.
        }
        return new Origin(jar, apiVersion, builtIn);
    }
}
