package org.foothold.core.internal.population;

/** A cell has no result by some method, though its input is valid. The message becomes its status. */
public final class NoResult extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NoResult(String status) {
        super(status, null, false, false);
    }
}
