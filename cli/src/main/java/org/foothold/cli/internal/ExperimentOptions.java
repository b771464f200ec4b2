package org.foothold.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.experiment.Experiment;
import org.foothold.core.internal.experiment.ExperimentReader;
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
            description = "Override a key, such as replicates=20000 or dynamics.capacity=500. Repeatable.")
    List<String> assignments = new ArrayList<>();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    Experiment read(Catalog catalog) {
        return ExperimentReader.read(file, assignments, catalog);
    }
}
