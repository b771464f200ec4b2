package org.foothold.core.internal.engine.forward;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/**
 * Lets only as many replicates run at once as the heap can hold, which matters most for their kinships. The others wait, so
 * many threads do no harm.
 *
 * <p>A replicate may grow beyond what was expected. If no more memory is free then, it gives back what it has and starts
 * again, since replicates that waited for more while they held some could wait for each other for ever.
 */
public final class HeapBudget {
    private static final double MEGABYTE = 1e6;

    /** The rest is for genealogies and results, and for the garbage collector to work in. */
    private static final double SHARE_OF_HEAP = 0.6;

    static final double AVAILABLE_BYTES = SHARE_OF_HEAP * Runtime.getRuntime().maxMemory();

    private final int megabytes;
    private final Semaphore free;

    public HeapBudget() {
        this(AVAILABLE_BYTES);
    }

    HeapBudget(double bytes) {
        megabytes = (int) (bytes / MEGABYTE);
        free = new Semaphore(megabytes, true);
    }

    /**
     * Does {@code work} once the {@code bytes} that it is expected to need are free.
     *
     * @param work tells its argument how many bytes it is about to need in all. It may be stopped there and begun again.
     */
    <T> T withReservation(double bytes, Function<DoubleConsumer, T> work) {
        try (Reservation reservation = new Reservation(bytes)) {
            return work.apply(reservation::growTo);
        } catch (Outgrown outgrown) {
            return withReservation(2 * outgrown.bytes, work);
        }
    }

    private int inMegabytes(double bytes) {
        return (int) Math.min(megabytes, bytes / MEGABYTE);
    }

    private final class Reservation implements AutoCloseable {
        private int held;

        Reservation(double bytes) {
            held = inMegabytes(bytes);
            try {
                if (held > 0) {
                    free.acquire(held);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted while waiting for memory");
            }
        }

        void growTo(double bytes) {
            int needed = inMegabytes(bytes);
            if (needed > held) {
                if (!free.tryAcquire(needed - held)) {
                    throw new Outgrown(bytes);
                }
                held = needed;
            }
        }

        @Override
        public void close() {
            free.release(held);
        }
    }

    private static final class Outgrown extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final double bytes;

        Outgrown(double bytes) {
            this.bytes = bytes;
        }
    }
}
