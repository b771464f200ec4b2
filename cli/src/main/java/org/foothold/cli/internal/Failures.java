package org.foothold.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import org.foothold.core.FootholdException;
import org.foothold.core.InputException;
import org.foothold.core.internal.support.IoFailures;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into a message and an exit status. */
final class Failures {
    private Failures() {}

    static int report(Throwable failure, PrintWriter err, boolean debug) {
        message(failure).lines().forEach(line -> err.println(line.startsWith(" ") ? line : "error: " + line));
        if (debug) {
            failure.printStackTrace(err);
        }
        return failure instanceof InputException ? ExitCode.USAGE : ExitCode.SOFTWARE;
    }

    private static String message(Throwable failure) {
        if (failure instanceof FootholdException) {
            return String.valueOf(failure.getMessage());
        } else if (failure instanceof IOException io) {
            return IoFailures.reason(io);
        } else if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more, as in JAVA_OPTS=-Xmx4g, or use fewer --threads. The same command then continues.";
        }
        return "Foothold failed unexpectedly: " + failure + ". Please report this, with the output of --debug.";
    }

    /** Points to the help, where printing all of it would bury the cause. */
    static int reportUsage(ParameterException failure) {
        CommandLine command = failure.getCommandLine();
        command.getErr().println("error: " + failure.getMessage());
        UnmatchedArgumentException.printSuggestions(failure, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }
}
