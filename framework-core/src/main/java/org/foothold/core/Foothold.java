package org.foothold.core;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.experiment.Experiment;
import org.foothold.core.internal.experiment.ExperimentReader;
import org.foothold.core.internal.results.Layout;
import org.foothold.core.internal.results.RunRecord;
import org.foothold.core.internal.results.Shard;
import org.foothold.core.internal.results.Table;
import org.foothold.core.internal.run.Progress;
import org.foothold.core.internal.run.Runner;

/**
 * Runs an experiment file, as {@code foothold run} does, but without drawing the report.
 *
 * <pre>{@code
 * Results results = Foothold.experiment(Path.of("paper.yaml"))
 *         .set("method", "exact")
 *         .run(Path.of("results/paper"));
 * }</pre>
 *
 * <p>Models come from the plugins on the class path, which should hold models-builtin, and from {@link #plugins}. An
 * instance is immutable: each option returns a new one.
 */
public final class Foothold {
    private final Path file;
    private final List<String> assignments;
    private final List<Path> plugins;
    private final int threads;
    private final boolean overwrite;

    private Foothold(Path file, List<String> assignments, List<Path> plugins, int threads, boolean overwrite) {
        this.file = file;
        this.assignments = assignments;
        this.plugins = plugins;
        this.threads = threads;
        this.overwrite = overwrite;
    }

    /** Starts from an experiment file, which is read when the experiment is run. */
    public static Foothold experiment(Path file) {
        return new Foothold(file, List.of(), List.of(), Runtime.getRuntime().availableProcessors(), false);
    }

    /** Overrides a key, as {@code --set} does. The value is written as in the file. */
    public Foothold set(String key, String value) {
        return new Foothold(
                file,
                Stream.concat(assignments.stream(), Stream.of(key + "=" + value))
                        .toList(),
                plugins,
                threads,
                overwrite);
    }

    /** Adds a plugin jar, or a folder of them. */
    public Foothold plugins(Path jarOrFolder) {
        return new Foothold(
                file,
                assignments,
                Stream.concat(plugins.stream(), Stream.of(jarOrFolder)).toList(),
                threads,
                overwrite);
    }

    /** Sets the number of threads, which changes no result. The default is one for each core. */
    public Foothold threads(int threads) {
        return new Foothold(file, assignments, plugins, threads, overwrite);
    }

    /** Replaces the run that the result folder holds. Without this, the same run continues and another is refused. */
    public Foothold overwrite() {
        return new Foothold(file, assignments, plugins, threads, true);
    }

    /**
     * Runs the experiment into a result folder.
     *
     * @throws InputException if the experiment, its data, a plugin or the folder cannot be used
     * @throws FootholdException if a model fails in mid-run, or the folder cannot be written
     */
    public Results run(Path folder) {
        try (Catalog catalog = Catalog.load(plugins)) {
            Experiment experiment = ExperimentReader.read(file, assignments, catalog);
            List<Table.Row> summary = new ArrayList<>();
            RunRecord run = new Runner(threads, Shard.WHOLE, overwrite, Progress.SILENT)
                    .run(
                            experiment,
                            folder,
                            finished -> Table.forEachRow(folder.resolve(Layout.SUMMARY), summary::add));
            return new Results(folder, run.seed(), summary);
        }
    }
}
