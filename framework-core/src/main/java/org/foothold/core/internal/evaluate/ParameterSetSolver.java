package org.foothold.core.internal.evaluate;

import org.foothold.core.internal.engine.CellFailure;
import org.foothold.core.internal.engine.ExactEngine;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.measure.Measures;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.support.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Applies the exact method to every parameter set of one uncertain cell. Any thread may solve a set, but the results must be
 * added on one thread and in order.
 */
final class ParameterSetSolver {
    private final Cell cell;

    private final Measures measures;
    private final ExactAverage average = new ExactAverage();

    /** What the first set without a result threw. It leaves the cell without one, so later sets are skipped. */
    private volatile @Nullable RuntimeException failure;

    ParameterSetSolver(Cell cell, Measures measures) {
        this.cell = cell;

        this.measures = measures;
    }

    /** Solves the set at {@code index}, and returns the action that adds its result. */
    Runnable solve(int index, ExactEngine engine) {
        if (failure != null) {
            return () -> {};
        }
        ParameterSet set = cell.parameterSets().get(index);
        try {
            Cell ofSet = cell.with(set);
            ExactMeans means = engine.solve(ofSet);
            Solution solution = measures.solution(ofSet, means);
            return () -> average.add(solution, means.overTime());
        } catch (NoResult | TooLarge e) {
            return e instanceof NoResult none && none.meansNoChance()
                    ? () -> average.addWithoutChance(none)
                    : () -> fail(CellFailure.explain(cell, set, e));
        } catch (RuntimeException | Error e) {
            throw CellFailure.explain(cell, set, e);
        }
    }

    private void fail(RuntimeException reason) {
        if (failure == null) {
            failure = reason;
        }
    }

    /** Returns the average once all sets are added, or throws as the exact engine does. */
    Solution solution() {
        RuntimeException failed = failure;
        if (failed != null) {
            throw failed;
        }
        return average.solution();
    }
}
