package org.foothold.core.internal.engine;

import jakarta.inject.Inject;
import java.util.Set;
import org.foothold.api.Source;
import org.foothold.core.internal.conditioning.RejectionSampler;
import org.foothold.core.internal.experiment.Cell;
import org.foothold.core.internal.experiment.Feature;
import org.foothold.core.internal.population.Founding;
import org.foothold.core.internal.population.PopulationProcess;
import org.foothold.core.internal.population.Sources;
import org.foothold.core.internal.replicate.Simulation;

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
