package org.foothold.core.internal.inspect;

import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.foothold.api.Source;
import org.foothold.core.InputException;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.engine.CellFailure;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.engine.SharedParts;
import org.foothold.core.internal.engine.forward.ForwardTrial;
import org.foothold.core.internal.engine.forward.genetics.PedigreeSource;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.CellModels;
import org.foothold.core.internal.model.ExpectedSizes;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.model.ParameterTable;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.model.Scale;
import org.foothold.core.internal.model.Sources;
import org.foothold.core.internal.model.TrialSizes;

/** Asks the models for all that the cells will need of them, so that a refusal comes before a run. */
public final class Preflight {

    /** Sizes up to this many times the expected ones are tried too, in case chance gets there. */
    private static final double BEYOND_EXPECTED = 3;

    private final SharedParts shared;
    private final Engines engines;
    private final ForwardTrial individuals = new ForwardTrial();

    private final Map<OneStepLaw.Parameters, BitSet> probed = new HashMap<>();
    private final Map<List<Object>, Double> timeScales = new HashMap<>();
    private final Set<ParameterTable> readTables = new HashSet<>();

    @Inject
    Preflight(SharedParts shared, Engines engines) {
        this.shared = shared;
        this.engines = engines;
    }

    /** Throws an {@link InputException} that lists the problems, if there are any. */
    public void check(List<Cell> cells) {
        Problems problems = new Problems();
        Set<String> reported = new HashSet<>();
        for (Cell cell : cells) {
            int before = problems.count();
            check(cell, cell.toString(), problems, reported);
            ParameterTable table = cell.uncertainty();
            if (table != null && problems.count() == before) {
                if (readTables.add(table)) {
                    // A value that its key does not allow throws here, with the line of its row.
                    table.sets().forEach(cell::with);
                }
                // A limit is met first at the end of some column.
                for (ParameterSet set : table.extremes()) {
                    check(cell.with(set), cell + " with the values of " + set.place(), problems, reported);
                }
            }
        }
        problems.throwIfAny();
    }

    private void check(Cell cell, String name, Problems problems, Set<String> reported) {
        try {
            check(cell, problems);
        } catch (BrokenContract e) {
            if (reported.add(e.model() + e.getMessage())) {
                problems.add(
                        cell.placeOf(e.key()),
                        e.key() + ": in " + name + ", " + e.model() + " cannot be used: " + e.getMessage() + ".");
            }
        } catch (RuntimeException | Error e) {
            throw CellFailure.explain(cell, e);
        }
    }

    private void check(Cell cell, Problems problems) {
        if (!cell.models().inYears()) {
            probeDriftStrength(cell);
        }
        CellLimits limits = new CellLimits(cell, problems);
        if (cell.models().needsIndividuals()) {
            if (!engines.check(cell, problems)) {
                return;
            }
            if (limits.checkIndividuals()) {
                individuals.run(cell);
                limits.checkGenotypes();
            }
            limits.checkMutations(
                    cell.models().inYears() ? PedigreeSource.of(cell).timeScale() : timeScale(cell));
        } else if (limits.checkRescaled()) {
            engines.check(cell, problems);
            probeSizes(cell, shared.process(cell));
            limits.checkSourceSample();
            limits.checkGenotypes();
            limits.checkMutations(timeScale(cell));
        }
    }

    private static void probeDriftStrength(Cell cell) {
        try {
            Scale.driftStrength(cell.models().offspring());
        } catch (IllegalArgumentException e) {
            String why = "it cannot keep the source at a constant size: " + e.getMessage();
            throw new BrokenContract("offspring", cell.models().offspring(), why);
        }
    }

    private double timeScale(Cell cell) {
        CellModels models = cell.models();
        List<Object> key = List.of(models.effectiveOffspring(), models.genealogy(), Scale.of(cell), cell.sourceSize());
        return timeScales.computeIfAbsent(key, unused -> probeSource(cell));
    }

    private void probeSizes(Cell cell, PopulationProcess process) {
        if (cell.endpoint().endsAtTarget()) {
            probeUpTo(process.target() - 1, process);
            return;
        }
        double peak = ExpectedSizes.of(cell).peak() / process.scale().divisor();
        probeUpTo(peak, process);
        try {
            probeUpTo(Math.max(BEYOND_EXPECTED * peak, TrialSizes.DENSE), process);
        } catch (RuntimeException refused) {
            requireUnreached(cell);
        }
    }

    /** Only the exact method can tell whether chance takes a population to a size that its models refuse. */
    private void requireUnreached(Cell cell) {
        try {
            if (engines.exact().canServe(cell) && engines.exact().isAffordable(cell)) {
                engines.exact().solve(cell);
            }
        } catch (NoResult | TooLarge e) {
            // This is no fault of the input: the run gives the cell a status, or simulates it.
        }
    }

    private void probeUpTo(double largest, PopulationProcess process) {
        BitSet done = probed.computeIfAbsent(process.parameters().step(), key -> new BitSet());
        TrialSizes.upTo(largest).filter(size -> !done.get(size)).forEach(size -> {
            process.step().probe(size);
            done.set(size);
        });
    }

    /** Returns the time scale of coalescence in the source. */
    private static double probeSource(Cell cell) {
        Source source = Sources.of(cell);
        if (source.pairChances().sameParent() == 0) {
            throw new BrokenContract(
                    "offspring", cell.models().effectiveOffspring(), "in its source, lineages never share a parent");
        }
        double time = cell.models().genealogy().model().sourcePairwiseTime(source);
        if (!(time > 0 && time < Double.POSITIVE_INFINITY)) {
            throw new BrokenContract(
                    "genealogy",
                    cell.models().genealogy(),
                    "its pairwise time in the source is " + time + ", but must be a finite number above 0");
        }
        return time;
    }
}
