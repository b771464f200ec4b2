package org.foothold.core.internal.engine;

import jakarta.inject.Inject;
import java.util.Set;
import org.foothold.api.Source;
import org.foothold.core.internal.conditioning.HorizonSampler;
import org.foothold.core.internal.experiment.Cell;
import org.foothold.core.internal.experiment.Feature;
import org.foothold.core.internal.population.Founding;
import org.foothold.core.internal.population.PopulationProcess;
import org.foothold.core.internal.population.Sources;
import org.foothold.core.internal.replicate.Simulation;

/** Simulates every population until the horizon, and traces the genealogies of those that succeed. */
public final class HorizonEngine implements SimulatingEngine {
    private final SharedParts shared;

    @Inject
    HorizonEngine(SharedParts shared) {
        this.shared = shared;
    }

    @Override
    public Set<Feature> features() {
        return PopulationProcess.featuresWith(Feature.HORIZON, Feature.EXACT_CONDITIONING, Feature.REJECTION);
    }

    @Override
    public Simulation prepare(Cell cell) {
        PopulationProcess process = shared.process(cell);
        Source source = Sources.of(cell);
        int horizon = cell.endpoint().fixedTime();
        return new BackwardSimulation(
                cell, source, new HorizonSampler(process, new Founding(cell, process), source, horizon));
    }
}
