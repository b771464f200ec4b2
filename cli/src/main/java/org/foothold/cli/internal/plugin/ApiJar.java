package org.foothold.cli.internal.plugin;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.CodeSource;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.foothold.api.Plugin;

/** The framework-api that is running, as a jar for plugins to compile against, and its sources as another. */
final class ApiJar {
    /** Relative to a folder of libraries. In that folder itself, {@code javac -cp 'lib/*'} would compile the sources. */
    private static final String SOURCES = "sources/framework-api-sources.jar";

    private ApiJar() {}

    /** Writes a new file. In a development build the API is a folder of classes, which is packed. */
    static void writeTo(Path jar) throws IOException {
        copy(location(), jar);
    }

    /** Writes the jar of sources under {@code lib}, from the distribution or else from the checkout that is running. */
    static void writeSourcesUnder(Path lib) throws IOException {
        Path running = location();
        Path sources = running.resolveSibling(SOURCES);
        for (Path module = running; module != null && !Files.exists(sources); module = module.getParent()) {
            if (module.endsWith("framework-api")) {
                sources = module.resolve("src/main/java");
            }
        }
        if (Files.exists(sources)) {
            Files.createDirectories(lib.resolve(SOURCES).getParent());
            copy(sources, lib.resolve(SOURCES));
        }
    }

    private static void copy(Path jarOrFolder, Path jar) throws IOException {
        try (OutputStream out = Files.newOutputStream(jar, StandardOpenOption.CREATE_NEW)) {
            if (Files.isDirectory(jarOrFolder)) {
                pack(jarOrFolder, out);
            } else {
                // Not a copy of the file, which would be as read-only as the installation.
                Files.copy(jarOrFolder, out);
            }
        }
    }

    private static Path location() throws IOException {
        CodeSource code = Plugin.class.getProtectionDomain().getCodeSource();
        try {
            return Path.of(code.getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IOException("cannot find Foothold's framework-api jar", e);
        }
    }

    private static void pack(Path folder, OutputStream out) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(out);
                Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                jar.putNextEntry(new JarEntry(folder.relativize(file).toString().replace(File.separatorChar, '/')));
                Files.copy(file, jar);
            }
        }
    }
}
