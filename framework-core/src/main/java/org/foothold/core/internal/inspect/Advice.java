package org.foothold.core.internal.inspect;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.GenealogySampler;
import org.foothold.api.Source;
import org.foothold.core.internal.engine.ExactEngine;
import org.foothold.core.internal.engine.SharedPedigree;
import org.foothold.core.internal.engine.forward.genetics.PedigreeSource;
import org.foothold.core.internal.measure.Measures;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ExpectedGrowth;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.SourceTimes;
import org.foothold.core.internal.model.Sources;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Numbers;

/** Notes on an experiment that is valid, but may not do what its author thinks. */
public final class Advice {
    /** A difference of more than this share in the source's pairwise time is worth a note. */
    private static final double NOTICEABLE = 0.01;

    /** More seconds than this are worth a note. Their estimate is too rough to be told. */
    private static final double LONG = 10;

    private static final int FEW_SETS = 50;

    private final Measures measures;
    private final ExactEngine exact;

    @Inject
    Advice(Measures measures, ExactEngine exact) {
        this.measures = measures;
        this.exact = exact;
    }

    /** Returns all notes on an experiment, those from reading it first. Its cells have passed the preflight. */
    public List<String> on(Experiment experiment) {
        Notes notes = new Notes(experiment.cells());
        experiment.notes().forEach(notes::add);
        IdleInputs.onRun(notes, experiment.labelColumns());
        onSpecies(notes);
        onSeparatePedigrees(notes);
        declaredSourceTime(notes.cells()).ifPresent(notes::add);
        onExactMethod(notes);
        return notes.texts();
    }

    /** Returns those of the notes that hold for a plan, which chooses the founders and the method itself. */
    public static List<String> onPlan(Experiment experiment, List<Cell> cells) {
        Notes notes = new Notes(cells);
        experiment.notes().forEach(notes::add);
        IdleInputs.onLateReleases(notes);
        IdleInputs.onAncestry(notes);
        onSpecies(notes);
        return notes.texts();
    }

    private static void onSpecies(Notes notes) {
        onDecline(notes);
        LifeHistoryNotes.addTo(notes);
        onInferredInbreeding(notes);
    }

    /** Returns words that open a note on some of the cells. The note goes on in lower case. */
    public static String in(List<Cell> some, List<Cell> all) {
        if (all.size() == 1) {
            return "In this experiment, ";
        }
        if (some.size() == all.size()) {
            return "In every cell, ";
        }
        return "In " + some.get(0) + (some.size() == 1 ? "" : " and " + (some.size() - 1) + " more") + ", ";
    }

    private static void onDecline(Notes notes) {
        Map<ExpectedGrowth, Boolean> declines = new HashMap<>();
        List<Cell> declining = notes.cells(cell -> declines.computeIfAbsent(
                ExpectedGrowth.of(cell),
                growth -> growth.meanFactor() < 1
                        && !GrowthProfile.of(growth.expected()).grows()));
        if (!declining.isEmpty()) {
            notes.add(in(declining, notes.cells()) + "the population is expected to decline at every size, given the"
                    + " mean growth factor of its environment ("
                    + Numbers.rounded(ExpectedGrowth.of(declining.get(0)).meanFactor(), 4) + ").");
        }
    }

    private static void onInferredInbreeding(Notes notes) {
        notes.addForFirst(
                cell -> !cell.models().needsIndividuals()
                        && cell.settings().method().simulates()
                        && !cell.models().genealogy().model().drawsInbreeding()
                        && PedigreeSource.of(cell).times().selfing() > 0,
                cell -> "Founders from a selfing source are inbred, but "
                        + cell.models().genealogy().type()
                        + " does not say which of their gene copies are identical. That is inferred from how soon they merge,"
                        + " which leaves gene_diversity too high in a small source, or if the sampler's source has no"
                        + " selfing. Let it implement drawsInbreeding.");
    }

    private static void onSeparatePedigrees(Notes notes) {
        notes.addForFirst(
                cell -> cell.settings().exportedReplicates() > 0
                        && cell.settings().loci() > 1
                        && !List.of(Settings.ExportFormat.NEWICK, Settings.ExportFormat.MS)
                                .containsAll(cell.settings().export())
                        && !SharedPedigree.isInExports(cell),
                cell -> "The loci are not known to share a pedigree, so an individual in the exported files is not"
                        + " one individual across loci. For relatedness, linkage disequilibrium or individual"
                        + " heterozygosity, write 'genealogy: {model: family-aware, shared_pedigree: true}'.");
    }

    /** A sampler without pair chances gives one time for the source, which may leave out selfing or a small size. */
    private static Optional<String> declaredSourceTime(List<Cell> cells) {
        for (Cell cell : cells) {
            GenealogySampler sampler = cell.models().genealogy().model();
            if (cell.settings().hasSource()
                    && !cell.models().needsIndividuals()
                    && !(sampler instanceof ExactGenealogySampler)) {
                Source source = Sources.of(cell);
                double declared = sampler.sourcePairwiseTime(source);
                double usual = 2.0 * source.size() / source.offspring().driftStrength();
                int sample = cell.settings().sampleSize().from(cell.endpoint().size());
                double ofFamilies = SourceTimes.of(source).inSample(sample);
                if (Math.abs(declared / usual - 1) < 1e-9 && Math.abs(declared / ofFamilies - 1) > NOTICEABLE) {
                    return Optional.of("In " + cell + ", diversity is measured against a pairwise time of "
                            + Numbers.rounded(declared, 4) + " in the source, as "
                            + cell.models().genealogy().type()
                            + " declares. The offspring model's own families give " + Numbers.rounded(ofFamilies, 4)
                            + ". If the sampler follows them, diversity is off by that ratio: let it implement"
                            + " ExactGenealogySampler.");
                }
            }
        }
        return Optional.empty();
    }

    private void onExactMethod(Notes notes) {
        List<Cell> solved = notes.cells(cell -> !cell.settings().method().simulates());
        // What a key has asked for, and a cell will lack. No key asks for the founder copies.
        List<String> missing = solved.stream()
                .flatMap(cell -> measures.of(cell).stream())
                .distinct()
                .flatMap(measure -> measure.columns().stream())
                .filter(column -> !column.exact()
                        && !List.of(Column.YEARS, Column.FOUNDER_COPIES).contains(column.name()))
                .map(Column::name)
                .collect(Collectors.toCollection(ArrayList::new));
        if (solved.stream().anyMatch(Cell::hasSites)) {
            missing.add("sfs.csv");
        }

        if (!missing.isEmpty()) {
            notes.add("The exact method follows pairs of gene copies, not whole genealogies, so only 'simulate'"
                    + " gives " + String.join(", ", missing) + ". Write 'method: both' to get that too.");
        }
        notes.addForFirst(
                cell -> cell.parameterSets().size() > FEW_SETS
                        && cell.settings().method().solves()
                        && exact.seconds(cell) > LONG,
                cell -> "The exact method solves each parameter set on its own, so it takes "
                        + Numbers.grouped(cell.parameterSets().size())
                        + " times as long as without uncertainty. Simulation hardly slows down: pass --set method=simulate, or use fewer sets with --set uncertainty.rows="
                        + FEW_SETS + ".");
    }
}
