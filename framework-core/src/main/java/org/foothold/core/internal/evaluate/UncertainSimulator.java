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
 * Simulates a cell with uncertain parameters: each replicate takes the values of one row of its table. Among the
 * successful replicates, each row has a share in proportion to its chance of success. With exact conditioning, that is
 * because the rows are weighted by their chances. Otherwise every population that is started takes any row.
 *
 * @param success the mean chance of the rows, if those are known
 */
record UncertainSimulator(
        Cell cell,
        RowSimulations rows,
        RowSampler sampler,
        OptionalDouble success,
        Optional<ChanceRange> range,
        Measures measures,
        CellStreams streams)
        implements Tallier {

    /** Chooses the engine and finds the chances of the rows, or throws {@link NoResult} or {@link TooLarge}. */
    static UncertainSimulator of(Cell cell, Engines engines, Measures measures, CellStreams streams, Workers workers) {
        try {
            if (engines.knowsChance(cell)) {
                RowSimulations rows = RowSimulations.conditioned(cell, engines);
                double[] chances = rows.chances(workers);
                rows.requireSomeChance();
                return new UncertainSimulator(
                        cell,
                        rows,
                        new RowSampler(chances, cell.settings().replicates(), streams.forOrderOfRows()),
                        Arrays.stream(chances).average(),
                        Optional.of(ChanceRange.of(chances)),
                        measures,
                        streams);
            }
        } catch (TooLarge e) {
            // One row is enough for rejection to take over, where the cell allows that.
            if (cell.settings().conditioning() == Settings.Conditioning.EXACT) {
                throw e;
            }
        }
        RowSimulations rows = RowSimulations.unconditioned(cell, engines);
        rows.requireSomeChance();
        double[] equal = new double[cell.rows()];
        Arrays.fill(equal, 1);
        // A plan needs the range only at its answer, and asks for it then.
        Optional<ChanceRange> range = cell.settings().forPlan()
                ? Optional.empty()
                : Optional.of(RowTrials.range(cell, rows, streams, workers));
        return new UncertainSimulator(
                cell,
                rows,
                new RowSampler(equal, cell.settings().replicates(), streams.forOrderOfRows()),
                OptionalDouble.empty(),
                range,
                measures,
                streams);
    }

    @Override
    public void simulate(int index, Tally tally, @Nullable Path exports) throws IOException {
        RandomGenerator random = streams.forPopulation(index);
        int row;
        Optional<Replicate> replicate;
        if (rows.rejects()) {
            AttemptBudget budget =
                    new AttemptBudget(cell.settings().maxAttempts(), "raise max_attempts, or use a horizon");
            do {
                budget.startAttempt();
                tally.addAttempts(1);
                row = sampler.anyRow(random);
                replicate = rows.draw(row, random);
            } while (replicate.isEmpty());
        } else {
            row = sampler.rowOf(index, random);
            replicate = rows.draw(row, random);
        }
        tally.setUncertaintyLine(requireNonNull(cell.uncertainty()).place(row).line());
        RowSimulations.Prepared prepared = rows.get(row);
        Simulation simulation = new AmongRows(requireNonNull(prepared.simulation()), success, range);
        new Simulator(prepared.cell(), simulation, measures.of(prepared.cell()), streams)
                .measure(index, replicate.orElseThrow(), tally, exports);
    }

    /** The simulation of one row, which gives the chance of success of the whole cell. */
    private record AmongRows(Simulation own, OptionalDouble successProbability, Optional<ChanceRange> successRange)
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
