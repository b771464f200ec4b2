package org.foothold.cli.internal;

import java.io.IOException;
import java.math.BigDecimal;
import org.foothold.core.InputException;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.experiment.Experiment;
import org.foothold.core.internal.experiment.ExperimentReader;
import org.foothold.core.internal.input.Decimals;
import org.foothold.core.internal.input.Names;
import org.foothold.core.internal.plan.Goals;
import org.foothold.core.internal.plan.Plan;
import org.foothold.core.internal.plan.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = "Find, for each cell, the smallest number of founders that meets the goals. Prints CSV.",
        footer = "  foothold plan examples/reintroduction.yaml --success 0.9 --gene-diversity 0.9 > plan.csv")
final class PlanCommand extends Subcommand {
    @Option(names = "--success", paramLabel = "P", description = "The least chance of reaching the target.")
    private @Nullable String success;

    @Option(
            names = "--gene-diversity",
            paramLabel = "H",
            description = "The least gene diversity among the populations that reach it.")
    private @Nullable String geneDiversity;

    @Mixin
    private ExperimentOptions experiment = new ExperimentOptions();

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Override
    protected void run() throws IOException {
        if (success == null && geneDiversity == null) {
            throw new InputException(
                    "A plan needs a goal: --success, --gene-diversity or both, such as --success 0.9.");
        }
        Goals goals = new Goals(goal("--success", success), goal("--gene-diversity", geneDiversity));
        try (Catalog catalog = experiment.plugins.load()) {
            Experiment read = ExperimentReader.readWithoutFounders(experiment.file, experiment.assignments, catalog);
            Plan.writeCsv(read.labelColumns(), Planner.plan(read, goals, work.threads, work.progress(err())), out());
        }
    }

    private static double goal(String option, @Nullable String text) {
        if (text == null) {
            return 0;
        }
        return Decimals.parse(text)
                .map(BigDecimal::doubleValue)
                .filter(value -> value >= 0 && value <= 1)
                .orElseThrow(() -> new InputException(
                        option + " must be a number from 0 to 1, such as 0.9, but is " + Names.quoted(text) + "."));
    }
}
