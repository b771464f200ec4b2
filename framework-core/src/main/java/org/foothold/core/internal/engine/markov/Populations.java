package org.foothold.core.internal.engine.markov;

import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.foothold.api.History;
import org.foothold.core.internal.model.NoResult;

/** A way to draw the histories of a cell's populations. Threads may share it. */
public interface Populations {
    /**
     * One population.
     *
     * @param history until it was sampled, or had died out for good
     * @param founders their census number
     * @param generations how long it took to reach the target; 0 with a horizon
     * @param succeeded always true, but with a horizon
     */
    record Population(History history, double founders, int generations, boolean succeeded) {}

    /**
     * Draws one population, or throws {@link NoResult}.
     *
     * @param attempts is told how many populations had to be started, if failures are discarded
     */
    Population draw(RandomGenerator random, LongConsumer attempts);

    /** Returns the chance of success, if it is known without counting. */
    default OptionalDouble success() {
        return OptionalDouble.empty();
    }
}
