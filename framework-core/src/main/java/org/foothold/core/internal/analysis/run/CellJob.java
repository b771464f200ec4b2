package org.foothold.core.internal.analysis.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.foothold.core.Progress;
import org.foothold.core.internal.analysis.run.OrderedPool.Receiver;
import org.foothold.core.internal.evaluate.Evaluator;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Endpoint;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.output.CellRecord;
import org.foothold.core.internal.support.ReplicateValues;
import org.foothold.core.internal.support.Solution;
import org.foothold.core.internal.support.Tally;
import org.foothold.core.internal.support.Totals;
import org.jspecify.annotations.Nullable;

/** Splits the work on one cell into tasks, and joins their results. */
public final class CellJob {
    /** A task's size, in sampled individuals times loci: long enough to hide its overhead, and no longer. */
    private static final int TASK_SIZE = 200_000;

    /** With a horizon, a task ends in sums for every time, which fewer replicates than this would not repay. */
    private static final int REPLICATES_WITH_HORIZON = 1000;

    /** The most replicates of a task that keeps the values of each until they are saved. */
    private static final int REPLICATES_WITH_VALUES = 1000;

    private static final int TASKS_PER_THREAD = 2;

    private static final int STEPS_PER_TASK = 50;

    private final Cell cell;
    private final Evaluator evaluator;
    private final OrderedPool pool;
    private final Progress progress;

    /** The first replicate that could not be had. Nothing after it counts, so tasks after it need not run. */
    private final AtomicInteger failedAt = new AtomicInteger(Integer.MAX_VALUE);

    private @Nullable Solution exact;
    private @Nullable Totals simulated;

    /** The result of a task, with the values of each replicate if the cell asks for them. */
    private record Part(Totals totals, List<ReplicateValues> values) {}

    public CellJob(Cell cell, Evaluator evaluator, OrderedPool pool, Progress progress) {
        this.cell = cell;
        this.evaluator = evaluator;
        this.pool = pool;
        this.progress = progress;
    }

    /** Applies the exact method. */
    void solve(UncertainSolutions uncertain) throws IOException {
        if (cell.isUncertain()) {
            // Its sets are the tasks, and only this thread may hand tasks to the pool.
            exact = uncertain.take(cell);
        } else {
            pool.submit(() -> evaluator.solve(cell), solution -> {
                exact = solution;
                progress.advance(1);
            });
        }
    }

    /** Simulates the replicates from {@code first} to before {@code end}. Any values of each go to {@code values}, in order. */
    public void simulate(long seed, int first, int end, @Nullable Path exports, Receiver<List<ReplicateValues>> values)
            throws IOException {
        Evaluator.Replicates replicates = evaluator.replicates(
                cell, seed, pool.reporting((done, sets) -> progress.detail("parameter set " + done + " of " + sets)));
        Settings settings = cell.settings();
        long perReplicate = (long) settings.loci()
                * settings.sampleSize().from(settings.endpoint().size());
        long longest = settings.endpoint() instanceof Endpoint.Horizon
                ? REPLICATES_WITH_HORIZON
                : Math.max(1, TASK_SIZE / perReplicate);
        longest = settings.perReplicate() ? Math.min(longest, REPLICATES_WITH_VALUES) : longest;
        int length = (int) Math.min(longest, 1 + Math.max(0, end - first - 1) / (TASKS_PER_THREAD * pool.threads()));
        simulated = new Tally().totals(first);
        for (int next = first; next < end; next += length) {
            int from = next;
            int to = Math.min(end, from + length);
            if (from > failedAt.get()) {
                progress.advance(end - from);
                return;
            }
            pool.submit(() -> simulateTask(replicates, from, to, exports), part -> join(part, values));
        }
    }

    private void join(Part part, Receiver<List<ReplicateValues>> values) throws IOException {
        Totals before = requireNonNull(simulated);
        if (before.failure() == null) {
            values.receive(part.values());
        }
        simulated = before.followedBy(part.totals());
    }

    private Part simulateTask(Evaluator.Replicates replicates, int from, int to, @Nullable Path exports) {
        // Progress is told in a few steps for each task, since many threads would queue to report each replicate.
        int step = Math.max(1, (to - from) / STEPS_PER_TASK);
        AtomicInteger done = new AtomicInteger();
        List<ReplicateValues> values = new ArrayList<>();
        Consumer<Optional<ReplicateValues>> count = latest -> {
            latest.ifPresent(values::add);
            if (done.incrementAndGet() % step == 0) {
                progress.advance(step);
            }
        };
        Totals totals =
                from > failedAt.get() ? new Tally().totals(from) : replicates.simulate(from, to, exports, count);
        if (totals.failure() != null) {
            failedAt.accumulateAndGet(from + totals.replicates(), Math::min);
        }
        progress.advance(to - from - done.get() / step * step);
        return new Part(totals, values);
    }

    /** Hands over the cell once all that was asked for is done. */
    public void whenDone(Receiver<CellRecord> receiver) throws IOException {
        pool.submit(cell::index, index -> receiver.receive(new CellRecord(index, exact, simulated)));
    }
}
