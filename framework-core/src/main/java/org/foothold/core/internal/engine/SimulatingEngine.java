package org.foothold.core.internal.engine;

import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;

/** An engine that draws replicates. Markers, measures and exports then treat those of every engine alike. */
public interface SimulatingEngine extends Engine {

    /** Does the work that all replicates of a cell share, or throws {@code NoResult}. */
    Simulation prepare(Cell cell);

    /** Tells whether its simulations know their chance of success, and so draw only populations that succeed. */
    default boolean knowsChance() {
        return false;
    }
}
