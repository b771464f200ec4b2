package org.foothold.cli.internal;

import java.io.PrintWriter;
import org.foothold.core.Foothold;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that compute. */
final class WorkOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads to use, which changes no result (default: one for each core).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--quiet", description = "Show no progress and no notes.")
    boolean quiet;

    private volatile @Nullable ConsoleProgress console;

    Foothold applyTo(Foothold experiment, PrintWriter err) {
        ConsoleProgress progress = new ConsoleProgress(err, Terminal.showsMessages(), quiet);
        console = progress;
        return experiment.threads(threads).progress(progress);
    }

    /** Returns how to go on with a command that saves its finished parts, which are named in the plural. */
    String afterInterruption(String parts, boolean overwrite) {
        ConsoleProgress progress = console;
        return progress != null && progress.hasStarted()
                ? "The finished " + parts + " are saved. To continue, give the same command again"
                        + (overwrite ? ", but leave out --overwrite, which would remove them." : ".")
                : "Nothing was computed yet.";
    }
}
