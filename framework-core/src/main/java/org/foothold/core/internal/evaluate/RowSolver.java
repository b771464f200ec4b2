package org.foothold.core.internal.evaluate;

import java.util.Map;
import org.foothold.core.internal.engine.ExactEngine;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.measure.Measures;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.support.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Applies the exact method to every row of one uncertain cell. Any thread may solve a row, but the results must be
 * added on one thread and in order.
 */
final class RowSolver {
    private final Cell cell;

    private final Measures measures;
    private final ExactAverage average = new ExactAverage();

    /** What the first row without a result threw. It leaves the cell without one, so later rows are skipped. */
    private volatile @Nullable RuntimeException failure;

    RowSolver(Cell cell, Measures measures) {
        this.cell = cell;

        this.measures = measures;
    }

    /** Solves a row, and returns the action that adds its result. */
    Runnable solve(int row, ExactEngine engine) {
        if (failure != null) {
            return () -> {};
        }
        try {
            Cell ofRow = cell.row(row, Map.of());
            ExactMeans means = engine.solve(ofRow);
            Solution solution = measures.solution(ofRow, means);
            return () -> average.add(solution, means.sizesOverTime());
        } catch (NoResult | TooLarge e) {
            return e instanceof NoResult none && none.meansNoChance()
                    ? () -> average.addWithoutChance(none)
                    : () -> fail(RowFailure.explain(cell, row, e));
        } catch (RuntimeException | Error e) {
            throw RowFailure.explain(cell, row, e);
        }
    }

    private void fail(RuntimeException reason) {
        if (failure == null) {
            failure = reason;
        }
    }

    /** Returns the average once all rows are added, or throws as the exact engine does. */
    Solution solution() {
        RuntimeException failed = failure;
        if (failed != null) {
            throw failed;
        }
        return average.solution();
    }
}
