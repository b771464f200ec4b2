package org.foothold.cli.internal;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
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

    private PlanOverview() {}

    static List<String> lines(Plan plan) {
        List<Results.Row> rows = plan.rows();
        List<String> keys = plan.labelColumns();
        List<String> measured = RunOverview.withValues(rows, HEADINGS.keySet().asList());
        List<String> headings = new ArrayList<>(List.of("method", FOUNDERS));
        measured.forEach(column -> headings.add(HEADINGS.getOrDefault(column, column)));
        TerminalTable table = new TerminalTable(keys, headings);
        for (Results.Row row : rows) {
            List<String> cells = new ArrayList<>(List.of(row.text("method"), founders(row)));
            measured.forEach(column -> cells.add(share(row, column)));
            table.add(Lists.transform(keys, row::text), cells);
        }
        List<String> lines = new ArrayList<>(table.lines());
        remarks(rows, keys).forEach(remark -> lines.addAll(List.of("", remark)));
        return lines;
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

    private static List<String> remarks(List<Results.Row> rows, List<String> keys) {
        List<String> remarks = new ArrayList<>();
        if (rows.stream().anyMatch(PlanOverview::hasRange)) {
            remarks.add("After ± is one standard error. In brackets is how far the answer moves with two of those.");
        }
        for (Results.Row row : rows) {
            String name = keys.isEmpty() ? "" : TerminalTable.name(keys, Lists.transform(keys, row::text)) + ": ";
            if (row.text(FOUNDERS).isEmpty()) {
                remarks.add(name + Terminal.plain(row.text("status")));
            } else if (row.has(LOW) && row.number(LOW).isPresent()) {
                remarks.add(name + "success is " + share(row, LOW) + " to " + share(row, HIGH)
                        + " for 95% of the parameter sets.");
            }
        }
        return remarks;
    }
}
