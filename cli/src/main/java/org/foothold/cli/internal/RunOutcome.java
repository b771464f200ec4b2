package org.foothold.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.foothold.core.FootholdException;
import org.foothold.core.Results;
import org.foothold.core.internal.support.TextTable;

/** What follows a finished run or merge: warnings, a short table, the report, and where it all is. */
final class RunOutcome {
    static final String REPORT = "report.html";

    private static final String SUMMARY = "summary.csv";
    private static final String OVER_TIME = "over_time.csv";
    private static final int MOST_ROWS = 12;
    private static final List<String> SHOWN =
            List.of("success_probability", "generations", "years", "diversity", "gene_diversity");
    private static final List<String> SHOWN_WITH_HORIZON =
            List.of("success_probability", "generations", "years", "final_size", "gene_diversity");

    private static final List<String> OF_MARKERS = List.of("heterozygosity", "alleles", "fst");

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean debug;
    private final List<Results.Row> firstRows = new ArrayList<>();
    private int rows;

    RunOutcome(PrintWriter out, PrintWriter err, boolean debug) {
        this.out = out;
        this.err = err;
        this.debug = debug;
    }

    void present(Results results) {
        results.warnings().forEach(warning -> err.println("warning: " + warning));
        List<String> shown = Files.exists(results.folder().resolve(OVER_TIME)) ? SHOWN_WITH_HORIZON : SHOWN;
        if (Terminal.showsOutput()) {
            RunOverview.lines(results, shown, OF_MARKERS).forEach(out::println);
        } else {
            printFirstRows(
                    results,
                    Stream.of(shown, OF_MARKERS, RunOverview.RANGE)
                            .flatMap(List::stream)
                            .toList());
        }
        out.println();
        out.println("Seed:   " + results.seed());
        out.printf("Tables: %s%n", results.folder().resolve(SUMMARY));
        warn(results.drawReport(), err, debug);
        out.printf("Report: %s%n", results.folder().resolve(REPORT));
    }

    /** Tells of the parts of a report that could not be drawn. */
    static void warn(List<FootholdException> problems, PrintWriter err, boolean debug) {
        for (FootholdException problem : problems) {
            err.println("warning: " + problem.getMessage());
            if (debug) {
                problem.printStackTrace(err);
            }
        }
    }

    /** Scripts may read this table, so it has the same columns however wide it gets. */
    private void printFirstRows(Results results, List<String> shown) {
        results.forEachRow(SUMMARY, row -> {
            if (++rows <= MOST_ROWS) {
                firstRows.add(row);
            }
        });
        List<String> keys = Stream.concat(results.labelColumns().stream(), Stream.of("method"))
                .toList();
        List<String> values = RunOverview.withValues(firstRows, shown);
        List<List<String>> table = new ArrayList<>();
        table.add(Stream.concat(keys.stream(), values.stream()).toList());
        for (Results.Row row : firstRows) {
            table.add(Stream.concat(
                            keys.stream().map(row::text), values.stream().map(column -> value(row, column)))
                    .toList());
        }
        TextTable.lines(table).forEach(out::println);
        if (rows > MOST_ROWS) {
            out.println("... and " + (rows - MOST_ROWS) + " more rows");
        }
    }

    private static String value(Results.Row row, String column) {
        OptionalDouble value = row.number(column);
        return value.isEmpty() ? "-" : RunOverview.rounded(value.getAsDouble(), RunOverview.error(row, column));
    }
}
