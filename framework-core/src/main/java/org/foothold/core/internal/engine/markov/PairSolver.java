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
    private final TransitionRow[] rows;
    private final FundamentalMatrix stationary;

    PairSolver(SizeChain chain) {
        this.chain = chain;
        phases = chain.phases();
        rows = new TransitionRow
                [phases.lastToFirst().stream().mapToInt(chain::sizes).max().orElseThrow()];
        Arrays.setAll(rows, chain.rows()::from);
        int target = chain.process().target();
        double[][] matrix = new double[2 * target][2 * target];
        for (int size = 1; size < target; size++) {
            fillMatrixRows(rows[size], matrix[2 * size], matrix[2 * size + 1]);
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
                .map(row -> toParents(row, byBirths))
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

    /** Traces a pair from the births, for each number of them, back to their parents, whose {@code row} it is. */
    private static PairFate toParents(TransitionRow row, PairFate[] byBirths) {
        double apart = 0;
        double together = 0;
        double split = 0;
        double leftApart = 0;
        double leftTogether = 0;
        double time = 0;
        for (int born = row.first(), last = row.last(); born <= last; born++) {
            PairFate fate = byBirths[born];
            double chance = row.chance(born);
            // Copies from one parent are its two copies with chance 1/2. Otherwise they are one copy, and coalesce.
            double fromOneParent = fate.apart() * row.withSameParent(born) + fate.together() * row.withSelfing(born);
            apart += fate.apart() * (chance - row.withSameParent(born))
                    + fate.together() * (chance - row.withSelfing(born));
            together += fromOneParent / 2;
            split += chance * fate.split();
            leftApart += chance * fate.leftApart();
            leftTogether += chance * fate.leftTogether();
            time += chance * (fate.time() + fate.apart() + fate.together() + fate.split());
        }
        return new PairFate(apart, together, split, leftApart, leftTogether, time);
    }

    /** Writes what {@link #toParents} does to "apart" and "together", as two rows in which each size has two columns. */
    private static void fillMatrixRows(TransitionRow row, double[] apart, double[] together) {
        for (int born = Math.max(1, row.first()); born <= row.last() && 2 * born < apart.length; born++) {
            apart[2 * born] = row.chance(born) - row.withSameParent(born);
            apart[2 * born + 1] = row.chance(born) - row.withSelfing(born);
            together[2 * born] = row.withSameParent(born) / 2;
            together[2 * born + 1] = row.withSelfing(born) / 2;
        }
    }
}
