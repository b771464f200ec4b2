package org.foothold.core.internal.engine.forward;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.foothold.core.internal.engine.forward.genetics.GeneticLoad;
import org.foothold.core.internal.engine.forward.steps.LifeCycle;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ExpectedSizes;
import org.foothold.core.internal.model.TrialSizes;

/** Tries the models of a cell before the run, so that what they refuse is found before any work is done. */
public final class ForwardTrial {

    /** The largest size tried so far, by the models and the environment. */
    private final Map<List<Object>, Double> tried = new HashMap<>();

    /** Throws {@code BrokenContract} if a model cannot serve the sizes that the cell expects. */
    public void run(Cell cell) {
        GeneticLoad unused = GeneticLoad.of(cell);
        List<Object> key = List.of(
                cell.models().dynamics(),
                cell.models().breeding(),
                cell.settings().environment());
        double largest = cell.endpoint().endsAtTarget()
                ? cell.endpoint().size() - 1
                : Math.max(1, ExpectedSizes.of(cell).peak());
        if (largest > tried.getOrDefault(key, 0.0)) {
            TrialSizes.upTo(largest).forEach(LifeCycle.of(cell)::probe);
            tried.put(key, largest);
        }
    }
}
