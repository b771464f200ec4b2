package org.foothold.core.internal.io;

import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;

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
}
