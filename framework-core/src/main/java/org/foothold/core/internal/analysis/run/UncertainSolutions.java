package org.foothold.core.internal.analysis.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.foothold.core.Progress;
import org.foothold.core.internal.engine.ExactEngine;
import org.foothold.core.internal.evaluate.Evaluator;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.Solution;

/**
 * The exact solutions of a run's uncertain cells. Cells that differ only in their founders or releases, say, have the
 * same costly tables for each parameter set, and those of all sets are too large to keep. So such cells are solved
 * together when the first of them is asked for.
 */
final class UncertainSolutions {
    private static final int MOST_TOGETHER = 100;

    /** A bound on the memory: each cell with a horizon holds a distribution of sizes for every time. */
    private static final int MOST_TIMES = 2000;

    private final Evaluator evaluator;
    private final OrderedPool pool;
    private final Progress progress;
    private final Map<List<Object>, Deque<Cell>> waiting = new HashMap<>();
    private final Map<Integer, Solution> solved = new HashMap<>();

    /** The cells are those that will be asked for, in that order. */
    UncertainSolutions(List<Cell> cells, Evaluator evaluator, OrderedPool pool, Progress progress) {
        this.evaluator = evaluator;
        this.pool = pool;
        this.progress = progress;
        cells.forEach(cell -> waiting.computeIfAbsent(ExactEngine.sharedWork(cell), key -> new ArrayDeque<>())
                .add(cell));
    }

    /** Returns a cell's solution. It reports a unit of work for each set of each cell that it solves. */
    Solution take(Cell cell) {
        if (!solved.containsKey(cell.index())) {
            List<Cell> group = nextGroup(requireNonNull(waiting.get(ExactEngine.sharedWork(cell))));
            List<Solution> solutions = evaluator.average(group, pool.reporting((done, sets) -> {
                progress.advance(group.size());
                progress.detail("parameter set " + done + " of " + sets);
            }));
            for (int i = 0; i < group.size(); i++) {
                solved.put(group.get(i).index(), solutions.get(i));
            }
        }
        return requireNonNull(solved.remove(cell.index()));
    }

    private static List<Cell> nextGroup(Deque<Cell> cells) {
        List<Cell> group = new ArrayList<>();
        for (int times = 0; !cells.isEmpty() && group.size() < MOST_TOGETHER && times < MOST_TIMES; ) {
            times += cells.getFirst().endpoint().sampleTime(0);
            group.add(cells.remove());
        }
        return group;
    }
}
