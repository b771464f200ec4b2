package org.foothold.core.internal.analysis.plan;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.foothold.core.InputException;
import org.foothold.core.Progress;
import org.foothold.core.internal.analysis.run.CellJob;
import org.foothold.core.internal.analysis.run.OrderedPool;
import org.foothold.core.internal.analysis.run.RunOptions;
import org.foothold.core.internal.analysis.run.Runner;
import org.foothold.core.internal.evaluate.Evaluator;
import org.foothold.core.internal.inspect.Advice;
import org.foothold.core.internal.inspect.IdleInputs;
import org.foothold.core.internal.inspect.Preflight;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.ParameterTable;
import org.foothold.core.internal.output.CellRecord;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.FailureKind;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Interruption;
import org.foothold.core.internal.support.Solution;
import org.foothold.core.internal.support.Totals;

/** Plans each cell of an experiment: exactly where its models allow that, and by simulation where not. */
public final class Planner {
    /** After this multiple of the attempts that the goal allows for one success, a founder number has surely missed it. */
    static final double HOPELESS = 40;

    private final Preflight preflight;

    private final Evaluator evaluator;
    private final Progress progress;

    @Inject
    Planner(Preflight preflight, Evaluator evaluator, Progress progress) {
        this.preflight = preflight;

        this.evaluator = evaluator;
        this.progress = progress;
    }

    public PlanTable plan(Experiment experiment, Thresholds goals, RunOptions options) {
        long seed = experiment.seed().orElseGet(Runner::drawSeed);
        List<Cell> cells = experiment.cells().stream()
                .map(cell ->
                        cell.withFounders(1).withSettings(settings -> settings.forPlanning(hopelessAttempts(goals))))
                .toList();
        if (goals.hasAlleleRetention()) {
            checkRareAllele(cells);
        }
        preflight.check(cells);
        List<String> notes = new ArrayList<>(Advice.onPlan(experiment, cells));
        notes.forEach(progress::note);
        List<Answer> answers = new ArrayList<>();
        List<String> onReleases = new ArrayList<>();
        progress.start(0, cells.size());
        try (OrderedPool pool = new OrderedPool(options.threads())) {
            for (Cell cell : cells) {
                Answer answer = answer(cell, goals, seed, pool);
                answers.add(answer);
                LaterReleases.note(answer, goals, changed -> evaluate(changed, answer.exact(), goals, seed, pool))
                        .ifPresent(note -> onReleases.add(Advice.in(List.of(cell), cells) + note));
                progress.advance(1);
            }
        } finally {
            progress.stop();
        }
        onReleases.forEach(progress::warning);
        notes.addAll(onReleases);
        List<String> idle =
                IdleInputs.onMethod(cells, cell -> !answers.get(cell.index()).exact());
        idle.forEach(progress::note);
        notes.addAll(idle);
        if (experiment.seed().isEmpty() && !answers.stream().allMatch(Answer::exact)) {
            progress.note("The seed is " + seed + ". It was drawn; --set seed=" + seed + " repeats this plan.");
        }
        if (answers.stream()
                .anyMatch(
                        answer -> answer.founders().isPresent() && answer.most().isEmpty())) {
            progress.note("Where founders_high is empty, the replicates are too few to be sure that any number meets"
                    + " the goals. Raise replicates.");
        }
        return new PlanTable(experiment.withCells(cells), goals, seed, answers, notes);
    }

    private void checkRareAllele(List<Cell> cells) {
        for (Cell cell : cells) {
            if (cell.settings().rareAlleleFrequency() == null) {
                throw new InputException(
                        cell.placeOf("rare_allele_frequency") + ": a goal for allele retention needs the"
                                + " allele's frequency in the source. Add it, as in 'rare_allele_frequency: 0.05'.");
            }
        }
        if (cells.stream().anyMatch(cell -> !cell.settings().sampleSize().isAll())) {
            progress.note(
                    "Allele retention is that of the sample. For that of the population, write 'sample_size: all'.");
        }
    }

    private static long hopelessAttempts(Thresholds goals) {
        return (long) Math.ceil(HOPELESS / goals.success());
    }

    private Answer answer(Cell cell, Thresholds goals, long seed, OrderedPool pool) {
        try {
            // Only simulation follows more than a pair of gene copies, which the retention of an allele needs.
            if (!goals.hasAlleleRetention() && !wouldOutgrowExactMethod(cell)) {
                return new FounderSearch(cell, goals, true, count -> solve(trying(cell, count), pool)).answer();
            }
        } catch (NotExact e) {
            // The whole search is simulated instead, so that all its numbers are by one method.
        }
        IntFunction<Findings> simulation = count -> simulate(trying(cell, count), goals, seed, pool);
        Answer answer = new FounderSearch(cell, goals, false, simulation).answer();
        if (!cell.isUncertain()
                || answer.founders().isEmpty()
                || answer.findings().get(Column.SUCCESS_LOW).isPresent()) {
            return answer;
        }
        Cell planned = cell.withFounders(answer.founders().getAsInt());
        return evaluator.range(planned, seed, pool).map(answer::withRange).orElse(answer);
    }

    private Findings solve(Cell cell, OrderedPool pool) {
        return evaluator
                .solveIfAffordable(cell, pool)
                .orElseThrow(NotExact::new)
                .findings();
    }

    /**
     * With many parameter sets, an exact search that is given up halfway has already taken long. So the central set
     * must allow its whole range, and the extreme sets at least one founder.
     */
    private boolean wouldOutgrowExactMethod(Cell cell) {
        ParameterTable table = cell.uncertainty();
        return table != null
                && !(evaluator.plansExactly(cell.withFounders(
                                Math.max(1, SearchRange.of(List.of(cell)).largest())))
                        && table.extremes().stream().map(cell::with).allMatch(evaluator::plansExactly));
    }

    private Cell trying(Cell cell, int founders) {
        Interruption.check();
        progress.detail("trying " + founders + " founders");
        return cell.withFounders(founders);
    }

    /** Ends a search by the exact method, which cannot serve one of its numbers. */
    private static final class NotExact extends RuntimeException {
        private static final long serialVersionUID = 1;

        NotExact() {
            super(null, null, false, false);
        }
    }

    private Findings evaluate(Cell cell, boolean exact, Thresholds goals, long seed, OrderedPool pool) {
        Optional<Solution> solution = exact ? evaluator.solveIfAffordable(cell, pool) : Optional.empty();
        return solution.map(Solution::findings).orElseGet(() -> simulate(cell, goals, seed, pool));
    }

    private Findings simulate(Cell cell, Thresholds goals, long seed, OrderedPool pool) {
        List<CellRecord> done = new ArrayList<>();
        try {
            CellJob job = new CellJob(cell, evaluator, pool, Progress.SILENT);
            job.simulate(seed, 0, cell.settings().replicates(), null, values -> {});
            job.whenDone(done::add);
            pool.drain();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Totals totals = requireNonNull(done.get(0).simulated());
        // The plan set this limit itself, so the advice to raise max_attempts would be of no use.
        boolean hopeless = totals.failureKind() == FailureKind.OUT_OF_ATTEMPTS
                && cell.settings().maxAttempts() == hopelessAttempts(goals);
        return hopeless
                ? Findings.none("success is far below the goal; " + totals.successesSeen())
                : totals.findings(cell.settings().loci());
    }
}
