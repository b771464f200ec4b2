package org.foothold.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.foothold.core.internal.analysis.fit.Fitter;
import org.foothold.core.internal.analysis.plan.PlanWriter;
import org.foothold.core.internal.analysis.plan.Planner;
import org.foothold.core.internal.analysis.run.Merger;
import org.foothold.core.internal.analysis.run.RunOptions;
import org.foothold.core.internal.analysis.run.Runner;
import org.foothold.core.internal.catalog.Catalog;
import org.foothold.core.internal.config.ExperimentReader;
import org.foothold.core.internal.config.FitExperiment;
import org.foothold.core.internal.config.FitReader;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.Shard;
import org.foothold.core.internal.output.Stored;
import org.foothold.core.internal.output.report.Report;
import org.foothold.core.internal.wiring.Wiring;

/**
 * Does from Java what the {@code foothold} command does: it checks, runs, plans and fits an experiment file, merges shards,
 * and opens result folders.
 *
 * <pre>{@code
 * Results results = Foothold.experiment(Path.of("paper.yaml"))
 *         .set("method", "exact")
 *         .run(Path.of("results/paper"));
 * results.drawReport();
 * }</pre>
 *
 * <p>Models come from the plugins on the class path, which should hold models-builtin, and from {@link #plugins}. An
 * instance is immutable: each option returns a new one. Bad input throws an {@link InputException}, and any other
 * failure a {@link FootholdException}. Interrupting the thread stops the work.
 */
public final class Foothold {
    private final Path file;
    private final List<String> assignments;
    private final List<Path> plugins;
    private final int threads;
    private final boolean overwrite;
    private final Progress progress;

    private Foothold(
            Path file,
            List<String> assignments,
            List<Path> plugins,
            int threads,
            boolean overwrite,
            Progress progress) {
        this.file = file;
        this.assignments = assignments;
        this.plugins = plugins;
        this.threads = threads;
        this.overwrite = overwrite;
        this.progress = progress;
    }

    /** Starts from an experiment file, which is read when the experiment is used. */
    public static Foothold experiment(Path file) {
        return new Foothold(
                file, List.of(), List.of(), Runtime.getRuntime().availableProcessors(), false, Progress.SILENT);
    }

    /**
     * Opens the folder of a finished run, of this release or an earlier one. It needs no plugin.
     *
     * @throws InputException if it holds no finished run, or a table was cut, changed or removed
     * @since 0.2.0
     */
    public static Results open(Path folder) {
        return new Results(folder, List.of());
    }

    /**
     * Joins the folders of all shards of a run into the one that a single run would have written. It needs no plugin.
     *
     * @param overwrite whether to replace another run that the folder holds
     * @since 0.2.0
     */
    public static Results merge(List<Path> shards, Path folder, boolean overwrite) {
        return new Results(folder, Merger.merge(shards, folder, overwrite));
    }

    /** Overrides a key, as {@code --set} does. The value is written as in the file. */
    public Foothold set(String key, String value) {
        return new Foothold(file, with(assignments, key + "=" + value), plugins, threads, overwrite, progress);
    }

    /** Adds a plugin jar, or a folder of them. */
    public Foothold plugins(Path jarOrFolder) {
        return new Foothold(file, assignments, with(plugins, jarOrFolder), threads, overwrite, progress);
    }

    /** Sets the number of threads, which changes no result. The default is one for each core. */
    public Foothold threads(int threads) {
        return new Foothold(file, assignments, plugins, threads, overwrite, progress);
    }

    /** Replaces the run that the result folder holds. Without this, the same run continues and another is refused. */
    public Foothold overwrite() {
        return new Foothold(file, assignments, plugins, threads, true, progress);
    }

    /**
     * Sets who is told of notes and progress. The default is nobody.
     *
     * @since 0.2.0
     */
    public Foothold progress(Progress progress) {
        return new Foothold(file, assignments, plugins, threads, overwrite, progress);
    }

    /**
     * Checks the experiment without running it. One that has data to fit need only be valid for that.
     *
     * @return lines for people to read, on its cells and on what its models imply
     * @since 0.2.0
     */
    public String validate() {
        try (Catalog catalog = Catalog.load(plugins)) {
            if (!FitReader.hasData(file, assignments, catalog)) {
                return validateRun(catalog);
            }
            return Wiring.make(Fitter.class, progress)
                    .validate(FitReader.read(file, assignments, catalog), file.toString(), () -> validateRun(catalog));
        }
    }

