package org.foothold.core.internal.evaluate;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.support.CellStreams;
import org.foothold.core.internal.support.ChanceRange;
import org.foothold.core.internal.support.Workers;

/** Estimates how far the chance of success varies among the parameter sets of an uncertain cell, by trials with some of them. */
final class ParameterSetTrials {
    /** A wide range is seen best with many sets, and a narrow one with many trials of each. This serves both. */
    private static final double SETS_PER_ROOT = 1.5;

    /** The trials of all sets together: this number for each replicate, up to the usual number, and beyond that one. */
    private static final int PER_REPLICATE = 10;

    private static final int FEWEST = 1000;
    private static final int USUAL = 10_000;
    private static final int MOST = 100_000;

    private ParameterSetTrials() {}

    static ChanceRange range(Cell cell, ParameterSetSimulations sets, CellStreams streams, Workers workers) {
        int replicates = Math.min(MOST, cell.settings().replicates());
        int all = Math.max(replicates, Ints.constrainToRange(PER_REPLICATE * replicates, FEWEST, USUAL));
        int tried = Math.min(cell.parameterSets().size(), (int) (SETS_PER_ROOT * Math.sqrt(all)));
        int trials = all / tried;
        List<Integer> spread = IntStream.range(0, tried)
                .mapToObj(i -> (2 * i + 1) * cell.parameterSets().size() / (2 * tried))
                .toList();
        List<Integer> successes = workers.map(spread, set -> {
            RandomGenerator random = streams.forTrials(set);
            int count = 0;
            for (int trial = 0; trial < trials; trial++) {
                count += sets.draw(set, random).filter(Replicate::succeeded).isPresent() ? 1 : 0;
            }
            return count;
        });
        return ChanceRange.ofTrials(Ints.toArray(successes), trials);
    }
}
