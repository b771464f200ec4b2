package org.foothold.cli.internal.plugin;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.api.check.ModelChecker;
import org.foothold.cli.internal.PluginOptions;
import org.foothold.cli.internal.Subcommand;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.SingleModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code foothold plugin check}: makes each model of a jar, and runs {@link ModelChecker} on it. */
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
    private int seconds = TimeLimit.DEFAULT_SECONDS;

    @Mixin
    private PluginOptions plugins = new PluginOptions();

    private enum Outcome {
        PASSED,
        FAILED,
        NOT_CHECKED
    }

    @Override
    protected void run() throws IOException {
        TimeLimit limit = new TimeLimit(seconds);
        try (Catalog catalog = load(limit)) {
            List<ModelType> models = catalog.modelsAt(jar);
            List<ParameterOverride> given = assignments.stream()
                    .map(text -> ParameterOverride.parse(text, models))
                    .toList();
            List<Outcome> outcomes = new ArrayList<>();
            for (ModelType model : models) {
                outcomes.add(check(model, new ParameterValues(model, given), catalog, limit));
                out().println();
            }
            summarise(outcomes);
        }
    }

    /** Loading runs the plugin's code too: its provider, and the static initialisers of its models. */
    private Catalog load(TimeLimit limit) throws IOException {
        try {
            return limit.call(() -> Catalog.load(
                    Stream.concat(Stream.of(jar), plugins.all().stream()).toList()));
        } catch (TimeLimit.Exceeded e) {
            throw new InputException("No model of " + jar + " was checked. Loading the plugins " + e.getMessage(), e);
        }
    }

    private Outcome check(ModelType type, ParameterValues values, Catalog catalog, TimeLimit limit) throws IOException {
        out().println(type.name() + " (" + type.kind() + ", from " + type.jar().name() + ")");
        values.describe().forEach(line -> out().println("  " + line));
        out().flush();
        List<String> problems;
        try {
            problems = limit.call(() -> ModelChecker.problems(SingleModel.make(type, values.entries(), catalog)));
        } catch (InputException e) {
            out().println("  NOT CHECKED, since it could not be made:");
            String.valueOf(e.getMessage()).lines().forEach(line -> out().println("  - " + line));
            out().println("  Give its parameters with --set " + type.name()
                    + ".KEY=VALUE, or as @Param(example = ...).");
            return Outcome.NOT_CHECKED;
        } catch (TimeLimit.Exceeded e) {
            out().println("  NOT CHECKED, since it was stopped:");
            out().println("  - The check of '" + type.name() + "' " + e.getMessage());
            return Outcome.NOT_CHECKED;
        }
        out().println(problems.isEmpty() ? "  passed" : "  FAILED:");
        problems.forEach(problem -> out().println("  - " + problem));
        return problems.isEmpty() ? Outcome.PASSED : Outcome.FAILED;
    }

    private void summarise(List<Outcome> outcomes) {
        int passed = Collections.frequency(outcomes, Outcome.PASSED);
        String summary = jar + ": " + passed + " of " + outcomes.size() + " models passed";
        if (passed < outcomes.size()) {
            throw new InputException(summary + "; " + Collections.frequency(outcomes, Outcome.FAILED) + " failed, and "
                    + Collections.frequency(outcomes, Outcome.NOT_CHECKED) + " could not be checked.");
        }
        out().println(summary + ".");
    }
}
