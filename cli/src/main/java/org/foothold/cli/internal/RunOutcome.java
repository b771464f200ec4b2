package org.foothold.cli.internal;

import static org.foothold.cli.internal.RunOverview.concat;

import com.google.common.collect.Lists;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import org.foothold.core.Results;
import org.foothold.core.internal.support.TextTable;

/** What follows a finished run or merge: warnings, a short table, the report, and where it all is. */
final class RunOutcome {
    static final String REPORT = "report.html";

    static final String SUMMARY = "summary.csv";
    private static final String OVER_TIME = "over_time.csv";
    private static final int MOST_ROWS = 12;
    private static final List<String> SHOWN =
            List.of("success_probability", "generations", "years", "diversity", "gene_diversity");
    private static final List<String> SHOWN_WITH_HORIZON =
            List.of("success_probability", "generations", "years", "final_size", "gene_diversity");

    private static final List<String> OF_MARKERS = List.of("heterozygosity", "alleles", "fst");

    private RunOutcome() {}

    static void present(Results results, Subcommand command) {
        PrintWriter out = command.out();
        results.warnings().forEach(warning -> command.err().println("warning: " + warning));
        List<String> shown = Files.exists(results.folder().resolve(OVER_TIME)) ? SHOWN_WITH_HORIZON : SHOWN;
        List<String> table =
                Terminal.showsOutput() ? RunOverview.lines(results, shown, OF_MARKERS) : firstRows(results, shown);
        table.forEach(out::println);
        out.println();
        out.println("Seed:   " + results.seed());
        out.printf("Tables: %s%n", results.folder().resolve(SUMMARY));
        command.warn(results.drawReport());
        out.printf("Report: %s%n", results.folder().resolve(REPORT));
    }

    /** Scripts may read this table, so it has the same columns however wide it gets. */
    private static List<String> firstRows(Results results, List<String> shown) {
        List<Results.Row> first = new ArrayList<>();
        AtomicInteger rows = new AtomicInteger();
        results.forEachRow(SUMMARY, row -> {
            if (rows.incrementAndGet() <= MOST_ROWS) {
                first.add(row);
            }
        });
        List<String> keys = concat(results.labelColumns(), List.of("method"));
        List<String> values = RunOverview.withValues(first, concat(shown, concat(OF_MARKERS, RunOverview.RANGE)));
        List<List<String>> table = new ArrayList<>(List.of(concat(keys, values)));
        for (Results.Row row : first) {
            table.add(concat(Lists.transform(keys, row::text), Lists.transform(values, column -> value(row, column))));
        }
        List<String> lines = new ArrayList<>(TextTable.lines(table));
        if (rows.get() > MOST_ROWS) {
            lines.add("... and " + (rows.get() - MOST_ROWS) + " more rows");
        }
        return lines;
    }

    private static String value(Results.Row row, String column) {
        OptionalDouble value = row.number(column);
        return value.isEmpty() ? "-" : RunOverview.rounded(value.getAsDouble(), RunOverview.error(row, column));
    }
}
