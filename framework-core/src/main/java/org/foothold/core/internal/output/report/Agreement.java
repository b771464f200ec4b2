package org.foothold.core.internal.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/**
 * Compares the two methods by z-scores: how many standard errors each simulated value of summary.csv lies above the
 * exact one. The page calls a z-score a distance.
 */
final class Agreement {
    /** About 5% of standard normal scores lie further from 0 than this. */
    static final double OUTLYING = 2;

    private static final int MOST_CELLS = 1000;

    /** An error below this share of its value is left by rounding, in a value that does not vary. */
    private static final double ROUNDING = 1e-12;

    /** Of the cells that have scores, one in so many is listed. */
    private final int stride;

    private final List<ZScores> listed = new ArrayList<>();
    private final Map<Column, ZSummary> summaries;
    private List<String> exactLabels = List.of();
    private Map<Column, Estimate> exact = Map.of();
    private int cells;

    /** The z-scores of one cell, by statistic. */
    record ZScores(List<String> labels, Map<Column, Double> values) {}

    /**
     * The z-scores of one statistic, summed over all cells.
     *
     * @param outliers how many are beyond {@link #OUTLYING}
     * @param largest the one furthest from 0
     */
    record ZSummary(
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

    Agreement(RunRecord run) {
        summaries = new TreeMap<>(Comparator.comparingInt(run.columns()::indexOf));
        long both = run.cells().stream()
                .filter(cell -> cell.exact() && cell.replicates() > 0)
                .count();
        stride = (int) Math.max(1, (both + MOST_CELLS - 1) / MOST_CELLS);
    }

    /** Takes the next row. A cell's exact row comes just before its simulated one. */
    void add(CellAndMethod source, Map<Column, Estimate> values) {
        if (source.method() == Method.EXACT) {
            exactLabels = source.labels();
            exact = values;
        } else if (source.labels().equals(exactLabels)) {
            compare(source.labels(), values);
        }
    }

    private void compare(List<String> labels, Map<Column, Estimate> simulated) {
        Map<Column, Double> distances = new LinkedHashMap<>();
        simulated.forEach((statistic, estimate) -> {
            Estimate truth = exact.get(statistic);
            if (truth != null && estimate.standardError() > ROUNDING * Math.abs(estimate.value())) {
                double distance = (estimate.value() - truth.value()) / estimate.standardError();
                distances.put(statistic, distance);
                summaries.merge(statistic, ZSummary.of(distance, labels), ZSummary::plus);
            }
        });
        if (!distances.isEmpty() && cells++ % stride == 0) {
            listed.add(new ZScores(labels, distances));
        }
    }

    Map<Column, ZSummary> summaries() {
        return summaries;
    }

    /** Returns all cells that have a distance, or evenly spread ones if they are too many. */
    List<ZScores> listed() {
        return listed;
    }

    /** Returns a sentence on the cells that are not listed, or nothing. */
    String leftOut() {
        return listed.size() == cells
                ? ""
                : "Only " + Numbers.grouped(listed.size()) + " evenly spread cells of " + Numbers.grouped(cells)
                        + " are shown; the summary of distances counts all.";
    }
}
