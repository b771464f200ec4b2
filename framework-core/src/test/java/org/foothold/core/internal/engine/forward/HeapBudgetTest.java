package org.foothold.core.internal.engine.forward;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class HeapBudgetTest {
    private final HeapBudget memory = new HeapBudget(100e6);

    @Test
    void workGrowsWithoutStartingAgainWhileMemoryIsFree() {
        AtomicInteger starts = new AtomicInteger();
        for (int i = 0; i < 3; i++) {
            memory.withReservation(10e6, heap -> {
                int start = starts.incrementAndGet();
                heap.accept(100e6);
                return start;
            });
        }
        assertThat(starts).hasValue(3);
    }

    @Test
    void twoThatOutgrowTheHeapTogetherTakeTurns() throws Exception {
        Phaser bothHoldMemory = new Phaser(2);
        AtomicInteger starts = new AtomicInteger();
        AtomicInteger grown = new AtomicInteger();
        Callable<Integer> work = () -> memory.withReservation(40e6, heap -> {
            if (starts.incrementAndGet() <= 2) {
                bothHoldMemory.arriveAndAwaitAdvance();
            }
            heap.accept(90e6);
            int atOnce = grown.incrementAndGet();
            grown.decrementAndGet();
            return atOnce;
        });
        ExecutorService threads = Executors.newFixedThreadPool(2);
        try {
            for (Future<Integer> atOnce : threads.invokeAll(List.of(work, work))) {
                assertThat(atOnce.get()).isEqualTo(1);
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(starts.get()).isGreaterThan(2);
    }
}
