package org.foothold.core.internal.engine.markov;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.model.SourceTimes;

/** The fates of sampled pairs from every start. One serves all cells that differ in their founders alone. */
public final class PairSolution {
    private final IntFunction<PairFate> anyPair;
    private final IntFunction<PairFate> ownPair;
    private final IntFunction<PairFate> relativePair;

    /** What a solution depends on. */
    public record Identity(SizeChain.Identity chain, Settings.SampleSize sample, SourceTimes source) {}

    public PairSolution(SizeChain chain, Settings.SampleSize sample, SourceTimes source) {
        PairSolver solver = new PairSolver(chain);
        IntFunction<PairFate> sampled = size -> PairFate.sampled(SourceTimes.shareWithinIndividuals(sample.from(size)));
        anyPair = solve(solver, chain, sampled);
        ownPair = solve(solver, chain, size -> PairFate.sampled(1));
        relativePair = solve(solver, chain, size -> sampled.apply(size).times(1 / source.inSample(sample.from(size))));
    }

    private static IntFunction<PairFate> solve(PairSolver solver, SizeChain chain, IntFunction<PairFate> sampled) {
        int target = chain.process().target();
        int sizes = Math.max(target, chain.sizes(chain.phases().first(target)));
        List<PairFate> bySize =
                IntStream.range(0, sizes).mapToObj(solver.solve(sampled)).toList();
        boolean sampledOnArrival = chain.process().sampleAfter() == 0;
        return size -> sampledOnArrival && size >= sizes
                ? sampled.apply(size).withoutArrivals(0, size)
                : bySize.get(Math.min(size, sizes - 1));
    }

    /** Returns the fate of a random pair of sampled copies, from a size of generation 0. */
    PairFate anyPair(int size) {
        return anyPair.apply(size);
    }

    /** Returns the fate of a sampled individual's own two copies. */
    PairFate ownPair(int size) {
        return ownPair.apply(size);
    }

    /** Returns {@link #anyPair}, with each sample divided by the pairwise time of an equal sample from the source. */
    PairFate relativePair(int size) {
        return relativePair.apply(size);
    }
}
