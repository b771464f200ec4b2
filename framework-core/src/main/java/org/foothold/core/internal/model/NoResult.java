package org.foothold.core.internal.model;

import org.foothold.core.internal.support.FailureKind;

/** A cell has no result by some method, though its input is valid. */
public final class NoResult extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final FailureKind kind;

    public NoResult(String status) {
        this(FailureKind.OTHER, status);
    }

    public NoResult(FailureKind kind, String status) {
        super(status, null, false, false);
        this.kind = kind;
    }

    /** Returns the failure of a cell whose chance of success is exactly 0. */
    public static NoResult impossible(String reason) {
        return new NoResult(FailureKind.IMPOSSIBLE, "cannot succeed: " + reason);
    }

    /** Tells whether it is known that no population succeeds, or next to none. */
    public boolean meansNoChance() {
        return kind == FailureKind.IMPOSSIBLE || kind == FailureKind.NEGLIGIBLE;
    }

    /** Returns why neither this cell nor the {@code other} has a chance. Success is impossible only if it is in both. */
    public NoResult pooledWith(NoResult other) {
        return kind == FailureKind.IMPOSSIBLE && other.kind != kind ? other : this;
    }

    public FailureKind kind() {
        return kind;
    }

    /** Returns the words for the column {@code status}. */
    public String status() {
        return String.valueOf(getMessage());
    }
}
