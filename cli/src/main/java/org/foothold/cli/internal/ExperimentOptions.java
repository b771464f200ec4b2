package org.foothold.cli.internal;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.foothold.core.Foothold;
import org.foothold.core.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** An experiment file, its overrides and its plugins. */
final class ExperimentOptions {
    @Parameters(paramLabel = "FILE", description = "The experiment, in YAML.")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Override a key, as in dynamics.capacity=500 or replicates=20000. Repeatable.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    /** Returns the default folder, which is named after the file. */
    Path resultFolder(String suffix) {
        return Path.of("results", MoreFiles.getNameWithoutExtension(file) + suffix);
    }

    Foothold experiment() throws IOException {
        Foothold experiment = Foothold.experiment(file);
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2) {
                throw new InputException(
                        "--set '" + assignment + "': write it as KEY=VALUE, such as replicates=20000.");
            }
            experiment = experiment.set(parts[0], parts[1]);
        }
        for (Path path : plugins.all()) {
            experiment = experiment.plugins(path);
        }
        return experiment;
    }
}
