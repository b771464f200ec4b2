package org.foothold.core.internal.engine.replicate;

import java.util.List;
import java.util.function.Consumer;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.model.Cell;

/** One simulated population. Time counts generations from the founders, at 0. One thread uses it. */
public interface Replicate {
    /** Returns the number of founders who were taken from the source, or its mean given those who survived. */
    double founders();

    /** Tells whether the population succeeded. Only with a horizon are there replicates that did not. */
    boolean succeeded();

    /** Returns the time at which the population first had the target size. It is 0 with a horizon. */
    int timeToTarget();

    /** Returns the time at which the sample is taken, which is the horizon if there is one. */
    int lastTime();

    /** Returns the number of individuals at a time, those who have just arrived included. */
    int size(int time);

    /** Returns how many arrived from the source at a time. At time 0 these are the founders. */
    int arrivals(int time);

    /** Returns the number of individuals in the population's sample. Each genealogy has two tips for each. */
    int sampledIndividuals();

    /**
     * Draws the genealogies of {@code loci} unlinked loci in turn, with the source's sample if the cell has one. It can be
     * called once, if the population succeeded.
     */
    void genealogies(int loci, Consumer<Genealogy> each);

    /**
     * Returns, for each time from 0 to the last at which anybody is alive, how the gene copies of the whole population
     * descend from those of the founders. It can be called once, after any call of {@link #genealogies}.
     */
    List<DescentCounts> descentOverTime();

    /** Returns the same population, to be sampled as the cell {@code other} asks, which differs in its genealogy model alone. */
    default Replicate resampled(Cell other) {
        return this;
    }

    /** Tells whether the population can breed at a time. One with sexes needs both, or a mated female. */
    default boolean isAlive(int time) {
        return size(time) > 0;
    }

    /** Returns the mean number of recessive lethals in an individual, at a time when the population is alive. */
    default double lethals(int time) {
        return 0;
    }
}
