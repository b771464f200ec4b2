package org.foothold.core.internal.evaluate;

import com.google.common.base.Suppliers;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.foothold.core.internal.engine.CellFailure;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.engine.ExactEngine;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.measure.Measures;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.support.CellStreams;
import org.foothold.core.internal.support.ChanceRange;
import org.foothold.core.internal.support.Interruption;
import org.foothold.core.internal.support.ReplicateValues;
import org.foothold.core.internal.support.Solution;
import org.foothold.core.internal.support.Tally;
import org.foothold.core.internal.support.Totals;
import org.foothold.core.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Solves and simulates cells, for runs and plans alike. A cell that has no result gets a status. Any other failure is
 * thrown, and names the model at fault.
 */
public final class Evaluator {
    /** The tables of more parameter sets than this would only fill the memory, and be gone before they are used again. */
    public static final int MOST_SETS_KEPT = 8;

    private final Engines engines;

    private final Measures measures;

    /** The replicates of one cell. Threads may share it. */
    public interface Replicates {
        /**
         * Simulates the replicates from {@code first} to before {@code end}, or up to one that cannot be had.
         *
         * @param exports the folder for genetic data, or null to write none
         * @param done is called after each replicate, with its values if the cell asks for them
         */
        Totals simulate(int first, int end, @Nullable Path exports, Consumer<Optional<ReplicateValues>> done);
    }

    @Inject
    public Evaluator(Engines engines, Measures measures) {
        this.engines = engines;

        this.measures = measures;
    }

    /** Applies the exact method to a cell that is not uncertain. */
    public Solution solve(Cell cell) {
        return orStatus(cell, () -> measures.solution(cell, engines.exact().solve(cell)));
    }

    /**
     * Applies the exact method to cells with the same table of uncertain parameters. It takes one set at a time through
     * all the cells, which can then share that set's costly tables. A set is one piece of the workers' work.
     */
    public List<Solution> average(List<Cell> cells, Workers workers) {
        List<ParameterSetSolver> solvers = solveSets(cells, workers);
        return IntStream.range(0, cells.size())
                .mapToObj(i -> orStatus(cells.get(i), solvers.get(i)::solution))
                .toList();
    }

    /** Tells whether {@link #solveIfAffordable} would try to solve a cell. */
    public boolean plansExactly(Cell cell) {
        return engines.plansExactly(cell);
    }

    /** Applies the exact method if the cell allows that and it is worth its time, for a plan. */
    public Optional<Solution> solveIfAffordable(Cell cell, Workers workers) {
        try {
            if (!engines.plansExactly(cell)) {
                return Optional.empty();
            }
            return Optional.of(
                    cell.isUncertain()
                            ? solveSets(List.of(cell), workers).get(0).solution()
                            : measures.solution(cell, engines.exact().solve(cell)));
        } catch (TooLarge e) {
            return Optional.empty();
        } catch (RuntimeException | Error e) {
            return Optional.of(status(cell, e));
        }
    }

    private List<ParameterSetSolver> solveSets(List<Cell> cells, Workers workers) {
        List<ParameterSetSolver> solvers = cells.stream()
                .map(cell -> new ParameterSetSolver(cell, measures))
                .toList();
        int sets = cells.get(0).parameterSets().size();
        workers.forEach(
                sets,
                set -> {
                    ExactEngine engine = sets > MOST_SETS_KEPT ? engines.exact().withOwnTables() : engines.exact();
                    return solvers.stream()
                            .map(solver -> solver.solve(set, engine))
                            .toList();
                },
                results -> results.forEach(Runnable::run));
        return solvers;
    }

    private static Solution orStatus(Cell cell, Supplier<Solution> solver) {
        try {
            return solver.get();
        } catch (RuntimeException | Error e) {
            return status(cell, e);
        }
    }

    private static Solution status(Cell cell, Throwable failure) {
        NoResult none = asNoResult(cell, failure);
        return Solution.none(none.kind(), none.status());
    }

    /** Estimates by trials how far the chance of success varies among the parameter sets of an uncertain cell, unless a trial has no result. */
    public Optional<ChanceRange> range(Cell cell, long seed, Workers workers) {
        try {
            ParameterSetSimulations sets = ParameterSetSimulations.unconditioned(cell, engines);
            return Optional.of(ParameterSetTrials.range(cell, sets, new CellStreams(seed, cell.stream()), workers));
        } catch (NoResult e) {
            return Optional.empty();
        }
    }

    /**
     * Returns the replicates of a cell. Its engine is prepared once, by the first thread that needs it. The sets of an
     * uncertain cell are prepared at once, by the workers.
     */
    public Replicates replicates(Cell cell, long seed, Workers workers) {
        CellStreams streams = new CellStreams(seed, cell.stream());
        if (!cell.isUncertain()) {
            return replicates(
                    cell,
                    Suppliers.memoize(() -> new Simulator(cell, engines.prepare(cell), measures.of(cell), streams)));
        }
        try {
            CellSimulator ready = UncertainSimulator.of(cell, engines, measures, streams, workers);
            return replicates(cell, () -> ready);
        } catch (RuntimeException | Error e) {
            NoResult none = asNoResult(cell, e);
            return (first, end, exports, done) -> new Tally().totals(first).endedBy(none.kind(), none.status());
        }
    }

    private static Replicates replicates(Cell cell, Supplier<CellSimulator> simulator) {

        return (first, end, exports, done) -> {
            Tally tally = new Tally();
            try {
                CellSimulator ready = simulator.get();
                for (int index = first; index < end; index++) {
                    Interruption.check();
                    ready.simulate(index, tally, exports);
                    done.accept(cell.settings().perReplicate() ? Optional.of(tally.latest(index)) : Optional.empty());
                }
                return tally.totals(first);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (RuntimeException | Error e) {
                NoResult none = asNoResult(cell, e);
                return tally.totals(first).endedBy(none.kind(), none.status());
            }
        };
    }

    /** Returns why the cell has no result, or throws if this is a failure of the whole run. */
    private static NoResult asNoResult(Cell cell, Throwable failure) {
        if (failure instanceof NoResult none) {
            return none;
        }
        if (failure instanceof TooLarge) {
            return new NoResult("too large to solve exactly: " + failure.getMessage()
                    + ". Use 'method: simulate' with 'conditioning: auto'");
        }
        throw CellFailure.explain(cell, failure);
    }
}
