package org.foothold.core.internal.engine.markov;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.foothold.core.internal.model.SourceTimes;

/** Averages the fates of sampled pairs over the ways in which a cell's successful populations started. */
public record ExactMethod(SuccessfulStarts starts, PairSolution pairs, SourceTimes source) {
    public ExactMeans solve() {
        ExactMeans.GivenSuccess means = new ExactMeans.GivenSuccess(
                starts.starts().stream()
                        .mapToDouble(start -> start.share() * start.founders())
                        .sum(),
                Double.NaN,
                mean(pairs::anyPair, fate -> fate.coalescenceTime(source)),
                mean(pairs::relativePair, fate -> fate.coalescenceTime(source)),
                Math.min(1, mean(pairs::anyPair, fate -> fate.distinctFounderCopies(source))),
                Math.max(0, 1 - mean(pairs::ownPair, fate -> fate.distinctFounderCopies(source))));
        return new ExactMeans(
                starts.success(),
                Optional.of(means),
                Arrays.stream(starts.timeAtSize()).boxed().toList(),
                List.of());
    }

    /** Returns the mean, among successful populations, of something that a fate holds jointly with success. */
    private double mean(IntFunction<PairFate> fates, ToDoubleFunction<PairFate> joint) {
        return starts.starts().stream()
                .mapToDouble(start -> start.share()
                        * (joint.applyAsDouble(fates.apply(start.size())) / starts.successFrom(start.size())))
                .sum();
    }
}
