package org.foothold.core.internal.plan;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.foothold.core.internal.experiment.Cell;
import org.foothold.core.internal.results.CsvWriter;
import org.foothold.core.internal.results.Table;
import org.foothold.core.internal.statistics.Findings;
import org.foothold.core.internal.statistics.Statistic;

/**
 * The answer for one cell.
 *
 * @param founders the smallest number that meets the goals, if one below the target does
 * @param findings at that number or, if there is none, at the largest that was tried
 * @param fewest the smallest number that meets the goals when two standard errors are added to the estimates
 * @param most the smallest that does when they are taken off
 */
public record Plan(
        Cell cell,
        boolean exact,
        String status,
        OptionalInt founders,
        Findings findings,
        OptionalInt fewest,
        OptionalInt most) {
    private static final List<Statistic> REPORTED = List.of(Statistic.SUCCESS_PROBABILITY, Statistic.GENE_DIVERSITY);

    /** Writes plans as a table with a row for each. */
    public static void writeCsv(List<String> labelColumns, List<Plan> plans, Writer out) throws IOException {
        List<String> header = new ArrayList<>(labelColumns);
        header.addAll(List.of(Table.METHOD, Table.STATUS, "founders"));
        REPORTED.forEach(statistic -> header.addAll(List.of(statistic.column(), statistic.errorColumn())));
        header.addAll(List.of("founders_low", "founders_high"));
        CsvWriter csv = new CsvWriter(out, header);
        for (Plan plan : plans) {
            List<String> cells = new ArrayList<>(
                    List.of(plan.exact ? Table.EXACT : Table.SIMULATE, plan.status, text(plan.founders)));
            REPORTED.forEach(statistic -> cells.addAll(
                    CsvWriter.cells(plan.founders.isPresent() ? plan.findings.get(statistic) : Optional.empty())));
            cells.addAll(List.of(text(plan.fewest), text(plan.most)));
            csv.row(plan.cell.labels(), cells);
        }
        csv.flush();
    }

    private static String text(OptionalInt number) {
        return number.isPresent() ? String.valueOf(number.getAsInt()) : "";
    }
}
