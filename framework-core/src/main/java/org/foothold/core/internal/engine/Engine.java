package org.foothold.core.internal.engine;

import java.util.Optional;
import java.util.Set;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;

/** A way to the results of cells. Threads and cells share it. */
public interface Engine {
    /** Returns the features that it supports. It is given no cell that has another. */
    Set<Feature> features();

    /**
     * Returns why it cannot serve a cell whose features it supports, in words that follow "since": a limit, or something
     * that a model lacks. This is asked for every cell before a run, so it must be quick.
     */
    default Optional<String> obstacle(Cell cell) {
        return Optional.empty();
    }

    default boolean canServe(Cell cell) {
        return cell.firstUnsupported(features()).isEmpty() && obstacle(cell).isEmpty();
    }

    /** Tells whether a cell that it can serve is worth its time, where another engine could serve it too. */
    default boolean isAffordable(Cell cell) {
        return true;
    }
}
