package org.foothold.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.foothold.core.Foothold;
import org.foothold.core.FootholdException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = {"Draw the figures and the report again from a result folder.", "No plugin is needed."},
        footer = "  foothold report results/paper")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The result folder of a finished run, merge, plan or fit.")
    private Path folder = Path.of("");

    @Override
    protected void run() {
        List<FootholdException> problems = Foothold.drawReport(folder);
        out().printf("Report: %s%n", folder.resolve(RunOutcome.REPORT));
        if (!problems.isEmpty()) {
            FootholdException all = new FootholdException(
                    problems.stream().map(Throwable::getMessage).collect(Collectors.joining("\n")));
            problems.forEach(all::addSuppressed);
            throw all;
        }
    }
}
