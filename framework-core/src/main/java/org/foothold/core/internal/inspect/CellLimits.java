package org.foothold.core.internal.inspect;

import java.util.Optional;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.engine.SharedPedigree;
import org.foothold.core.internal.engine.forward.ForwardLimits;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ExpectedSizes;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.Scale;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** Checks the limits that depend on what a cell's models say, and so cannot be checked when the file is read. */
record CellLimits(Cell cell, Problems problems) {
    private static final double MOST_SITES = 1e8;
    private static final double MOST_EXPORTED_SITES = 1e5;

    /** A population that is sampled whole is taken to have the size that it is expected to have then. */
    void checkGenotypes() {
        Settings settings = cell.settings();

        boolean byIndividual = settings.exportedReplicates() > 0
                && settings.export().stream().anyMatch(Settings.ExportFormat::isByIndividual);
        if (!byIndividual && !SharedPedigree.isLimited(cell)) {
            return;
        }
        double size = ExpectedSizes.of(cell).sampled() / Scale.of(cell).divisor();
        long sample = (long) settings.sampleSize().from((int) size) + cell.sourceSample();
        String product = "the sample size (" + Numbers.grouped(sample) + ") times the loci ("
                + Numbers.grouped(settings.loci()) + ") has a limit of ";
        if (SharedPedigree.isLimited(cell) && sample * settings.loci() > Limits.SHARED_PEDIGREE) {
            add("genealogy: with shared_pedigree, " + product + Numbers.grouped(Limits.SHARED_PEDIGREE)
                    + ". Take fewer of either"
                    + (settings.mutationRate() == null
                            ? "."
                            : ", or write mutation_rate inside 'markers: {model: infinite-sites}'."));
        } else if (byIndividual && sample * settings.loci() > Limits.EXPORTED_GENOTYPES) {
            add("export: for genepop and structure, " + product + Numbers.grouped(Limits.EXPORTED_GENOTYPES)
                    + ". Take fewer of either.");
        }
    }

    /** Checks that the source can be sampled, in a cell whose genealogy model draws the genealogies. */
    void checkSourceSample() {
        if (cell.sourceSample() == 0 || !cell.settings().method().simulates()) {
            return;
        }
        int source = Scale.of(cell).nearest(cell.sourceSize());
        if (!cell.models().genealogy().model().samplesSource()) {
            add("source_sample_size: " + cell.models().genealogy().type()
                    + " cannot sample the source. Remove the key, or use 'genealogy: family-aware'.");
        } else if (cell.sourceSample() > source) {
            add("source_sample_size is larger than the rescaled source (" + source + "). Sample fewer.");
        }
    }

    /** Returns whether the rescaled sizes can be used. */
    boolean checkRescaled() {
        Settings settings = cell.settings();
        if (settings.rescale() == Settings.Rescale.NONE) {
            return true;
        }
        int before = problems.count();
        Scale scale = Scale.of(cell);
        int target = scale.atLeast(settings.endpoint().size());
        String divided = "rescale: divided by c = " + Numbers.rounded(scale.divisor(), 6) + ", ";
        int founders = cell.founders() instanceof Founders.Fixed fixed ? (int) scale.exactly(fixed.count()) : 0;
        if (!settings.sampleSize().isAll() && settings.sampleSize().most() > Math.max(target, founders)) {
            add(divided + "the target is " + target + ", which is smaller than sample_size. Sample fewer.");
        }
        int source = scale.nearest(cell.sourceSize());
        if (source < 2 || source == Integer.MAX_VALUE) {
            add(divided + "the source is too " + (source < 2 ? "small" : "large") + ". Change source_size.");
        }
        return problems.count() == before;
    }

    void checkMutations(double sourcePairwiseTime) {
        Settings settings = cell.settings();
        Place place = cell.placeOf(settings.mutationRate() == null ? "markers" : "mutation_rate");
        // Without a rate this is NaN, which is above no limit.
        double theta = settings.hasSource() && settings.method().simulates()
                ? 2 * cell.mutationRate() * sourcePairwiseTime
                : 0;
        String found = "mutation_rate gives theta = " + Numbers.rounded(theta, 3) + " in the source, but ";
        if (theta * settings.loci() > MOST_SITES) {
            problems.add(
                    place,
                    found + "theta times loci has a limit of " + Numbers.grouped((long) MOST_SITES)
                            + ". Lower the rate.");
        } else if (theta > MOST_EXPORTED_SITES && cell.hasSites() && settings.exportedReplicates() > 0) {
            problems.add(
                    place,
                    found + "with export its limit is " + Numbers.grouped((long) MOST_EXPORTED_SITES)
                            + ". Lower the rate.");
        }
    }

    /** Returns whether the population is small enough for its individuals to be simulated. */
    boolean checkIndividuals() {
        Optional<String> why = ForwardLimits.whyTooLarge(cell);
        String key = cell.models().depression() == null ? "life_history" : "inbreeding_depression";
        why.ifPresent(reason -> add(key + ": " + reason + "."));
        return why.isEmpty();
    }

    /** Adds a {@code problem} at the place of the key that is its first word. */
    private void add(String problem) {
        problems.add(cell.placeOf(problem.split("\\W", 2)[0]), problem);
    }
}
