package org.foothold.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.foothold.core.Fit;
import org.foothold.core.Foothold;
import org.foothold.core.InputException;
import org.foothold.core.Results;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = {
            "Estimate keys from counts, release records or genotypes.",
            "Scenarios are compared as rival models. An interrupted fit continues with its next scenario."
        },
        footer = {
            "  foothold fit examples/counts/fit.yaml --out results/counts",
            "  foothold run results/counts/fitted.yaml --set uncertainty=draws.csv"
        })
final class FitCommand extends Subcommand {
    private static final String SCENARIO = "scenario";
    private static final int DIGITS = 4;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder (default: results/<file name>-fit).")
    private @Nullable Path out;

    @Mixin
    private ExperimentOptions experiment = new ExperimentOptions();

    @Option(
            names = "--overwrite",
            description = "Replace the fit that the folder holds. Files that are not Foothold's stay.")
    private boolean overwrite;

    @Option(names = "--shard", hidden = true)
    private String shard = "1/1";

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Override
    protected void run() throws IOException {
        if (!shard.equals("1/1")) {
            throw new InputException(
                    "A fit cannot be split with --shard, since each step of its search needs the one before. Use --threads.");
        }
        Foothold foothold = work.applyTo(experiment.experiment(), err());
        Fit fit =
                (overwrite ? foothold.overwrite() : foothold).fit(out != null ? out : experiment.resultFolder("-fit"));
        fit.warnings().forEach(warning -> err().println("warning: " + warning));
        printTable(
                fit.estimates(),
                List.of(SCENARIO, "parameter"),
                List.of("estimate", "low", "high"),
                value -> Numbers.rounded(value, DIGITS));
        printTable(
                fit.comparison(),
                List.of(SCENARIO),
                List.of("log_likelihood", "aic", "aic_difference"),
                value -> String.format(Locale.ROOT, "%.2f", value));
        out().println();
        out().println("Seed: " + fit.seed());
        out().printf("Fitted experiment: %s%n", fit.folder().resolve("fitted.yaml"));
        warn(fit.drawReport());
        out().printf("Report: %s%n", fit.folder().resolve(RunOutcome.REPORT));
    }

    private void printTable(
            List<Results.Row> all, List<String> texts, List<String> values, DoubleFunction<String> format) {
        List<Results.Row> rows = all.stream()
                .filter(row -> row.number(values.get(0)).isPresent())
                .toList();
        if (!rows.isEmpty()) {
            List<String> labels = texts.stream().filter(rows.get(0)::has).toList();
            out().println();
            BiFunction<Results.Row, String, String> cell =
                    (row, column) -> format.apply(row.number(column).orElseThrow());
            TerminalTable.of(rows, labels, values, cell).forEach(out()::println);
        }
    }

    @Override
    protected String afterInterruption() {
        return work.afterInterruption("scenarios", overwrite);
    }
}
