package org.foothold.core.internal.individuals;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.Sources;

/** The rules by which a population goes from one census to the next: a year or a generation. Threads may share them. */
interface TimeStep {
    static TimeStep of(Cell cell) {
        return cell.models().breeding() instanceof LifeHistoryModels models
                ? new LifeHistoryYear(models, cell.settings().environment())
                : new DiscreteGeneration(new OneStepLaw(OneStepLaw.Parameters.of(cell)), Sources.of(cell));
    }

    /** Has the population breed, and marks those who die. */
    void breedAndSurvive(LivingPopulation population, int time, RandomGenerator random);

    /** Makes one of a group of released individuals. The index counts those who died in the release too. */
    Member released(ReleaseGroup group, int index, RandomGenerator random);

    /** Does what is left once the arrivals have come, such as thinning. */
    default void afterArrivals(LivingPopulation population, RandomGenerator random) {}

    /** Tells whether a population can still breed without help. */
    boolean isAlive(LivingPopulation.Count count);

    /** Asks the models for all that a step needs at one size, so that they can refuse it before the run. */
    void probe(int size);

    /** Returns why groups, which are all that will ever arrive, surely cannot reach a target, if that is plain. */
    Optional<String> whyHopeless(List<ReleaseGroup> groups, int target);
}
