package org.foothold.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.foothold.core.Foothold;
import org.foothold.core.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = {
            "Run an experiment and write its result folder.",
            "An interrupted run continues where it stopped."
        },
        footer = {
            "  foothold run examples/paper.yaml",
            "  foothold run examples/paper.yaml --set replicates=20000 --out results/full",
            "  foothold run my-species/experiment.yaml --plugins my-species/target",
            "  foothold run examples/paper.yaml --shard 1/4 --out shards/1"
        })
final class RunCommand extends Subcommand {
    private static final Pattern SHARD = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*");

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder (default: results/<file name>).")
    private @Nullable Path out;

    @Mixin
    private ExperimentOptions experiment = new ExperimentOptions();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Do only part I of N, counted from 1, for 'foothold merge' to join.")
    private String shard = "1/1";

    @Option(
            names = "--overwrite",
            description = "Replace the run that the folder holds. Files that are not Foothold's stay.")
    private boolean overwrite;

    @Mixin
    private WorkOptions work = new WorkOptions();

    @Override
    protected void run() throws IOException {
        Matcher parts = SHARD.matcher(shard);
        if (!parts.matches()) {
            throw new InputException("--shard must be I/N, such as 1/4, but is '" + shard + "'.");
        }
        int index = Integer.parseInt(parts.group(1));
        int count = Integer.parseInt(parts.group(2));
        Foothold foothold = work.applyTo(experiment.experiment(), err());
        foothold = overwrite ? foothold.overwrite() : foothold;
        if (index == 1 && count == 1) {
            RunOutcome.present(foothold.run(folder("")), this);
        } else {
            Path folder = folder("-shard-" + index + "-of-" + count);
            foothold.runShard(index, count, folder);
            out().println("Shard " + index + "/" + count + " is in " + folder
                    + ". Join all shards with 'foothold merge'.");
        }
    }

    @Override
    protected String afterInterruption() {
        return work.afterInterruption("cells", overwrite);
    }

    private Path folder(String suffix) {
        return out != null ? out : experiment.resultFolder(suffix);
    }
}
