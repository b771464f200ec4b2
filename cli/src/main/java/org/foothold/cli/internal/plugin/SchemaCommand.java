package org.foothold.cli.internal.plugin;

import java.io.IOException;
import org.foothold.cli.internal.PluginOptions;
import org.foothold.cli.internal.Subcommand;
import org.foothold.core.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "schema",
        description = {
            "Print the JSON Schema of the experiment file, for editors.",
            "It includes the models of plugins."
        },
        footer = "  foothold schema > foothold.schema.json")
public final class SchemaCommand extends Subcommand {
    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    protected void run() throws IOException {
        out().printf("%s%n", Models.schema(plugins.all()));
    }
}
