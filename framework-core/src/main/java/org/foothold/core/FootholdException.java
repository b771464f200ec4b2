package org.foothold.core;

/** A failure whose message is written for the user: it names the cause and, where there is one, the remedy. */
public class FootholdException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes a failure with no underlying exception. */
    public FootholdException(String message) {
        super(message);
    }

    /** Makes a failure that explains an underlying exception. */
    public FootholdException(String message, Throwable cause) {
        super(message, cause);
    }
}
