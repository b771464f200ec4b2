package org.foothold.cli.internal.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.foothold.cli.internal.PluginOptions;
import org.foothold.cli.internal.Subcommand;
import org.foothold.core.Models;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Test each model of a plugin against its contract.",
        footer = {
            "  foothold plugin check my-species/target",
            "  foothold plugin check voles.jar --set vole-litter.file=litters.csv"
        })
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "JAR", description = "A plugin jar, or a folder of them.")
    private Path jar = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "MODEL.KEY=VALUE",
            description = "Give a parameter. Others take their default, their example, or a guess. Repeatable.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Give up on a model after this time, and go on to the next. Default: ${DEFAULT-VALUE}.")
    private int seconds = 300;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    @Override
    protected void run() throws IOException {
        Models.check(jar, plugins.all(), assignments, seconds, out()::println);
    }
}
