package org.foothold.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A plugin that was built against an earlier release, and the folders that they wrote. The plugin's README says how. */
public enum Release {
    V0_1_0("released-plugin", "release-0.1.0"),
    V0_2_0("released-plugin-0.2.0", "release-0.2.0");

    private final String plugin;
    private final String folders;

    Release(String plugin, String folders) {
        this.plugin = plugin;
        this.folders = folders;
    }

    /** Returns a file in the plugin's folder. */
    public Path file(String name) {
        return Path.of(System.getProperty("foothold.root"), "cli/src/test", plugin, name);
    }

    public Path jar() {
        return file("released-plugin.jar");
    }

    public Path stored(String name) {
        return Path.of(System.getProperty("foothold.root"), "cli/src/test/stored-folders", folders, name);
    }

    /** Returns the files of a stored folder, relative to it. */
    List<Path> filesOf(String name) throws IOException {
        try (Stream<Path> files = Files.walk(stored(name))) {
            return files.filter(Files::isRegularFile)
                    .map(stored(name)::relativize)
                    .toList();
        }
    }

    /** Copies a stored folder into {@code parent}, and returns the copy. */
    public Path copy(String name, Path parent) throws IOException {
        Path copy = parent.resolve(name);
        for (Path file : filesOf(name)) {
            Files.createDirectories(copy.resolve(file).getParent());
            Files.copy(stored(name).resolve(file), copy.resolve(file));
        }
        return copy;
    }

    /** Asserts that a copy has each stored file whose path matches {@code pattern}, unchanged. */
    public void assertHasFiles(Path copy, String name, String pattern) throws IOException {
        assertThat(filesOf(name))
                .filteredOn(file -> file.toString().matches(pattern))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(copy.resolve(file))
                        .hasSameBinaryContentAs(stored(name).resolve(file)));
    }
}
