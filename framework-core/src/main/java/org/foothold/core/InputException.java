package org.foothold.core;

/** A failure that the user's input caused: an experiment file, a data file, a plugin jar or a result folder. */
public final class InputException extends FootholdException {
    private static final long serialVersionUID = 1;

    /** Makes a failure with no underlying exception. The message has a line for each problem. */
    public InputException(String message) {
        super(message);
    }

    /** Makes a failure that explains an underlying exception. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
