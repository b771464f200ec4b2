package org.foothold.cli.internal.plugin;

import picocli.CommandLine.Command;

/** Groups the commands that start and check a plugin. */
@Command(
        name = "plugin",
        description = "Start a plugin project, or test a plugin's models against their contracts.",
        subcommands = {NewCommand.class, CheckCommand.class},
        footer = {"  foothold plugin new my-species", "  foothold plugin check my-species/target"})
public final class PluginCommand {}
