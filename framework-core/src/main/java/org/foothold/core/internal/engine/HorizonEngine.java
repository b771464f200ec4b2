package org.foothold.core.internal.engine;

import jakarta.inject.Inject;
import java.util.Set;
import org.foothold.api.Source;
import org.foothold.core.internal.engine.markov.HorizonSampler;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.model.Sources;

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
