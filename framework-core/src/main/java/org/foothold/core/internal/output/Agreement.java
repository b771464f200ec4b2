package org.foothold.core.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/**
 * Compares the two methods by z-scores: how many standard errors each simulated value of summary.csv lies above the
 * exact one. The page calls a z-score a distance. Far more than chance allows means that a model's draws do not follow
 * the law that it declares.
 */
public final class Agreement {
    /** About 5% of standard normal scores lie further from 0 than this. */
    public static final double OUTLYING = 2;

    private static final int MOST_CELLS = 1000;

    /** An error below this share of its value is left by rounding, in a value that does not vary. */
    private static final double ROUNDING = 1e-12;

    /** Fewer replicates than this give no standard error that could be trusted. */
    private static final int FEWEST_REPLICATES = 20;

    /** From this number of replicates on, their mean is taken to be nearly normal. */
    private static final int MANY_REPLICATES = 100;

    /** Chance gives a larger z-score about once in 500 million values. */
    private static final double LARGEST_BY_CHANCE = 6;

    /** A rare event that is seen less often than this leaves a standard error that is too small. */
    private static final double FEWEST_EVENTS = 30;

    private static final int MOST_NAMED = 5;

    private final RunRecord run;

    /** The positions of the cells that use both methods, by their labels. */
    private final Map<List<String>, Integer> positions = new HashMap<>();

    /** The step from one listed cell to the next, among those that have scores. */
    private final int stride;

    private final List<ZScores> listed = new ArrayList<>();
    private final Map<Column, ZSummary> summaries;
    private final List<String> warnings = new ArrayList<>();
    private Table.Row exact = new Table.Row(Map.of());
    private int cells;
    private int disagreeingCells;

    /** The z-scores of one cell, by statistic. */
    public record ZScores(List<String> labels, Map<Column, Double> values) {}

    /**
     * The z-scores of one statistic, summed over all cells.
     *
     * @param outliers how many are beyond {@link #OUTLYING}
     * @param largest the one furthest from 0
     */
    public record ZSummary(
            int count, double sum, double sumOfSquares, int outliers, double largest, List<String> labelsOfLargest) {
        static ZSummary of(double distance, List<String> labels) {
            return new ZSummary(
                    1, distance, distance * distance, Math.abs(distance) > OUTLYING ? 1 : 0, distance, labels);
        }

        ZSummary plus(ZSummary other) {
            ZSummary further = Math.abs(other.largest) > Math.abs(largest) ? other : this;
            return new ZSummary(
                    count + other.count,
                    sum + other.sum,
                    sumOfSquares + other.sumOfSquares,
                    outliers + other.outliers,
                    further.largest,
                    further.labelsOfLargest);
        }
    }

    public Agreement(RunRecord run) {
        this.run = run;
        summaries = new TreeMap<>(Comparator.comparingInt(run.columns()::indexOf));
        for (int i = 0; i < run.cells().size(); i++) {
            if (run.cells().get(i).exact() && run.cells().get(i).replicates() > 0) {
                positions.put(run.cells().get(i).labels(), i);
            }
        }
        stride = Math.max(1, (positions.size() + MOST_CELLS - 1) / MOST_CELLS);
    }

    /** Takes the next row of summary.csv. A cell's exact row comes just before its simulated one. */
    public void add(Table.Row row) {
        Integer position = positions.get(row.texts(run.labelColumns()));
        if (row.isExact()) {
            exact = row;
        } else if (position != null) {
            compare(position, row);
        }
    }

    private void compare(int position, Table.Row simulated) {
        RunRecord.CellInfo cell = run.cells().get(position);
        Map<Column, Double> distances = new LinkedHashMap<>();
        boolean disagrees = false;
        for (Column column : run.columns()) {
            Estimate truth = exact.estimate(column.name()).orElse(null);
            Estimate estimate = simulated.estimate(column.name()).orElse(null);
            if (truth == null || estimate == null) {
                continue;
            }
            if (estimate.standardError() > ROUNDING * Math.abs(estimate.value())) {
                double distance = (estimate.value() - truth.value()) / estimate.standardError();
                distances.put(column, distance);
                summaries.merge(column, ZSummary.of(distance, cell.labels()), ZSummary::plus);
            }
            if (!disagrees && exceedsChance(truth.value(), estimate, averaged(cell, column, simulated))) {
                disagrees = true;
                if (++disagreeingCells <= MOST_NAMED) {
                    warnings.add("In " + Cell.describe(position, run.labelColumns(), cell.labels()) + ", "
                            + column.name() + " is " + Numbers.rounded(truth.value(), 4) + " by the exact method, but "
                            + Numbers.rounded(estimate.value(), 4) + " ± "
                            + Numbers.rounded(estimate.standardError(), 2) + " by simulation.");
                }
            }
        }
        if (!distances.isEmpty() && cells++ % stride == 0) {
            listed.add(new ZScores(cell.labels(), distances));
        }
    }

    /** Returns the number of replicates over which a column is a mean. */
    private static int averaged(RunRecord.CellInfo cell, Column column, Table.Row simulated) {
        Optional<Estimate> chance = simulated.estimate(Column.SUCCESS_PROBABILITY);
        double success = chance.map(Estimate::value).orElse(0.0);
        return switch (column.name()) {
            // These are no means, so their standard errors are too rough for a warning.
            case Column.DIVERSITY_CHANGE_PERCENT, Column.MEDIAN_EXTINCTION_TIME -> 0;
            case Column.SUCCESS_PROBABILITY -> cell.replicates();
            // With a horizon, only the replicates that succeed count.
            default -> cell.horizon() == null ? cell.replicates() : (int) (cell.replicates() * success);
        };
    }

    /** Tells whether a mean of {@code replicates} values is too far from the {@code exact} one for chance to explain it. */
    static boolean exceedsChance(double exact, Estimate simulated, int replicates) {
        double gap = Math.abs(simulated.value() - exact);
        double error = simulated.standardError();
        double fromBound = Math.min(Math.abs(simulated.value()), Math.abs(1 - simulated.value()));
        boolean fewEvents = error <= 1e-9 * gap || fromBound < Math.sqrt(FEWEST_EVENTS) * error;
        return replicates >= FEWEST_REPLICATES
                && gap > (replicates < MANY_REPLICATES ? 2 : 1) * LARGEST_BY_CHANCE * error + 1e-9 * Math.abs(exact)
                && (!fewEvents || gap * replicates > FEWEST_EVENTS * Math.max(1, Math.abs(exact)));
    }

    /** Returns warnings of the cells in which the methods differ by more than chance can explain. */
    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (disagreeingCells > 0) {
            all.add("The two methods disagree in " + disagreeingCells + (disagreeingCells == 1 ? " cell" : " cells")
                    + ", so do not trust either there. If a model is from a plugin, test it with 'foothold plugin"
                    + " check'. Otherwise, please report this.");
        }
        return all;
    }

    public Map<Column, ZSummary> summaries() {
        return summaries;
    }

    /** Returns all cells that have a distance, or evenly spread ones if they are too many. */
    public List<ZScores> listed() {
        return listed;
    }

    /** Returns a sentence on the cells that are not listed, or nothing. */
    public String leftOut() {
        return listed.size() == cells
                ? ""
                : "Only " + Numbers.grouped(listed.size()) + " evenly spread cells of " + Numbers.grouped(cells)
                        + " are shown; the summary of distances counts all.";
    }
}
