package org.foothold.core.internal.engine.markov;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.CountBand;

/** Traces a sampled pair of gene copies back through all successful populations at once, from every start. */
final class PairSolver {
    private final SizeChain chain;
    private final Phases phases;
    private final PairRow[] rows;
    private final FundamentalMatrix stationary;

    PairSolver(SizeChain chain) {
        this.chain = chain;
        phases = chain.phases();
        rows = new PairRow
                [phases.lastToFirst().stream().mapToInt(chain::sizes).max().orElseThrow()];
        Arrays.setAll(rows, size -> new PairRow(chain.rows().from(size)));
        int target = chain.process().target();
        double[][] matrix = new double[2 * target][2 * target];
        for (int size = 1; size < target; size++) {
            rows[size].fillMatrixRows(matrix[2 * size], matrix[2 * size + 1]);
        }
        stationary = FundamentalMatrix.ofLeakySystem(matrix);
    }

    /**
     * Returns the pair's fate once it has gone to the source, for each size of generation 0.
     *
     * @param sampled the pair when it is sampled, by the size of the population then
     */
    IntFunction<PairFate> solve(IntFunction<PairFate> sampled) {
        Fates fates = new Fates(sampled, new HashMap<>());
        for (Phase phase : phases.lastToFirst()) {
            chain.rows().report("tracing pairs of gene copies");
            // No phase needs one that is more than a generation ahead of it.
            fates.byPhase.keySet().removeIf(known -> known.generation() > phase.generation() + 1);
            fates.byPhase.put(
                    phase, phase.equals(phases.stationary()) ? solveStationary(phase, fates) : stepBack(phase, fates));
        }
        return size -> fates.at(phases.first(size), size).withoutArrivals(0, size);
    }

    private record Fates(IntFunction<PairFate> sampled, Map<Phase, List<PairFate>> byPhase) {
        PairFate at(Phase phase, int size) {
            if (phase.isSampled()) {
                return size == 0 ? PairFate.NONE : sampled.apply(size);
            }
            List<PairFate> bySize = requireNonNull(byPhase.get(phase));
            return bySize.get(Math.min(size, bySize.size() - 1));
        }
    }

    private List<PairFate> stepBack(Phase phase, Fates fates) {
        PairFate[] byBirths = new PairFate[chain.mostBirths() + 1];
        Arrays.setAll(byBirths, born -> amongBirths(phase, born, fates));
        return Arrays.stream(rows, 0, chain.sizes(phase))
                .map(row -> row.stepBack(byBirths))
                .toList();
    }

    /** Returns the fate of a pair among {@code born} births after a phase, over all numbers of arrivals that may join them. */
    private PairFate amongBirths(Phase phase, int born, Fates fates) {
        CountBand arrivals = phases.arrivalsAfter(phase);
        PairFate mean = PairFate.NONE;
        for (int arrived = arrivals.first(); arrived <= arrivals.last(); arrived++) {
            PairFate fate = fates.at(phases.after(phase, born + arrived), born + arrived);
            mean = mean.plus(fate.withoutArrivals(born, arrived).times(arrivals.probability(arrived)));
        }
        return mean;
    }

    /**
     * The stationary phase follows itself, so its fates solve a linear system. One step with the unknowns at 0 gives the
     * right-hand side: first for where the pair is, and then for its time. No release follows, so nothing else is there.
     */
    private List<PairFate> solveStationary(Phase phase, Fates fates) {
        int sizes = chain.sizes(phase);
        fates.byPhase.put(phase, List.of(PairFate.NONE));
        double[] places = stationary.times(stepBack(phase, fates).stream()
                .flatMapToDouble(fate -> DoubleStream.of(fate.apart(), fate.together()))
                .toArray());
        IntFunction<PairFate> timeless = size -> PairFate.NONE.with(places[2 * size], places[2 * size + 1], 0);
        fates.byPhase.put(phase, IntStream.range(0, sizes).mapToObj(timeless).toList());
        double[] times = chain.sumOverStationaryPhase(
                stepBack(phase, fates).stream().mapToDouble(PairFate::time).toArray());
        return IntStream.range(0, sizes)
                .mapToObj(size -> PairFate.NONE.with(places[2 * size], places[2 * size + 1], times[size]))
                .toList();
    }
}
