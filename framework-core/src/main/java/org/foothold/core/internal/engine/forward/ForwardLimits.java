package org.foothold.core.internal.engine.forward;

import java.util.Optional;
import org.foothold.api.InbreedingDepression;
import org.foothold.core.internal.engine.forward.genetics.KinshipTable;
import org.foothold.core.internal.engine.forward.steps.Site;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ExpectedSizes;
import org.foothold.core.internal.model.ModelSpec;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** The largest populations whose individuals can be simulated. docs/limits.md states them for users. */
public final class ForwardLimits {
    /** The largest expected size with a table of kinships, which then takes up to 1 GB. */
    private static final int WITH_KINSHIP = 10_000;

    /** Chance may take a population this far above the size that was expected. */
    private static final double LEEWAY = 1.25;

    /** Individuals who were ever in a census. */
    private static final int PEDIGREE = 20_000_000;

    /** The heap must hold a population that is this far above the size that was expected. */
    private static final double LEEWAY_IN_HEAP = 1.1;

    /** An individual or a newborn, with its places in lists and its share of the year's couples. */
    private static final int BYTES_PER_MEMBER = 120;

    /** A copy of a lethal that is alone in its block, with the room for the one that was not passed on. */
    private static final int BYTES_PER_LETHAL = 32;

    /** Two parents and a departure in lists that grow by doubling, and the genes that are then dropped through them. */
    private static final int BYTES_IN_PEDIGREE = 40;

    private static final int BIRTHS = 5 * Limits.POPULATION_SIZE;

    private ForwardLimits() {}

    /** Returns the bytes that the living of one replicate are expected to take. */
    static double expectedBytes(Cell cell) {
        return bytes(ExpectedSizes.of(cell).peak(), keepsKinship(cell));
    }

    /** Counts a whole generation of newcomers beside the living. */
    private static double bytes(double size, boolean kinship) {
        return 2 * size * BYTES_PER_MEMBER + (kinship ? KinshipTable.bytes(size) : 0);
    }

    static boolean keepsKinship(Cell cell) {
        ModelSpec<InbreedingDepression> depression = cell.models().depression();
        return depression != null && depression.model().dependsOnInbreeding();
    }

    /** Returns why the population that a cell expects cannot be simulated, with the remedy. */
    public static Optional<String> whyTooLarge(Cell cell) {
        double peak = ExpectedSizes.of(cell).peak();
        String expected = "the population is expected to reach " + Numbers.grouped(Math.round(peak)) + " individuals";
        String remedy = "Give it a lower capacity or target, or less time";
        if (peak >= Limits.POPULATION_SIZE) {
            return Optional.of(expected + ", which is the limit. " + remedy);
        }
        if (keepsKinship(cell) && Math.round(peak) > WITH_KINSHIP) {
            return Optional.of(expected + ", but with inbreeding depression the limit is "
                    + Numbers.grouped(WITH_KINSHIP) + ", since the kinship of every pair is kept. " + remedy
                    + ". Recessive lethals alone ('lethal_share: 1') need no kinships");
        }
        double bytes = bytes(LEEWAY_IN_HEAP * peak, keepsKinship(cell));
        return bytes > HeapBudget.AVAILABLE_BYTES
                ? Optional.of(expected + ", which " + needOfHeap(bytes))
                : Optional.empty();
    }

    private static String needOfHeap(double bytes) {
        return "can take " + Numbers.grouped(Math.round(bytes / 1e6))
                + " MB. Give Java twice that, as with JAVA_OPTS=-Xmx" + (int) Math.ceil(2 * bytes / 1e9)
                + "g, or lower the capacity";
    }

    static void requireBirths(int births, int time) {
        require(births, BIRTHS, "births at once", time);
        requireHeap((double) births * BYTES_PER_MEMBER, time);
    }

    /** Returns the bytes that the coming census needs, or throws {@link NoResult} if those in it are too many. */
    static double requireRoom(Site site, int inPedigree, boolean kinship) {
        int time = site.time();
        int size = site.size();
        require(
                size,
                kinship ? (int) (LEEWAY * WITH_KINSHIP) : Limits.POPULATION_SIZE,
                kinship ? "individuals with inbreeding depression" : "individuals",
                time);
        require(inPedigree, PEDIGREE, "individuals in its pedigree", time);
        double bytes = bytes(size, kinship)
                + 2.0 * site.lastCount().lethals() * BYTES_PER_LETHAL
                + ((double) inPedigree + size) * BYTES_IN_PEDIGREE;
        requireHeap(bytes, time);
        return bytes;
    }

    private static void requireHeap(double bytes, int time) {
        if (bytes > HeapBudget.AVAILABLE_BYTES) {
            throw new NoResult("too large to simulate: by time " + time
                    + " a population had outgrown the heap, since it " + needOfHeap(bytes));
        }
    }

    private static void require(long count, int limit, String what, int time) {
        if (count > limit) {
            throw new NoResult("too large to simulate: by time " + time + " a population had passed the limit of "
                    + Numbers.grouped(limit) + " " + what + ". Give it a lower capacity, or less time");
        }
    }
}
