package org.foothold.core.internal.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/**
 * Finds the cells in which simulation and the exact method differ by far more than chance allows. That happens when a
 * model's draws do not follow the law that it declares.
 */
final class Disagreements {
    /** Fewer replicates than this give no standard error that could be trusted. */
    private static final int FEWEST_REPLICATES = 20;

    /** From so many replicates on, their mean is taken to be nearly normal. */
    private static final int MANY_REPLICATES = 100;

    /** Standard errors. Chance gives this distance about once in 500 million values. */
    private static final double PLAIN = 6;

    /** A rare event that is seen less often than this leaves a standard error that is too small. */
    private static final double FEWEST_EVENTS = 30;

    private static final int MOST_NAMED = 5;

    /** These are no means over replicates, so their standard errors are rough. */
    private static final Set<String> DERIVED = Set.of(Column.DIVERSITY_CHANGE_PERCENT, Column.MEDIAN_EXTINCTION_TIME);

    private final RunRecord run;
    private final List<String> warnings = new ArrayList<>();
    private Table.Row exact = new Table.Row(Map.of());
    private int cell = -1;
    private int count;

    private Disagreements(RunRecord run) {
        this.run = run;
    }

    /** Returns the warnings for a finished folder. */
    static List<String> in(Path folder, RunRecord run) throws IOException {
        Disagreements found = new Disagreements(run);
        if (run.cells().stream().anyMatch(cell -> cell.exact() && cell.replicates() >= FEWEST_REPLICATES)) {
            Table.forEachRow(folder.resolve(Layout.SUMMARY), found::add);
        }
        if (found.count > 0) {
            found.warnings.add("The two methods disagree in " + found.count + (found.count == 1 ? " cell" : " cells")
                    + ", so do not trust either there. If a model is from a plugin, test it with 'foothold plugin"
                    + " check'. Otherwise, please report this.");
        }
        return found.warnings;
    }

    /** A cell's exact row comes just before its simulated one. */
    private void add(Table.Row row) {
        if (row.text(Table.METHOD).equals(Table.EXACT)) {
            exact = row;
            cell++;
        } else if (cell >= 0 && run.cells().get(cell).replicates() > 0 && isSameCell(row)) {
            compare(row, run.cells().get(cell));
        } else {
            cell++;
        }
    }

    private boolean isSameCell(Table.Row row) {
        return !exact.cells().isEmpty() && row.texts(run.labelColumns()).equals(exact.texts(run.labelColumns()));
    }

    private void compare(Table.Row simulated, RunRecord.CellInfo info) {
        // With a horizon, only the replicates that succeed count towards the other columns.
        double counted = info.horizon() == null
                ? 1
                : simulated
                        .estimate(Column.SUCCESS_PROBABILITY)
                        .map(Estimate::value)
                        .orElse(0.0);
        for (Column column : run.columns()) {
            Optional<Estimate> truth = exact.estimate(column.name());
            Optional<Estimate> estimate = simulated.estimate(column.name());
            if (!DERIVED.contains(column.name())
                    && truth.isPresent()
                    && estimate.isPresent()
                    && isPlain(truth.get().value(), estimate.get(), (int)
                            (info.replicates() * (column.name().equals(Column.SUCCESS_PROBABILITY) ? 1 : counted)))) {
                if (++count <= MOST_NAMED) {
                    warnings.add("In " + Cell.describe(cell, run.labelColumns(), info.labels()) + ", "
                            + column.name() + " is "
                            + Numbers.rounded(truth.get().value(), 4)
                            + " by the exact method, but "
                            + Numbers.rounded(estimate.get().value(), 4) + " ± "
                            + Numbers.rounded(estimate.get().standardError(), 2) + " by simulation.");
                }
                return;
            }
        }
    }

    static boolean isPlain(double exact, Estimate simulated, int replicates) {
        double gap = Math.abs(simulated.value() - exact);
        double error = simulated.standardError();
        double fromBound = Math.min(Math.abs(simulated.value()), Math.abs(1 - simulated.value()));
        boolean fewEvents = error <= 1e-9 * gap || fromBound < Math.sqrt(FEWEST_EVENTS) * error;
        return replicates >= FEWEST_REPLICATES
                && gap > (replicates < MANY_REPLICATES ? 2 * PLAIN : PLAIN) * error + 1e-9 * Math.abs(exact)
                && (!fewEvents || gap * replicates > FEWEST_EVENTS * Math.max(1, Math.abs(exact)));
    }
}
