package org.foothold.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.foothold.core.Progress;
import org.foothold.core.internal.support.Numbers;

/** The memory of the engine of individuals. */
final class IndividualsMemory {
    private static final String FOUNDERS = "founders=5000";
    private static final String CAPACITY = "life_history.capacity=5000";

    private IndividualsMemory() {}

    static void run(Bench bench) throws IOException {
        Path file = Songbird.write(bench);
        Duel duel = Duel.of(() -> allocatedAtCapacity(bench, file, 5000), () -> allocatedAtCapacity(bench, file, 500));
        Bench.header("Without depression", "Capacity 500", "Capacity 5,000", "Ratio");
        Bench.row(
                "Memory allocated, MB",
                Duel.median(duel.second(), 1e-6),
                Duel.median(duel.first(), 1e-6),
                duel.ratio());

        Bench.header("Run", "Threads", "Heap limit", "Final size", "Time, s");
        inHeap(bench, "Capacity 5,000, 20 replicates", 1, "24m", FOUNDERS, CAPACITY, "replicates=20");
        for (int threads : new int[] {1, 8}) {
            inHeap(
                    bench,
                    "Capacity 5,000 with depression, a replicate for each thread",
                    threads,
                    "1g",
                    FOUNDERS,
                    CAPACITY,
                    Songbird.DEPRESSION,
                    "replicates=" + threads);
        }
        for (int replicates : new int[] {300, 30_000}) {
            inHeap(
                    bench,
                    "inbred, " + Numbers.grouped(replicates) + " replicates",
                    1,
                    "24m",
                    Songbird.DEPRESSION,
                    "replicates=" + replicates);
        }
    }

    /** Returns the bytes that a replicate allocates in all, which bound those that it holds at any time. */
    private static double allocatedAtCapacity(Bench bench, Path file, int capacity) {
        int replicates = 100;
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        AtomicLong byWorker = new AtomicLong();
        bench.time(Bench.experiment(
                        file, "founders=" + capacity, "life_history.capacity=" + capacity, "replicates=" + replicates)
                .progress(new Progress() {
                    @Override
                    public void advance(long work) {
                        byWorker.set(threads.getCurrentThreadAllocatedBytes());
                    }
                }));
        return (double) byWorker.get() / replicates;
    }

    private static void inHeap(Bench bench, String name, int threads, String heap, String... assignments)
            throws IOException {
        Bench.Timed<String> run =
                LimitedHeap.run(bench, Songbird.write(bench), threads, heap, "final_size", assignments);
        Bench.row(name, String.valueOf(threads), heap, run.result(), Numbers.rounded(run.seconds(), 2));
    }
}
