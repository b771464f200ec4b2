package org.foothold.core.internal.engine;

import java.util.Map;
import java.util.function.Predicate;
import org.foothold.api.History;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.engine.forward.genetics.HistoryPedigree;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/**
 * Lets all loci of a sample descend through one pedigree, as those of real individuals do. The genealogy model draws it, with
 * all loci in memory at once. For a large panel of markers, {@link HistoryPedigree} does so with one locus at a time. A
 * simulation of individuals has its own pedigree, and needs neither.
 */
public final class SharedPedigree {
    private static final String PARAMETER = "shared_pedigree";

    /** Up to this sample size times loci, a genealogy model with a shared pedigree takes less than 60 MB. */
    private static final int SMALL_PANEL = 100_000;

    private SharedPedigree() {}

    /** Returns {@code cell} with a shared pedigree, unless its file has made that choice. */
    public static Cell request(Cell cell) {
        return isLeftOpen(cell)
                ? cell.with(new ParameterSet(cell.placeOf("genealogy"), Map.of("genealogy." + PARAMETER, "true")))
                : cell;
    }

    private static boolean isLeftOpen(Cell cell) {
        return !cell.models().needsIndividuals()
                && !cell.models().hasOwnGenealogy()
                && cell.origin()
                        .keys()
                        .get("genealogy")
                        .filter(model -> model.asMappingOf(ModelType.NAME_KEY)
                                .get(PARAMETER)
                                .isEmpty())
                        .isPresent();
    }

    /**
     * Tells whether the exports of {@code cell} hold whole individuals, and so make a {@link #request} of their own. VCF and
     * tskit hold individuals with the key markers, and independent sequences with mutation_rate.
     */
    public static boolean isRequestedByExport(Cell cell) {
        Predicate<Settings.ExportFormat> holdsIndividuals = format -> format.isByIndividual()
                || (hasPanel(cell) && (format == Settings.ExportFormat.VCF || format == Settings.ExportFormat.TSKIT));
        return cell.settings().exportedReplicates() > 0
                && cell.settings().export().stream().anyMatch(holdsIndividuals)
                && isLeftOpen(cell);
    }

    /** Tells whether any files that {@code cell} exports have a shared pedigree. */
    public static boolean isInExports(Cell cell) {
        return cell.models().needsIndividuals()
                || cell.models().genealogy().model().sharesPedigree()
                || isRequestedByExport(cell);
    }

    /** Tells whether {@link Limits#SHARED_PEDIGREE} bounds the sample size times the loci of {@code cell}. */
    public static boolean isLimited(Cell cell) {
        return cell.settings().method().simulates()
                && !cell.models().needsIndividuals()
                && !mayTraceByLocus(cell)
                && isInExports(cell);
    }

    /**
     * Tells whether {@link HistoryPedigree} is to trace the {@code loci} of a sample, in place of the genealogy model.
     *
     * @param individuals in the sample, with those of the source
     * @throws NoResult if neither can. The check before a run cannot foresee how large a population will be.
     */
    static boolean tracesByLocus(Cell cell, History history, int individuals, int loci) {
        long atOnce = cell.models().genealogy().model().sharesPedigree() ? (long) individuals * loci : 0;
        if (atOnce > SMALL_PANEL && mayTraceByLocus(cell) && HistoryPedigree.canHold(history)) {
            return true;
        } else if (atOnce > 2L * Limits.SHARED_PEDIGREE) {
            throw new NoResult(
                    "too large for a shared pedigree: a sample of " + Numbers.grouped(individuals) + " times "
                            + Numbers.grouped(loci) + " genealogies is far beyond the limit of "
                            + Numbers.grouped(Limits.SHARED_PEDIGREE) + ". Take fewer individuals or loci");
        }
        return false;
    }

    /** {@link HistoryPedigree} treats the source more simply, which suits a panel of markers, but not sequences. */
    private static boolean mayTraceByLocus(Cell cell) {
        return hasPanel(cell) && cell.models().genealogy().model().followsFamilies();
    }

    private static boolean hasPanel(Cell cell) {
        return cell.models().markers() != null && cell.settings().mutationRate() == null;
    }
}
