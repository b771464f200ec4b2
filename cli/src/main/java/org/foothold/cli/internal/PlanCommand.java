package org.foothold.cli.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.foothold.core.Foothold;
import org.foothold.core.Goals;
import org.foothold.core.InputException;
import org.foothold.core.Plan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plan",
        description = {
            "Find the smallest number of founders that meets your goals.",
            "It does so for each cell, and prints a table at a terminal, and otherwise CSV."
        },
        footer = {
            "  foothold plan examples/reintroduction.yaml --success 0.9 --gene-diversity 0.9",
            "  foothold plan examples/reintroduction.yaml --success 0.9 > plan.csv",
            "  foothold plan examples/reintroduction.yaml --success 0.9 --out results/plan"
        })
final class PlanCommand extends Subcommand {
    @Option(names = "--success", paramLabel = "P", description = "The least chance of success.")
    private @Nullable String success;

    @Option(
            names = "--gene-diversity",
            paramLabel = "H",
            description = "The least gene diversity among the populations that succeed.")
    private @Nullable String geneDiversity;

    @Option(
            names = "--allele-retention",
            paramLabel = "P",
            description = "The least chance that they keep an allele with the file's rare_allele_frequency.")
    private @Nullable String alleleRetention;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write plan.csv, search.csv and a report into this folder.")
    private @Nullable Path folder;

    @Mixin
    private ExperimentOptions experiment = new ExperimentOptions();

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Override
    protected void run() throws IOException {
        if (success == null && geneDiversity == null && alleleRetention == null) {
            throw new InputException(
                    "A plan needs a goal: --success, --gene-diversity, --allele-retention or several, such as --success 0.9.");
        }
        Goals goals = Goals.none();
        goals = success == null ? goals : goals.success(number("--success", success));
        goals = geneDiversity == null ? goals : goals.geneDiversity(number("--gene-diversity", geneDiversity));
        goals = alleleRetention == null ? goals : goals.alleleRetention(number("--allele-retention", alleleRetention));
        if (folder != null) {
            Foothold.checkPlanFolder(folder);
        }
        Plan plan = work.applyTo(experiment.experiment(), err()).plan(goals);
        if (Terminal.showsOutput()) {
            PlanOverview.lines(plan).forEach(out()::println);
        } else {
            plan.writeCsv(out());
        }
        if (folder != null) {
            warn(plan.write(folder));
            if (!work.quiet) {
                err().printf("Report: %s%n", folder.resolve(RunOutcome.REPORT));
            }
        }
    }

    @Override
    protected String afterInterruption() {
        return "A plan keeps no partial result, so the same command starts it again.";
    }

    private static double number(String option, String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new InputException(option + " must be a number from 0 to 1, such as 0.9, but is '" + text + "'.", e);
        }
    }
}
