package org.foothold.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.foothold.core.Foothold;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = {"Join the shards of a run.", "The result is the folder that one run would have written."},
        footer = "  foothold merge shards/* --out results/paper")
final class MergeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folders of all shards, in any order.")
    private List<Path> shards = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The result folder.")
    private Path out = Path.of("");

    @Option(
            names = "--overwrite",
            description = "Replace the run that the folder holds. Files that are not Foothold's stay.")
    private boolean overwrite;

    @Override
    protected void run() {
        RunOutcome.present(Foothold.merge(shards, out, overwrite), this);
    }
}
