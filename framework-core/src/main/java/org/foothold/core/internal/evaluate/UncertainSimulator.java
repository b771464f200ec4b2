package org.foothold.core.internal.evaluate;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.measure.Measures;
import org.foothold.core.internal.model.AttemptBudget;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.SourceTimes;
import org.foothold.core.internal.support.CellStreams;
import org.foothold.core.internal.support.ChanceRange;
import org.foothold.core.internal.support.Tally;
import org.foothold.core.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Simulates a cell with uncertain parameters: each replicate takes the values of one of its parameter sets. Among the
 * successful replicates, each set has a share in proportion to its chance of success. With exact conditioning, that is
 * because the sets are weighted by their chances. Otherwise every population that is started takes any set.
 *
 * @param success the mean chance of the sets, if those are known
 */
record UncertainSimulator(
        Cell cell,
        ParameterSetSimulations sets,
        ParameterSetSampler sampler,
        OptionalDouble success,
        Optional<ChanceRange> range,
        Measures measures,
        CellStreams streams)
        implements CellSimulator {

    /** Chooses the engine and finds the chances of the sets, or throws {@link NoResult} or {@link TooLarge}. */
    static UncertainSimulator of(Cell cell, Engines engines, Measures measures, CellStreams streams, Workers workers) {
        int replicates = cell.settings().replicates();
        try {
            if (engines.knowsChance(cell)) {
                ParameterSetSimulations sets = ParameterSetSimulations.conditioned(cell, engines);
                double[] chances = sets.chances(workers);
                sets.requireSomeChance();
                ParameterSetSampler sampler = new ParameterSetSampler(chances, replicates, streams.forOrderOfSets());
                OptionalDouble success = Arrays.stream(chances).average();
                Optional<ChanceRange> range = Optional.of(ChanceRange.of(chances));
                return new UncertainSimulator(cell, sets, sampler, success, range, measures, streams);
            }
        } catch (TooLarge e) {
            // One set is enough for rejection to take over, where the cell allows that.
            if (cell.settings().conditioning() == Settings.Conditioning.EXACT) {
                throw e;
            }
        }
        ParameterSetSimulations sets = ParameterSetSimulations.unconditioned(cell, engines);
        sets.requireSomeChance();
        double[] equal = new double[cell.parameterSets().size()];
        Arrays.fill(equal, 1);
        // A plan needs the range only at its answer, and asks for it then.
        Optional<ChanceRange> range = cell.settings().forPlan()
                ? Optional.empty()
                : Optional.of(ParameterSetTrials.range(cell, sets, streams, workers));
        ParameterSetSampler sampler = new ParameterSetSampler(equal, replicates, streams.forOrderOfSets());
        return new UncertainSimulator(cell, sets, sampler, OptionalDouble.empty(), range, measures, streams);
    }

    @Override
    public void simulate(int index, Tally tally, @Nullable Path exports) throws IOException {
        RandomGenerator random = streams.forPopulation(index);
        int set;
        Optional<Replicate> replicate;
        if (sets.rejects()) {
            AttemptBudget budget =
                    new AttemptBudget(cell.settings().maxAttempts(), "raise max_attempts, or use a horizon");
            do {
                budget.startAttempt();
                tally.addAttempts(1);
                set = sampler.anySet(random);
                replicate = sets.draw(set, random);
            } while (replicate.isEmpty());
        } else {
            set = sampler.setOf(index, random);
            replicate = sets.draw(set, random);
        }
        tally.setUncertaintyLine(cell.parameterSets().get(set).place().line());
        ParameterSetSimulations.Prepared prepared = sets.get(set);
        Simulation simulation = new PooledSimulation(requireNonNull(prepared.simulation()), success, range);
        new Simulator(prepared.cell(), simulation, measures.of(prepared.cell()), streams)
                .measure(index, replicate.orElseThrow(), tally, exports);
    }

    /** The simulation of one parameter set, which gives the chance of success of the whole cell. */
    private record PooledSimulation(
            Simulation own, OptionalDouble successProbability, Optional<ChanceRange> successRange)
            implements Simulation {
        @Override
        public Replicate draw(RandomGenerator random, LongConsumer attempts) {
            return own.draw(random, attempts);
        }

        @Override
        public SourceTimes sourceTimes() {
            return own.sourceTimes();
        }

        @Override
        public double coalescentTimeScale() {
            return own.coalescentTimeScale();
        }
    }
}
