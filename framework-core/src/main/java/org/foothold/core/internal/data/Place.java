package org.foothold.core.internal.data;

/**
 * Where something was written.
 *
 * @param source a file, or a command-line option
 * @param line counted from 1; 0 where there are no lines
 */
public record Place(String source, int line) {
    /** Returns the refusal of what was written here. */
    public IllegalArgumentException refusal(String reason) {
        return new IllegalArgumentException(this + ": " + reason);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ", line " + line;
    }
}
