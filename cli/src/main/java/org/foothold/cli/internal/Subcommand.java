package org.foothold.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.foothold.core.FootholdException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands share: their streams, that they fail by throwing, and a notice on Ctrl-C. */
public abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    protected abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        Thread notice = new Thread(this::sayInterrupted);
        Runtime.getRuntime().addShutdownHook(notice);
        try {
            run();
            return CommandLine.ExitCode.OK;
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(notice);
            } catch (IllegalStateException shuttingDown) {
                // The notice is being given.
            }
        }
    }

    /** Returns what the user can do after Ctrl-C, in whole sentences. Another thread calls it. */
    protected String afterInterruption() {
        return "";
    }

    /** The work goes on until Java halts. Closing the stream keeps its progress bar from following the notice. */
    private void sayInterrupted() {
        PrintWriter err = err();
        synchronized (err) {
            if (Terminal.showsMessages()) {
                err.println();
            }
            err.println(("Interrupted. " + afterInterruption()).strip());
            err.close();
        }
    }

    protected final CommandLine commandLine() {
        return requireNonNull(spec).commandLine();
    }

    /** Tells of the parts of a report that could not be drawn, with their stack traces under {@code --debug}. */
    final void warn(List<FootholdException> problems) {
        for (FootholdException problem : problems) {
            err().println("warning: " + problem.getMessage());
            if (((Main) requireNonNull(spec).root().userObject()).debug) {
                problem.printStackTrace(err());
            }
        }
    }

    protected final PrintWriter out() {
        return commandLine().getOut();
    }

    protected final PrintWriter err() {
        return commandLine().getErr();
    }
}
