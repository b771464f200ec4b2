package org.foothold.api.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.foothold.api.Plugin;

/** Runs the tests of one model, and collects their problems. A fault that shows at many sizes is listed once. */
final class ProblemCollector {
    private static final String API = Plugin.class.getPackageName() + ".";

    /**
     * The first problem of each origin: the rule that was broken, or the exception's class and the line that threw it.
     */
    private final Map<String, String> problemsByOrigin = new LinkedHashMap<>();

    /**
     * Runs a test, and returns whether the model passed.
     *
     * @param setting opens the sentence, such as "With 2 parents"
     * @throws CancellationException if the thread has been interrupted
     */
    boolean test(String setting, Runnable test) {
        stopIfInterrupted();
        try {
            test.run();
            return true;
        } catch (ContractViolation violation) {
            problemsByOrigin.putIfAbsent(violation.template(), setting + ", " + violation.getMessage() + ".");
        } catch (Exception | LinkageError | AssertionError | StackOverflowError failure) {
            String line = lineOfModel(failure);
            problemsByOrigin.putIfAbsent(failure.getClass() + line, setting + ", " + describe(failure) + line + ".");
        }
        return false;
    }

    /** Tests the {@code cases} in order until one fails, since its fault would show again. Returns whether all passed. */
    <T> boolean testEach(Stream<T> cases, Function<T, String> setting, Consumer<T> test) {
        return cases.allMatch(each -> test(setting.apply(each), () -> test.accept(each)));
    }

    /** An interrupted model may have thrown or returned early, which says nothing about it. */
    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the check was interrupted");
        }
    }

    List<String> problems() {
        stopIfInterrupted();
        return List.copyOf(problemsByOrigin.values());
    }

    private static String describe(Throwable failure) {
        if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
            return describe(failure.getCause());
        }
        if (failure instanceof NoClassDefFoundError || failure instanceof IncompatibleClassChangeError) {
            String missing = String.valueOf(failure.getMessage()).replace('/', '.');
            return missing.contains(API)
                    ? "it needs a newer plugin API than this one, which lacks " + missing
                    : "it needs a class or method that its jar lacks: " + missing;
        }
        return "it threw " + failure;
    }

    /** Names the innermost line of the stack trace that is neither the JDK's nor this API's, if there is one. */
    private static String lineOfModel(Throwable failure) {
        return Arrays.stream(failure.getStackTrace())
                .takeWhile(frame -> !frame.getClassName().equals(ProblemCollector.class.getName()))
                .filter(frame ->
                        frame.getModuleName() == null && !frame.getClassName().startsWith(API))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                .orElse("");
    }
}
