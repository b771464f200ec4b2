package org.foothold.core.internal.evaluate;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.foothold.core.internal.engine.markov.ExactMeans;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.model.NoResult;
import org.foothold.core.internal.support.ChanceRange;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.OverTime;
import org.foothold.core.internal.support.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Averages the exact solutions of the parameter sets of an uncertain cell. Chances are plain means. Whatever is conditional on
 * success, or on being alive, weights each set by its chance of that.
 */
final class ExactAverage {
    private final DoubleStream.Builder chances = DoubleStream.builder();
    private final WeightedMeans givenSuccess = new WeightedMeans();
    private final List<AtTime> overTime = new ArrayList<>();
    private double[] timeAtSize = {};
    private @Nullable NoResult noChance;

    private static final class WeightedMeans {
        private final Map<String, Double> sums = new TreeMap<>();
        private double weights;

        void add(Map<String, Double> values, double weight) {
            values.forEach((column, value) -> sums.merge(column, weight * value, Double::sum));
            weights += weight;
        }

        Map<String, Double> means() {
            return weights == 0 ? new TreeMap<>() : new TreeMap<>(Maps.transformValues(sums, sum -> sum / weights));
        }
    }

    /** The populations of all sets that are alive at one time. */
    private static final class AtTime {
        private final WeightedMeans means = new WeightedMeans();
        private double[] bySize = {};

        void add(Map<String, Double> values, CountBand sizes) {
            double alive = requireNonNull(values.get(OverTime.ALIVE));
            if (alive > 0) {
                means.add(values, alive);
                bySize = Doubles.ensureCapacity(bySize, sizes.last() + 1, 0);
                for (int size = sizes.first(); size <= sizes.last(); size++) {
                    bySize[size] += alive * sizes.probability(size);
                }
            }
        }

        /** The quantiles are those of all populations together, and no means of each set's own. */
        Map<String, Double> curves(int sets) {
            NavigableMap<Integer, Double> sizes = new TreeMap<>();
            IntStream.range(0, bySize.length).forEach(size -> sizes.put(size, bySize[size]));
            Map<String, Double> values = means.means();
            values.put(OverTime.ALIVE, means.weights / sets);
            values.putAll(OverTime.quantiles(sizes));
            return values;
        }
    }

    /** Adds a parameter set, with its living {@code populations} at each time. */
    void add(Solution set, List<ExactMeans.AtTime> populations) {
        double chance = requireNonNull(set.statistics().get(Column.SUCCESS_PROBABILITY));
        chances.add(chance);
        givenSuccess.add(set.statistics(), chance);
        timeAtSize = Doubles.ensureCapacity(timeAtSize, set.timeAtSize().size(), 0);
        for (int size = 0; size < set.timeAtSize().size(); size++) {
            timeAtSize[size] += chance * set.timeAtSize().get(size);
        }
        for (int time = 0; time < set.overTime().size(); time++) {
            if (time == overTime.size()) {
                overTime.add(new AtTime());
            }
            overTime.get(time)
                    .add(set.overTime().get(time), populations.get(time).sizes());
        }
    }

    /** Adds a parameter set with which no population succeeds. */
    void addWithoutChance(NoResult reason) {
        chances.add(0);
        noChance = noChance == null ? reason : noChance.pooledWith(reason);
    }

    /** Ends the average, or throws {@link NoResult} if no set has a chance. */
    Solution solution() {
        double total = givenSuccess.weights;
        if (total == 0 && noChance != null) {
            throw noChance;
        }
        double[] all = chances.build().toArray();
        ChanceRange range = ChanceRange.of(all);
        Map<String, Double> statistics = givenSuccess.means();
        statistics.put(Column.SUCCESS_PROBABILITY, total / all.length);
        statistics.put(Column.SUCCESS_LOW, range.low());
        statistics.put(Column.SUCCESS_HIGH, range.high());
        return new Solution(
                Findings.OK,
                statistics,
                Arrays.stream(timeAtSize).mapToObj(time -> time / total).toList(),
                overTime.stream().map(time -> time.curves(all.length)).toList());
    }
}
