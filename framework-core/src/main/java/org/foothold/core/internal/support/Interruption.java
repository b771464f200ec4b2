package org.foothold.core.internal.support;

import java.util.concurrent.CancellationException;

/** Lets a long computation stop when its thread is interrupted. */
public final class Interruption {
    private Interruption() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
