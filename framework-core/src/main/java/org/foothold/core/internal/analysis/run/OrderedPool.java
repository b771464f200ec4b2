package org.foothold.core.internal.analysis.run;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.foothold.core.FootholdException;
import org.foothold.core.internal.support.Workers;

/** Runs tasks on many threads, and hands over their results in order, on the caller's. Only a few wait at a time. */
public final class OrderedPool implements AutoCloseable, Workers {
    private static final int WAITING_PER_THREAD = 8;
    private static final int STOP_SECONDS = 10;

    private final int threads;
    private final ExecutorService executor;
    private final Deque<Pending<?>> pending = new ArrayDeque<>();

    /** Takes the result of a task. */
    @FunctionalInterface
    public interface Receiver<T> {
        void receive(T result) throws IOException;
    }

    private record Pending<T>(Future<T> future, Receiver<T> receiver) {
        void deliver() throws IOException {
            try {
                receiver.receive(future.get());
            } catch (ExecutionException e) {
                Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
                throw new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new FootholdException("The run was interrupted.", e);
            }
        }
    }

    public OrderedPool(int threads) {
        this.threads = threads;
        executor = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "foothold-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int threads() {
        return threads;
    }

    public <T> void submit(Callable<T> task, Receiver<T> receiver) throws IOException {
        pending.add(new Pending<>(executor.submit(task), receiver));
        while (!pending.isEmpty()
                && (pending.size() > WAITING_PER_THREAD * threads
                        || pending.getFirst().future().isDone())) {
            pending.remove().deliver();
        }
    }

    /** Tasks that were waiting are handed over first. */
    @Override
    public <T> void forEach(int pieces, IntFunction<T> work, Consumer<T> receiver) {
        try {
            drain();
            for (int i = 0; i < pieces; i++) {
                int piece = i;
                submit(() -> work.apply(piece), receiver::accept);
            }
            drain();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (RuntimeException | Error e) {
            // The caller may go on after a failure, and the pieces that are left must not fail it again.
            pending.forEach(task -> task.future().cancel(false));
            pending.clear();
            throw e;
        }
    }

    /** Returns these workers, made to tell after each piece how many are done, and of how many. */
    Workers reporting(BiConsumer<Integer, Integer> progress) {
        return new Workers() {
            @Override
            public <T> void forEach(int pieces, IntFunction<T> work, Consumer<T> receiver) {
                AtomicInteger done = new AtomicInteger();
                OrderedPool.this.forEach(
                        pieces, work, receiver.andThen(result -> progress.accept(done.incrementAndGet(), pieces)));
            }
        };
    }

    /** Waits for all tasks, and hands over their results. */
    public void drain() throws IOException {
        while (!pending.isEmpty()) {
            pending.remove().deliver();
        }
    }

    /** Stops the tasks that are left, and gives them time to remove their partial files. */
    @Override
    public void close() {
        executor.shutdownNow();
        try {
            executor.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
