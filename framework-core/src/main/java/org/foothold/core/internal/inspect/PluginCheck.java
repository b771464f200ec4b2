package org.foothold.core.internal.inspect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.foothold.api.check.ModelChecker;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.SingleModel;

/** {@code foothold plugin check}: makes each model of a jar, and runs {@link ModelChecker} on it. */
public record PluginCheck(Path jar, TimeLimit limit, Consumer<String> out) {
    private enum Outcome {
        PASSED,
        FAILED,
        NOT_CHECKED
    }

    /** Throws an {@link InputException} unless every model passes. */
    public void run(List<Path> otherPlugins, List<String> assignments) {
        List<Outcome> outcomes = new ArrayList<>();
        try (Catalog catalog = load(otherPlugins)) {
            List<ModelType> models = catalog.modelsAt(jar);
            List<TrialValues.Assignment> given = assignments.stream()
                    .map(text -> TrialValues.Assignment.parse(text, models))
                    .toList();
            for (ModelType model : models) {
                outcomes.add(check(model, new TrialValues(model, given), catalog));
                out.accept("");
            }
        }
        int passed = Collections.frequency(outcomes, Outcome.PASSED);
        String summary = jar + ": " + passed + " of " + outcomes.size() + " models passed";
        if (passed < outcomes.size()) {
            throw new InputException(summary + "; " + Collections.frequency(outcomes, Outcome.FAILED) + " failed, and "
                    + Collections.frequency(outcomes, Outcome.NOT_CHECKED) + " could not be checked.");
        }
        out.accept(summary + ".");
    }

    /** Loading runs the plugin's code too: its provider, and the static initialisers of its models. */
    private Catalog load(List<Path> otherPlugins) {
        try {
            return limit.call(() -> Catalog.load(
                    Stream.concat(Stream.of(jar), otherPlugins.stream()).toList()));
        } catch (TimeLimit.Exceeded e) {
            throw new InputException("No model of " + jar + " was checked. Loading the plugins " + e.getMessage(), e);
        }
    }

    private Outcome check(ModelType type, TrialValues values, Catalog catalog) {
        out.accept(ModelListing.heading(type));
        values.describe().forEach(line -> out.accept("  " + line));
        List<String> problems;
        try {
            problems = limit.call(() -> ModelChecker.problems(SingleModel.make(type, values.entries(), catalog)));
        } catch (InputException e) {
            out.accept("  NOT CHECKED, since it could not be made:");
            String.valueOf(e.getMessage()).lines().forEach(line -> out.accept("  - " + line));
            out.accept("  Give its parameters with --set " + type.name() + ".KEY=VALUE, or as @Param(example = ...).");
            return Outcome.NOT_CHECKED;
        } catch (TimeLimit.Exceeded e) {
            out.accept("  NOT CHECKED, since it was stopped:");
            out.accept("  - The check of '" + type.name() + "' " + e.getMessage());
            return Outcome.NOT_CHECKED;
        }
        out.accept(problems.isEmpty() ? "  passed" : "  FAILED:");
        problems.forEach(problem -> out.accept("  - " + problem));
        return problems.isEmpty() ? Outcome.PASSED : Outcome.FAILED;
    }
}
