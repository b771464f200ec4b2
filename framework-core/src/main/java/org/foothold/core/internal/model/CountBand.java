package org.foothold.core.internal.model;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.foothold.api.CountTable;
import org.jspecify.annotations.Nullable;

/** A distribution of counts that is stored only from its smallest count to its largest. Immutable. */
public final class CountBand {
    public static final CountBand NONE = only(0);

    private static final double NEGLIGIBLE = 1e-300;

    private final int first;
    private final double[] chances;

    /** Made at the first draw. Threads that race here make equal tables, which are safe to publish. */
    private @Nullable CountTable table;

    /** The array is kept. It holds the chances of the counts from {@code first} on, which sum to 1. */
    public CountBand(int first, double[] chances) {
        this.first = first;
        this.chances = chances;
    }

    public static CountBand only(int count) {
        return new CountBand(count, new double[] {1});
    }

    /** Returns the binomial distribution: of the survivors among {@code individuals}, who each have the chance {@code survival}. */
    public static CountBand survivors(int individuals, double survival) {
        return survivors(individuals, survival, NEGLIGIBLE);
    }

    /** Returns the same without the tails whose chances are below the cut. */
    static CountBand survivors(int individuals, double survival, double cut) {
        if (survival == 0 || survival == 1) {
            return only((int) (individuals * survival));
        }
        double odds = survival / (1 - survival);
        IntToDoubleFunction ratioToNext = count -> odds * (individuals - count) / (count + 1);
        int middle = (int) Math.round(individuals * survival);
        int first = middle;
        double chance = new BinomialDistribution(null, individuals, survival).probability(middle);
        while (first > 0 && chance / ratioToNext.applyAsDouble(first - 1) > cut) {
            chance /= ratioToNext.applyAsDouble(--first);
        }
        DoubleStream.Builder chances = DoubleStream.builder();
        for (int count = first; count <= middle || chance > cut; count++) {
            chances.add(chance);
            chance *= ratioToNext.applyAsDouble(count);
        }
        return new CountBand(first, chances.build().toArray());
    }

    /** Returns the distribution of a function of the count. The function never falls. */
    CountBand map(IntUnaryOperator function) {
        int low = function.applyAsInt(first);
        double[] mapped = new double[function.applyAsInt(last()) - low + 1];
        for (int count = first; count <= last(); count++) {
            mapped[function.applyAsInt(count) - low] += probability(count);
        }
        return new CountBand(low, mapped);
    }

    public int first() {
        return first;
    }

    public int last() {
        return first + chances.length - 1;
    }

    public boolean isFixed() {
        return chances.length == 1;
    }

    /** Returns the chance of a count from {@link #first} to {@link #last}. */
    public double probability(int count) {
        return chances[count - first];
    }

    /** Returns the mean of a function of the count. */
    public double mean(IntToDoubleFunction function) {
        double mean = 0;
        for (int i = 0; i < chances.length; i++) {
            mean += chances[i] * function.applyAsDouble(first + i);
        }
        return mean;
    }

    /** Returns the mean of a value that depends on the count. */
    public double mean(double[] byCount) {
        double mean = 0;
        for (int i = 0; i < chances.length; i++) {
            mean += chances[i] * byCount[first + i];
        }
        return mean;
    }

    /** Adds a multiple of each count's chance to its weight in a map. */
    public void addTo(Map<Integer, Double> weights, double factor) {
        for (int i = 0; i < chances.length; i++) {
            weights.merge(first + i, factor * chances[i], Double::sum);
        }
    }

    /** Draws a count. A fixed one takes no random number. */
    public int draw(RandomGenerator random) {
        if (isFixed()) {
            return first;
        }
        CountTable known = table;
        if (known == null) {
            known = CountTable.ofWeights(chances);
            table = known;
        }
        return first + known.draw(random);
    }

    /** Returns the distribution in which each chance is multiplied by a weight. */
    public CountBand weighted(IntToDoubleFunction weight) {
        double[] weighted = new double[chances.length];
        Arrays.setAll(weighted, i -> chances[i] * weight.applyAsDouble(first + i));
        double total = Arrays.stream(weighted).sum();
        Arrays.setAll(weighted, i -> weighted[i] / total);
        return new CountBand(first, weighted);
    }

    /** Returns the distribution of the sum of this count and an independent one. */
    CountBand plus(CountBand other) {
        double[] sums = new double[chances.length + other.chances.length - 1];
        for (int i = 0; i < chances.length; i++) {
            for (int j = 0; j < other.chances.length; j++) {
                sums[i + j] += chances[i] * other.chances[j];
            }
        }
        int from = 0;
        int to = sums.length;
        while (sums[from] < NEGLIGIBLE) {
            from++;
        }
        while (sums[to - 1] < NEGLIGIBLE) {
            to--;
        }
        return new CountBand(first + other.first + from, Arrays.copyOfRange(sums, from, to));
    }
}
