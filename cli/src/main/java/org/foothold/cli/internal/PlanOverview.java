package org.foothold.cli.internal;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.foothold.core.Plan;
import org.foothold.core.Results;

/** A plan as a table that fits a terminal, with the reasons below it why any cell has no answer. */
final class PlanOverview {
    private static final String FOUNDERS = "founders";
    private static final String LOW = "success_probability_low";
    private static final String HIGH = "success_probability_high";

    /** The measured columns, each with a heading that is short enough for all to fit. */
    private static final ImmutableMap<String, String> HEADINGS = ImmutableMap.of(
            "success_probability", "success", "gene_diversity", "gene diversity", "allele_retention", "allele kept");

    private final List<Results.Row> rows;
    private final List<String> keys;
    private final List<String> measured;

    private PlanOverview(Plan plan) {
        rows = plan.rows();
        keys = plan.labelColumns();
        measured = RunOverview.withValues(rows, HEADINGS.keySet().asList());
    }

    static List<String> lines(Plan plan) {
        PlanOverview overview = new PlanOverview(plan);
        List<String> lines = new ArrayList<>(overview.table());
        overview.remarks().forEach(remark -> lines.addAll(List.of("", remark)));
        return lines;
    }

    private List<String> table() {
        List<String> headings = new ArrayList<>(List.of("method", FOUNDERS));
        measured.forEach(column -> headings.add(HEADINGS.getOrDefault(column, column)));
        TerminalTable table = new TerminalTable(keys, headings);
        for (Results.Row row : rows) {
            List<String> cells = new ArrayList<>(List.of(row.text("method"), founders(row)));
            measured.forEach(column -> cells.add(share(row, column)));
            table.add(labels(row), cells);
        }
        return table.lines();
    }

    private static String founders(Results.Row row) {
        if (row.text(FOUNDERS).isEmpty()) {
            return "none";
        }
        String high = row.text("founders_high");
        return row.text(FOUNDERS)
                + (hasRange(row) ? " (" + row.text("founders_low") + (high.isEmpty() ? "+" : "-" + high) + ")" : "");
    }

    private static boolean hasRange(Results.Row row) {
        return row.text("method").equals("simulate") && !row.text(FOUNDERS).isEmpty();
    }

    /** Has a fixed number of decimals, so that the width of a row is bounded. */
    private static String share(Results.Row row, String column) {
        OptionalDouble value = row.number(column);
        double error = row.has(column + "_se") ? row.number(column + "_se").orElse(0) : 0;
        return value.isEmpty()
                ? "-"
                : String.format(Locale.ROOT, "%.4f", value.getAsDouble())
                        + (error > 0 ? String.format(Locale.ROOT, " ±%.4f", error) : "");
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (rows.stream().anyMatch(PlanOverview::hasRange)) {
            remarks.add("After ± is one standard error. In brackets is how far the answer moves with two of those.");
        }
        for (Results.Row row : rows) {
            String name = keys.isEmpty() ? "" : TerminalTable.name(keys, labels(row)) + ": ";
            if (row.text(FOUNDERS).isEmpty()) {
                remarks.add(name + Terminal.plain(row.text("status")));
            } else if (row.has(LOW) && row.number(LOW).isPresent()) {
                remarks.add(name + "success is " + share(row, LOW) + " to " + share(row, HIGH)
                        + " for 95% of the parameter sets.");
            }
        }
        return remarks;
    }

    private List<String> labels(Results.Row row) {
        return keys.stream().map(row::text).toList();
    }
}