    private String validateRun(Catalog catalog) {
        return Wiring.make(Runner.class, progress)
                .validate(ExperimentReader.read(file, assignments, catalog), file.toString());
    }

    /**
     * Runs the experiment into a result folder. It writes the tables; {@link Results#drawReport} adds the report.
     *
     * @throws InputException if the experiment, its data, a plugin or the folder cannot be used
     * @throws FootholdException if a model fails in mid-run, or the folder cannot be written
     */
    public Results run(Path folder) {
        run(Shard.WHOLE, folder);
        return open(folder);
    }

    /**
     * Runs one of several equal parts of the experiment, for {@link #merge} to join. The experiment needs a seed.
     *
     * @param index from 1 to {@code count}
     * @since 0.2.0
     */
    public void runShard(int index, int count, Path folder) {
        run(Shard.of(index, count), folder);
    }

    private void run(Shard shard, Path folder) {
        RunOptions options = new RunOptions(threads, shard, overwrite);
        try (Catalog catalog = Catalog.load(plugins)) {
            Experiment experiment = ExperimentReader.read(file, assignments, catalog);
            Wiring.make(Runner.class, progress).run(experiment, folder, options);
        }
    }

    /**
     * Finds, for each cell, the smallest number of founders that meets the goals. The file's own founders are ignored.
     *
     * @since 0.2.0
     */
    public Plan plan(Goals goals) {
        RunOptions options = new RunOptions(threads, Shard.WHOLE, overwrite);
        try (Catalog catalog = Catalog.load(plugins)) {
            Experiment experiment = ExperimentReader.readWithoutFounders(file, assignments, catalog);
            return new Plan(Wiring.make(Planner.class, progress).plan(experiment, goals.thresholds(), options));
        }
    }

    /**
     * Fits the keys under {@code estimate} to the data under {@code observed}, and writes the tables and fitted.yaml
     * into a folder. {@link Fit#drawReport} adds the report. A fit that was interrupted continues with its next scenario.
     *
     * @throws InputException if the experiment, its data, a plugin or the folder cannot be used, or no model can give the data
     * @since 0.2.0
     */
    public Fit fit(Path folder) {
        RunOptions options = new RunOptions(threads, Shard.WHOLE, overwrite);
        try (Catalog catalog = Catalog.load(plugins)) {
            FitExperiment experiment = FitReader.read(file, assignments, catalog);
            return new Fit(folder, Wiring.make(Fitter.class, progress).fit(experiment, folder, options));
        }
    }

    /**
     * Opens the folder of a finished fit, or returns nothing if it holds no fit. It needs no plugin.
     *
     * @since 0.2.0
     */
    public static Optional<Fit> openFit(Path folder) {
        return FolderKind.in(folder)
                .filter(FolderKind.FIT::equals)
                .map(kind -> new Fit(folder, Stored.fit(folder).record()));
    }

    /**
     * Opens the folder of a plan, or returns nothing if it holds no plan. It needs no plugin.
     *
     * @since 0.3.0
     */
    public static Optional<StoredPlan> openPlan(Path folder) {
        return FolderKind.in(folder).filter(FolderKind.PLAN::equals).map(kind -> new StoredPlan(folder));
    }

    /**
     * Writes report.html and the figures into the folder of a finished run, plan or fit. It needs no plugin.
     *
     * @return a failure for each part that could not be drawn, such as the PNG files on a machine without fonts
     * @throws InputException if a table was cut, changed or removed, or the folder holds a plan of release 0.2.0
     * @since 0.3.0
     */
    public static List<FootholdException> drawReport(Path folder) {
        try {
            return Report.write(folder);
        } catch (IOException e) {
            throw Results.cannotUse(folder, e);
        }
    }

    /**
     * Checks that {@link Plan#write} can use a folder, so that no search is spent on one that it cannot. It changes nothing.
     *
     * @throws InputException if the folder cannot be written, or holds a run or files of a plan's names that no plan wrote
     * @since 0.2.0
     */
    public static void checkPlanFolder(Path folder) {
        PlanWriter.check(folder);
    }

    private static <T> List<T> with(List<T> list, T added) {
        return Stream.concat(list.stream(), Stream.of(added)).toList();
    }
}
