package org.foothold.core.internal.engine;

import jakarta.inject.Inject;
import java.util.Set;
import org.foothold.core.internal.engine.forward.ForwardSimulation;
import org.foothold.core.internal.engine.forward.HeapBudget;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;

/** Simulates individuals and their pedigree, which a life history and inbreeding depression need. */
public final class ForwardEngine implements SimulatingEngine {
    private final HeapBudget memory = new HeapBudget();

    @Inject
    ForwardEngine() {}

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.TARGET,
                Feature.HORIZON,
                Feature.LIFE_HISTORY,
                Feature.INBREEDING_DEPRESSION,
                Feature.SAMPLE_AFTER,
                Feature.DRAWN_FOUNDERS,
                Feature.RELEASES,
                Feature.RELEASE_DEATHS,
                Feature.UNSUITABLE_SITES,
                Feature.ENVIRONMENT,
                Feature.REJECTION);
    }

    @Override
    public Simulation prepare(Cell cell) {
        return new ForwardSimulation(cell, memory);
    }
}
