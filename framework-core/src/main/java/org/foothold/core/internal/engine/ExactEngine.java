package org.foothold.core.internal.engine;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.core.Progress;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.engine.markov.ExactMethod;
import org.foothold.core.internal.engine.markov.HorizonSolver;
import org.foothold.core.internal.engine.markov.PairSolution;
import org.foothold.core.internal.engine.markov.SuccessfulStarts;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.SourceTimes;
import org.foothold.core.internal.model.Sources;

/** The exact method: it sums over all population sizes, and follows pairs of gene copies through them. */
public final class ExactEngine implements Engine {
    private final SharedParts shared;
    private final Chains chains;

    @Inject
    ExactEngine(SharedParts shared, Chains chains) {
        this.shared = shared;
        this.chains = chains;
    }

    @Override
    public Set<Feature> features() {
        return PopulationProcess.featuresWith(
                Feature.TARGET,
                Feature.HORIZON,
                Feature.SAMPLE_AFTER,
                Feature.RESCALE,
                Feature.EXACT_CONDITIONING,
                Feature.REJECTION);
    }

    @Override
    public Optional<String> obstacle(Cell cell) {
        return chains.obstacle(cell)
                .or(() -> cell.models().genealogy().model() instanceof ExactGenealogySampler
                        ? Optional.empty()
                        : Optional.of(cell.models().genealogy().type() + " gives no pair chances"));
    }

    @Override
    public boolean isAffordable(Cell cell) {
        return seconds(cell) < ChainCost.AFFORDABLE_FOR_PLAN;
    }

    /** Returns a silent engine with tables of its own, for work whose tables will not be needed again. */
    public ExactEngine withOwnTables() {
        SharedParts own = new SharedParts();
        return new ExactEngine(own, new Chains(own, Progress.SILENT));
    }

    /** Returns roughly how long one processor takes to solve a cell. */
    public double seconds(Cell cell) {
        return ChainCost.seconds(cell, shared.process(cell));
    }

    /** Returns what is equal for uncertain cells that have the same transition rows with each parameter set. */
    public static List<Object> sharedWork(Cell cell) {
        return List.of(requireNonNull(cell.uncertainty()), OneStepLaw.Parameters.of(cell));
    }

    /** Solves a cell, or throws {@code NoResult} or {@code TooLarge}. */
    public ExactMeans solve(Cell cell) {
        SourceTimes source = SourceTimes.of(cell.models().genealogy().model(), Sources.of(cell));
        if (cell.has(Feature.HORIZON)) {
            PopulationProcess process = shared.process(cell);
            return new HorizonSolver(cell.settings(), process, new Founding(cell, process), source)
                    .solve(accuracy -> chains.rows(cell, accuracy));
        }
        SuccessfulStarts starts = chains.starts(cell);
        Settings.SampleSize sample = cell.settings().sampleSize();
        PairSolution pairs = shared.get(
                new PairSolution.Identity(starts.chain().identity(), sample, source),
                PairSolution.class,
                () -> new PairSolution(starts.chain(), sample, source));
        return new ExactMethod(starts, pairs, source).solve();
    }
}
