package org.foothold.core.internal.engine;

import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.foothold.api.Source;
import org.foothold.core.internal.engine.markov.ConditionedSampler;
import org.foothold.core.internal.engine.markov.DoobTransform;
import org.foothold.core.internal.engine.markov.Populations;
import org.foothold.core.internal.engine.markov.RejectionSampler;
import org.foothold.core.internal.engine.markov.SuccessfulStarts;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.Sources;
import org.foothold.core.internal.support.RandomStream;

/** Simulates only populations that succeed, with the help of the size chain, and then traces their genealogies. */
public final class ConditionedEngine implements SimulatingEngine {
    /** A chain that takes less than this, in seconds, is always worth its exact chance of success. */
    private static final double CHEAP = 1;

    /** What a failed attempt takes for each of its founders, in seconds: some 50 generations of 10 ns. */
    private static final double ATTEMPT_PER_FOUNDER = 5e-7;

    /** Below this number of founders, an attempt gets no quicker. */
    private static final int FEWEST_FOUNDERS = 20;

    private static final int PILOT_SUCCESSES = 5;

    /** The unluckiest replicate of a run can need this many times the attempts of a usual one. */
    private static final double MARGIN_OF_ATTEMPTS = 20;

    private final SharedParts shared;
    private final Chains chains;

    @Inject
    ConditionedEngine(SharedParts shared, Chains chains) {
        this.shared = shared;
        this.chains = chains;
    }

    @Override
    public Set<Feature> features() {
        return PopulationProcess.featuresWith(
                Feature.TARGET, Feature.SAMPLE_AFTER, Feature.RESCALE, Feature.EXACT_CONDITIONING);
    }

    @Override
    public Optional<String> obstacle(Cell cell) {
        return chains.obstacle(cell);
    }

    @Override
    public boolean isAffordable(Cell cell) {
        PopulationProcess process = shared.process(cell);
        double seconds = ChainCost.seconds(cell, process);
        Settings settings = cell.settings();
        // In a plan, one chain serves every number of founders.
        if (seconds < (settings.forPlan() ? ChainCost.AFFORDABLE_FOR_PLAN : CHEAP)) {
            return true;
        }
        double perAttempt = ATTEMPT_PER_FOUNDER * Math.max(FEWEST_FOUNDERS, cell.meanFounders());
        double attemptsAsCostly = seconds / perAttempt / settings.replicates();
        // A plan allows few attempts, and has its answer if they run out: that number of founders is too small.
        if (settings.forPlan() && settings.maxAttempts() < attemptsAsCostly) {
            return false;
        }
        // A costly chain is still worth it if success is so rare that rejection would take longer, or give up.
        return !succeedsWithin((long) Math.min(settings.maxAttempts() / MARGIN_OF_ATTEMPTS, attemptsAsCostly), cell);
    }

    /** Tells whether a pilot run of rejection gets each of a few successes within {@code attempts} tries. */
    private boolean succeedsWithin(long attempts, Cell cell) {
        PopulationProcess process = shared.process(cell);
        RandomGenerator random = new RandomStream(cell.stream());
        try {
            Populations pilot =
                    new RejectionSampler(process, new Founding(cell, process), Sources.of(cell), Math.max(1, attempts));
            for (int i = 0; i < PILOT_SUCCESSES; i++) {
                pilot.draw(random, count -> {});
            }
            return true;
        } catch (NoResult tooRare) {
            return false;
        }
    }

    @Override
    public boolean knowsChance() {
        return true;
    }

    @Override
    public Simulation prepare(Cell cell) {
        SuccessfulStarts starts = chains.starts(cell);
        DoobTransform steps = shared.get(
                new DoobTransform.Identity(starts.chain().identity()),
                DoobTransform.class,
                () -> new DoobTransform(starts.chain()));
        Source source = Sources.of(cell);
        return new BackwardSimulation(cell, source, new ConditionedSampler(steps, starts, source));
    }
}
