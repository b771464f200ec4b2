package org.foothold.core.internal.engine;

import jakarta.inject.Inject;
import java.util.Set;
import org.foothold.api.Source;
import org.foothold.core.internal.engine.markov.RejectionSampler;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.model.Sources;

/** Simulates populations until one succeeds, and then traces its genealogies. It serves any offspring model. */
public final class RejectionEngine implements SimulatingEngine {
    private final SharedParts shared;

    @Inject
    RejectionEngine(SharedParts shared) {
        this.shared = shared;
    }

    @Override
    public Set<Feature> features() {
        return PopulationProcess.featuresWith(Feature.TARGET, Feature.SAMPLE_AFTER, Feature.RESCALE, Feature.REJECTION);
    }

    @Override
    public Simulation prepare(Cell cell) {
        PopulationProcess process = shared.process(cell);
        Source source = Sources.of(cell);
        return new BackwardSimulation(
                cell,
                source,
                new RejectionSampler(
                        process,
                        new Founding(cell, process),
                        source,
                        cell.settings().maxAttempts()));
    }
}
