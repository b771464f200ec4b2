package org.foothold.core.internal.exact;

import jakarta.inject.Inject;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.PairChances;
import org.foothold.api.Source;
import org.foothold.core.internal.chain.SuccessfulStarts;
import org.foothold.core.internal.experiment.Settings;
import org.foothold.core.internal.population.Founding;
import org.foothold.core.internal.statistics.Estimate;
import org.foothold.core.internal.statistics.Findings;
import org.foothold.core.internal.statistics.Statistic;

/** Computes the findings of one cell. */
public final class ExactMethod {
    private final Settings settings;
    private final Founding founding;
    private final SuccessfulStarts starts;
    private final PairSolution pairs;
    private final Source source;
    private final ExactGenealogySampler genealogy;

    @Inject
    ExactMethod(
            Settings settings,
            Founding founding,
            SuccessfulStarts starts,
            PairSolution pairs,
            Source source,
            ExactGenealogySampler genealogy) {
        this.settings = settings;
        this.founding = founding;
        this.starts = starts;
        this.pairs = pairs;
        this.source = source;
        this.genealogy = genealogy;
    }

    public Findings findings() {
        Map<Statistic, Estimate> statistics = new EnumMap<>(Statistic.class);
        BiConsumer<Statistic, Double> put = (statistic, value) -> statistics.put(statistic, Estimate.exactly(value));
        double pairwiseTime = pairwiseTime();
        put.accept(Statistic.SUCCESS_PROBABILITY, starts.success());
        put.accept(Statistic.GENERATIONS, starts.generations());
        put.accept(Statistic.PAIRWISE_TIME, pairwiseTime);
        put.accept(Statistic.DIVERSITY, pairwiseTime / genealogy.sourcePairwiseTime(source));
        put.accept(
                Statistic.GENE_DIVERSITY,
                Math.min(1, mean(pairs::anyPair, fate -> fate.leftApart() + fate.leftTogether())));
        put.accept(
                Statistic.INBREEDING,
                Math.max(0, 1 - mean(pairs::ownPair, fate -> fate.leftApart() + fate.leftTogether())));
        if (founding.isDrawn()) {
            put.accept(
                    Statistic.FOUNDERS_GIVEN_SUCCESS,
                    starts.starts().stream()
                            .mapToDouble(start -> start.share() * start.founders())
                            .sum());
        }
        Double mutationRate = settings.mutationRate();
        if (mutationRate != null) {
            put.accept(Statistic.PAIRWISE_DIFFERENCES, 2 * mutationRate * pairwiseTime);
        }
        Map<Integer, Estimate> timeAtSize = new TreeMap<>();
        double[] times = starts.timeAtSize();
        IntStream.range(0, times.length)
                .filter(size -> times[size] > 0)
                .forEach(size -> timeAtSize.put(size, Estimate.exactly(times[size])));
        return new Findings(Findings.OK, statistics, timeAtSize, Map.of());
    }

    /** In the source, the times are the fixed point of D = 1 + αS/2 + (1 - α)D and S = 1 + σS/2 + (1 - σ)D. */
    private double pairwiseTime() {
        PairChances chances = genealogy.pairChances(source.pairChances(), source.size());
        double together = 2 + 2 * (1 - chances.selfing()) / chances.sameParent();
        double apart = 1 / chances.sameParent() + together / 2;
        return mean(pairs::anyPair, fate -> fate.time() + fate.leftApart() * apart + fate.leftTogether() * together);
    }

    /** Returns the mean, among successful populations, of something that a fate holds jointly with success. */
    private double mean(IntFunction<PairFate> fates, ToDoubleFunction<PairFate> joint) {
        return starts.starts().stream()
                .mapToDouble(start -> start.share()
                        * (joint.applyAsDouble(fates.apply(start.size())) / starts.successFrom(start.size())))
                .sum();
    }
}
