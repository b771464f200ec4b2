package org.foothold.core.internal.inspect;

import com.google.common.base.Throwables;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.foothold.core.FootholdException;
import org.foothold.core.InputException;

/**
 * Runs a plugin's code, and stops waiting for it after a time.
 *
 * <p>Java cannot safely end a thread. So the code runs in a daemon thread, which is interrupted and then left behind. If
 * it ignores the interrupt, it ends with the program.
 */
public record TimeLimit(int seconds) {
    private static final int MOST_SECONDS = 86_400;
    private static final int LINES_SHOWN = 3;

    /** Thrown when the time is up. Its message continues a sentence such as "The model ...". */
    static final class Exceeded extends Exception {
        private static final long serialVersionUID = 1;

        private Exceeded(String message) {
            super(message);
        }
    }

    public TimeLimit {
        if (seconds < 1 || seconds > MOST_SECONDS) {
            throw new InputException(
                    "--time-limit is " + seconds + ", but must be from 1 to " + MOST_SECONDS + " seconds (a day).");
        }
    }

    /** Returns the result of the work, or passes on what it throws. */
    <T> T call(Supplier<T> work) throws Exceeded {
        // The threads that the work starts join this group, so they can be found and interrupted too.
        ThreadGroup group = new ThreadGroup("foothold-plugin-check");
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(group, task, group.getName());
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(seconds, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            String place = placeOf(group);
            group.interrupt();
            throw new Exceeded("did not finish within " + seconds + (seconds == 1 ? " second" : " seconds") + place
                    + ". Look for a loop that never ends, or allow more time with --time-limit SECONDS.");
        } catch (ExecutionException e) {
            Throwable failure = Objects.requireNonNullElse(e.getCause(), e);
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException(failure);
        } catch (InterruptedException e) {
            group.interrupt();
            Thread.currentThread().interrupt();
            throw new FootholdException("the check was interrupted", e);
        }
    }

    /** Names the innermost lines of plugin code that one of the threads is in, or nothing if none is in any. */
    private static String placeOf(ThreadGroup group) {
        Thread[] threads = new Thread[group.activeCount()];
        return Arrays.stream(threads, 0, group.enumerate(threads))
                .map(TimeLimit::pluginLines)
                .filter(lines -> !lines.isEmpty())
                .findFirst()
                .map(lines -> lines.stream().collect(Collectors.joining(", called from ", ", and was in ", "")))
                .orElse("");
    }

    /** A plugin's classes are in no named module, unlike the JDK's, and have another class loader than Foothold's. */
    private static List<String> pluginLines(Thread thread) {
        String ownLoader = TimeLimit.class.getClassLoader().getName();
        return Arrays.stream(thread.getStackTrace())
                .filter(frame -> frame.getModuleName() == null
                        && frame.getClassLoaderName() != null
                        && !frame.getClassLoaderName().equals(ownLoader))
                // The JVM's own classes for lambdas have no source.
                .filter(frame -> !frame.getClassName().contains("$$Lambda"))
                .limit(LINES_SHOWN)
                .map(frame -> frame.getClassName() + "." + frame.getMethodName()
                        + (frame.getLineNumber() > 0
                                ? " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")"
                                : ""))
                .toList();
    }
}
