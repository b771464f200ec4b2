package org.foothold.core.internal.support;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words for input and output exceptions, several of which say nothing but a path. */
public final class IoFailures {
    private IoFailures() {}

    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder: " + failure.getMessage();
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied: " + failure.getMessage();
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way: " + failure.getMessage();
        }
        return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
