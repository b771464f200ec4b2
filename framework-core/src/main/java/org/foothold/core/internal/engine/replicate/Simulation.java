package org.foothold.core.internal.engine.replicate;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.foothold.core.internal.model.SourceTimes;
import org.foothold.core.internal.support.ChanceRange;

/** A cell that an engine has made ready to simulate. Threads may share it. */
public interface Simulation {
    /**
     * Draws a replicate, or throws {@code NoResult}.
     *
     * @param random serves this replicate alone, also for its genealogies
     * @param attempts is told how many populations had to be started, if failures are discarded
     */
    Replicate draw(RandomGenerator random, LongConsumer attempts);

    /** Returns the chance of success, if it is known without counting attempts. */
    OptionalDouble successProbability();

    /** Returns how far the chance of success varies among the parameter sets of an uncertain cell. */
    default Optional<ChanceRange> successRange() {
        return Optional.empty();
    }

    /** Returns the coalescence times in the source, against which diversity is measured. */
    SourceTimes sourceTimes();

    /** Returns 2 Ne of the source, in generations: the time scale of the ms format. */
    double coalescentTimeScale();
}
