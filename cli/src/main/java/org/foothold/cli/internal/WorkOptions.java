package org.foothold.cli.internal;

import java.io.PrintWriter;
import org.foothold.core.internal.run.Progress;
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

    Progress progress(PrintWriter err) {
        return quiet ? Progress.SILENT : new ConsoleProgress(err, Boolean.getBoolean("foothold.terminal"));
    }
}
