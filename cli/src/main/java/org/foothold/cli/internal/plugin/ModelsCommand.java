package org.foothold.cli.internal.plugin;

import java.io.IOException;
import org.foothold.cli.internal.PluginOptions;
import org.foothold.cli.internal.Subcommand;
import org.foothold.cli.internal.Terminal;
import org.foothold.core.Models;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "models",
        description = {
            "List the models with their parameters and defaults.",
            "It also gives the citation and the jar of each."
        },
        footer = {"  foothold models", "  foothold models ricker", "  foothold models --plugins my-species/target"})
public final class ModelsCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "List only the models with this name.")
    private @Nullable String name;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    protected void run() throws IOException {
        Models.describe(plugins.all(), name, !Terminal.showsOutput()).forEach(out()::println);
    }
}
