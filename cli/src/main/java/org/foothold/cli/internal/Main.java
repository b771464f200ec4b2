package org.foothold.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import org.foothold.cli.internal.plugin.ModelsCommand;
import org.foothold.cli.internal.plugin.PluginCommand;
import org.foothold.cli.internal.plugin.SchemaCommand;
import org.foothold.core.internal.support.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point, and the options that every command has. */
@Command(
        name = "foothold",
        description = "How likely is a small population to establish, and how much genetic diversity will it keep?",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.CurrentVersion.class,
        sortOptions = false,
        usageHelpWidth = Terminal.WIDTH,
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        optionListHeading = "%nOptions:%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  foothold run examples/paper.yaml",
            "  foothold plan examples/reintroduction.yaml --success 0.9 --gene-diversity 0.9",
            "  foothold plugin new my-species",
            "",
            "Exit status: 0 done, 2 bad input, 1 anything else."
        })
public final class Main extends CommandGroup {
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean debug;

    private Main() {}

    public static void main(String[] args) {
        // Guice would generate classes and record stack traces, which only slows the start.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("java.awt.headless", "true");
        System.exit(execute(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8), args));
    }

    /** Runs a command, and returns its exit status. */
    public static int execute(PrintWriter output, PrintWriter messages, String... args) {
        PrintWriter out = WrappingWriter.of(output, Terminal.showsOutput());
        PrintWriter err = WrappingWriter.of(messages, Terminal.showsMessages());
        CommandLine commandLine = commandLine(args);
        Main main = commandLine.getCommand();
        commandLine
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((failure, arguments) -> Failures.reportUsage(failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err, main.debug));
        try {
            return commandLine.execute(args);
        } catch (Error e) {
            return Failures.report(e, err, main.debug);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Returns the commands that these arguments need; without arguments, all. */
    static CommandLine commandLine(String... args) {
        CommandLine commandLine = new CommandLine(new Main());
        commandsFor(args).forEach(commandLine::addSubcommand);
        return commandLine;
    }

    /** Reading a command's options takes time, so those that do not need to know the others are set up alone. */
    private static List<Object> commandsFor(String... args) {
        List<Object> all = List.of(
                new RunCommand(),
                new ValidateCommand(),
                new PlanCommand(),
                new FitCommand(),
                new MergeCommand(),
                new ReportCommand(),
                new ModelsCommand(),
                new SchemaCommand(),
                new PluginCommand(),
                new CompletionCommand(),
                new HelpCommand());
        for (Object command : all) {
            String name = command.getClass().getAnnotation(Command.class).name();
            boolean needsOthers = command instanceof CompletionCommand || command instanceof HelpCommand;
            if (args.length > 0 && name.equals(args[0]) && !needsOthers) {
                return List.of(command);
            }
        }
        return all;
    }

    static final class CurrentVersion implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"foothold " + Version.current()};
        }
    }
}
