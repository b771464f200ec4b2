package org.foothold.core.internal.support;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.stream.Stream;

/**
 * A file that results depend on.
 *
 * @param name the file's name, which does not depend on the machine
 */
public record Checksum(String name, String sha256) {
    public static Checksum of(String name, Path file) throws IOException {
        return new Checksum(
                name, MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString());
    }

    /**
     * Returns the checksum of the jar, or the folder of classes, that a class was loaded from. It is empty if the class
     * came from neither.
     */
    public static Checksum ofCode(String name, Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            Path code = source == null ? null : Path.of(source.getLocation().toURI());
            if (code != null) {
                return Files.isDirectory(code) ? ofFolder(name, code) : of(name, code);
            }
        } catch (IOException | URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFile) {
            // The class path need not consist of files.
        }
        return new Checksum(name, "");
    }

    private static Checksum ofFolder(String name, Path folder) throws IOException {
        Hasher hasher = Hashing.sha256().newHasher();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                hasher.putBytes(Files.readAllBytes(file));
            }
        }
        return new Checksum(name, hasher.hash().toString());
    }
}
