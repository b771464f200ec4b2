package org.foothold.cli.internal;

import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Where models come from, besides the built-in ones. */
public final class PluginOptions {
    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "A plugin jar, or a folder of them. Repeatable; FOOTHOLD_PLUGINS lists more.")
    private List<Path> paths = new ArrayList<>();

    /** Returns the jars and folders of the command line, of FOOTHOLD_PLUGINS, and of a distribution's plugins folder. */
    public List<Path> all() throws IOException {
        List<Path> all = new ArrayList<>(paths);
        Splitter.on(File.pathSeparator)
                .splitToStream(System.getenv().getOrDefault("FOOTHOLD_PLUGINS", ""))
                .filter(path -> !path.isBlank())
                .forEach(path -> all.add(Path.of(path)));
        String home = System.getProperty("foothold.home");
        if (home != null && Files.isDirectory(Path.of(home, "plugins"))) {
            try (Stream<Path> files = Files.list(Path.of(home, "plugins"))) {
                files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(all::add);
            }
        }
        return all;
    }
}
