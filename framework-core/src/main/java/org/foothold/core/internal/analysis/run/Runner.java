package org.foothold.core.internal.analysis.run;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.foothold.core.FootholdException;
import org.foothold.core.InputException;
import org.foothold.core.Progress;
import org.foothold.core.internal.evaluate.Evaluator;
import org.foothold.core.internal.inspect.Advice;
import org.foothold.core.internal.inspect.Description;
import org.foothold.core.internal.inspect.Preflight;
import org.foothold.core.internal.measure.Measures;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.output.FolderKind;
import org.foothold.core.internal.output.Journal;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.output.OutputFolder;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Shard;
import org.foothold.core.internal.support.IoFailures;

/** Runs experiments into result folders. */
public final class Runner {
    private final Preflight preflight;
    private final Advice advice;
    private final Evaluator evaluator;
    private final Measures measures;
    private final Progress progress;

    @Inject
    Runner(Preflight preflight, Advice advice, Evaluator evaluator, Measures measures, Progress progress) {
        this.preflight = preflight;
        this.advice = advice;
        this.evaluator = evaluator;
        this.measures = measures;
        this.progress = progress;
    }

    /** Checks an experiment as a run would, and describes it. */
    public String validate(Experiment experiment, String file) {
        preflight.check(experiment.cells());
        return Description.of(experiment, advice.on(experiment), file);
    }

    /** Returns a seed that is easy to copy. */
    public static long drawSeed() {
        return new SplittableRandom().nextInt(1, 1_000_000_000);
    }

    /** Checks the experiment, runs the cells that the folder lacks, and writes the tables. */
    public RunRecord run(Experiment experiment, Path out, RunOptions options) {
        Shard shard = options.shard();
        boolean overwrite = options.overwrite();
        if (!shard.equals(Shard.WHOLE) && experiment.seed().isEmpty()) {
            throw new InputException(
                    "Shards need a seed, so that all belong to one run. Add 'seed: 1' to the file, or pass --set seed=1 to every shard.");
        }
        preflight.check(experiment.cells());
        RunRecord wanted = RunDescription.of(experiment, shard, measures, advice.on(experiment))
                .withSeed(experiment.seed().orElseGet(Runner::drawSeed));
        try (OutputFolder folder = new OutputFolder(out, FolderKind.RUN, overwrite, List.of());
                Journal journal = new Journal(folder, wanted, experiment.seed().isEmpty())) {
            folder.lockWarning().ifPresent(progress::warning);
            folder.damage().forEach(progress::warning);
            announce(experiment, journal, out);
            runCells(experiment.cells(), journal, options);
            return journal.finish();
        } catch (IOException e) {
            throw cannotWrite(out, overwrite, e);
        } catch (UncheckedIOException e) {
            throw cannotWrite(out, overwrite, requireNonNull(e.getCause()));
        }
    }

    public static FootholdException cannotWrite(Path out, boolean overwrite, IOException cause) {
        return new FootholdException(
                "Cannot write to " + out + ": " + IoFailures.reason(cause)
                        + ". Finished cells are kept; once that is mended, the same command continues"
                        + (overwrite ? ", but leave out --overwrite, which would remove them." : "."),
                cause);
    }

    private void announce(Experiment experiment, Journal journal, Path out) {
        journal.record().notes().forEach(progress::note);
        int cells = experiment.cells().size();
        if (journal.savedCells() == cells) {
            progress.note(out + " holds this run already, so nothing is computed. --overwrite starts afresh.");
        } else if (journal.savedCells() > 0) {
            progress.note("Continuing: " + out + " holds " + journal.savedCells() + " of " + cells + " cells.");
        }
        if (journal.record().java().size() > 1) {
            progress.note("This folder has been run with more than one Java ("
                    + String.join("; ", journal.record().java())
                    + "), so its last digits may differ from those of a single run.");
        }
        if (experiment.seed().isEmpty()
                && experiment.cells().stream()
                        .anyMatch(cell -> cell.settings().method().simulates())) {
            progress.note("The seed is " + journal.record().seed() + ". It was drawn, and is recorded in " + Layout.RUN
                    + ".");
        }
    }

    private void runCells(List<Cell> cells, Journal journal, RunOptions options) throws IOException {
        List<Share> shares = cells.stream()
                .map(cell -> Share.of(cell, cells.size(), options.shard()))
                .toList();
        List<Share> left = shares.subList(journal.savedCells(), shares.size());
        List<Cell> averaged = left.stream()
                .filter(share -> share.solves() && share.cell().isUncertain())
                .map(Share::cell)
                .toList();
        long seed = journal.record().seed();
        progress.start(work(shares) - work(left), work(shares));
        try (OrderedPool pool = new OrderedPool(options.threads())) {
            UncertainSolutions uncertain = new UncertainSolutions(averaged, evaluator, pool, progress);
            for (Share share : left) {
                CellJob job = new CellJob(share.cell(), evaluator, pool, progress);

                if (share.solves()) {
                    job.solve(uncertain);
                }
                if (share.cell().settings().method().simulates()) {
                    job.simulate(
                            seed,
                            share.firstReplicate(),
                            share.endReplicate(),
                            journal.genetics(),
                            journal::saveValues);
                }
                job.whenDone(journal::save);
            }
            pool.drain();
        } finally {
            progress.stop();
        }
    }

    private static long work(List<Share> shares) {
        return shares.stream().mapToLong(Share::work).sum();
    }

    /** A shard's share of the work on a cell. */
    private record Share(Cell cell, boolean solves, int firstReplicate, int endReplicate) {
        static Share of(Cell cell, int cells, Shard shard) {
            Settings.Method method = cell.settings().method();
            int replicates = method.simulates() ? cell.settings().replicates() : 0;
            return new Share(
                    cell,
                    method.solves() && shard.solves(cell.index(), cells),
                    shard.firstReplicate(cell.index(), replicates),
                    shard.endReplicate(cell.index(), replicates));
        }

        long work() {
            return (solves ? Math.max(1L, cell.parameterSets().size()) : 0L) + endReplicate - firstReplicate;
        }
    }
}
