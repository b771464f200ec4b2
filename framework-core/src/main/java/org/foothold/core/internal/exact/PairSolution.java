package org.foothold.core.internal.exact;

import java.util.List;
import java.util.stream.IntStream;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.GenealogySampler;
import org.foothold.core.internal.chain.Chain;
import org.foothold.core.internal.experiment.ModelSpec;
import org.foothold.core.internal.experiment.Settings;

/** The fates of sampled pairs from every start. One serves all cells that differ in their founders or source alone. */
public final class PairSolution {
    private final List<PairFate> anyPair;
    private final List<PairFate> ownPair;
    private final Settings.SampleSize sample;
    private final boolean sampledOnArrival;

    /** What a solution depends on. */
    public record Key(Chain.Key chain, ModelSpec<GenealogySampler> genealogy, Settings.SampleSize sample) {}

    public PairSolution(Chain chain, ExactGenealogySampler genealogy, Settings.SampleSize sample) {
        this.sample = sample;
        sampledOnArrival = chain.lifeCycle().sampleAfter() == 0;
        PairSolver solver = new PairSolver(chain, genealogy);
        int target = chain.lifeCycle().target();
        int sizes = Math.max(target, chain.sizes(chain.stages().first(target)));
        anyPair = IntStream.range(0, sizes)
                .mapToObj(solver.solve(this::withinIndividual))
                .toList();
        ownPair = IntStream.range(0, sizes).mapToObj(solver.solve(size -> 1)).toList();
    }

    /** Of the pairs in a sample of s individuals, 1 / (2s - 1) lie within one. */
    private double withinIndividual(int populationSize) {
        return 1 / (2.0 * sample.from(populationSize) - 1);
    }

    /** Returns the fate of a random pair of sampled copies, from a size of generation 0. */
    PairFate anyPair(int size) {
        return fate(anyPair, size, withinIndividual(size));
    }

    /** Returns the fate of a sampled individual's own two copies. */
    PairFate ownPair(int size) {
        return fate(ownPair, size, 1);
    }

    private PairFate fate(List<PairFate> bySize, int size, double withinIndividual) {
        return sampledOnArrival && size >= bySize.size()
                ? PairFate.sampled(withinIndividual).withoutArrivals(0, size)
                : bySize.get(Math.min(size, bySize.size() - 1));
    }
}
