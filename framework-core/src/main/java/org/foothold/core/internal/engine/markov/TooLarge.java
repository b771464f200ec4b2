package org.foothold.core.internal.engine.markov;

/** A chain would take more time or memory than the limits allow. Rejection may still work. */
public final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1;

    public TooLarge(String message) {
        super(message, null, false, false);
    }
}
