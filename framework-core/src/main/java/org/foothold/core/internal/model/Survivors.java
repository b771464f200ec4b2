package org.foothold.core.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.CountTable;
import org.foothold.core.internal.support.Interruption;

/**
 * A number of individuals who can survive their release into generation 0, before any rescaling.
 *
 * @param founders the mean number of founders that leaves {@code count} survivors
 */
record Survivors(int count, double probability, double founders) {
    /**
     * Drawn founders and their survivors are a table of two long tails, which takes too long to sum in full. Its entries
     * with a chance below this are left out.
     */
    private static final double RAREST_COMBINATION = 1e-40;

    /** Returns the possible numbers, from the smallest up, where {@code others} individuals are released with a cell's founders. */
    static List<Survivors> of(Cell cell, int others) {
        double survival = cell.settings().released().survival();
        if (cell.founders() instanceof Founders.Drawn drawn) {
            int most = Math.min(drawn.table().largest(), cell.settings().available());
            return survival == 1
                    ? possible(IntStream.rangeClosed(0, most)
                            .mapToObj(count ->
                                    new Survivors(count + others, drawn.table().probability(count), count)))
                    : ofDrawn(drawn.table(), most, others, survival);
        }
        int founders = ((Founders.Fixed) cell.founders()).count();
        CountBand alive = CountBand.survivors(founders + others, survival);
        return possible(IntStream.rangeClosed(alive.first(), alive.last())
                .mapToObj(count -> new Survivors(count, alive.probability(count), founders)));
    }

    private static List<Survivors> ofDrawn(CountTable table, int most, int others, double survival) {
        double[] chances = new double[most + others + 1];
        double[] timesFounders = new double[chances.length];
        for (int founders = 0; founders <= most; founders++) {
            double chance = table.probability(founders);
            if (chance >= RAREST_COMBINATION) {
                Interruption.check();
                CountBand alive = CountBand.survivors(founders + others, survival, RAREST_COMBINATION / chance);
                for (int count = alive.first(); count <= alive.last(); count++) {
                    chances[count] += chance * alive.probability(count);
                    timesFounders[count] += chance * alive.probability(count) * founders;
                }
            }
        }
        return possible(IntStream.range(0, chances.length)
                .mapToObj(count -> new Survivors(count, chances[count], timesFounders[count] / chances[count])));
    }

    private static List<Survivors> possible(Stream<Survivors> all) {
        return all.filter(survivors -> survivors.probability() > 0).toList();
    }
}
