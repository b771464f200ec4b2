package org.foothold.core.internal.engine.forward.steps;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.Sources;

/** The rules by which a population goes from one census to the next: a year or a generation. Threads may share them. */
public interface LifeCycle {
    static LifeCycle of(Cell cell) {
        if (cell.models().breeding() instanceof LifeHistoryModels models) {
            PlanYear planYear = new PlanYear(models, cell.settings().environment());
            return new OverlappingGenerations(models.cycle(), models.table(), planYear);
        }
        return new DiscreteGenerations(new OneStepLaw(OneStepLaw.Parameters.of(cell)), Sources.of(cell));
    }

    /** Returns the steps from one census to the next, in their order. */
    List<Step> steps(Settings settings);

    /** Makes the individual number {@code index} of a group. The index counts those who died in the release too. */
    Member arrival(Release.Group group, int index, RandomGenerator random);

    /** Tells whether a population can still breed without help. */
    boolean isAlive(Site.Count count);

    /** Asks the models for all that the steps need at one {@code size}, so that they can refuse it before the run. */
    void probe(int size);

    /** Returns why {@code groups}, which are all that will ever arrive, cannot reach {@code target}, if that is plain. */
    Optional<String> whyUnreachable(List<Release.Group> groups, int target);
}
