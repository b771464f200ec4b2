package org.foothold.core.internal.analysis.fit.likelihood;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.CountBand;

/** What is known of a population's size: some sizes, with weights that sum to 1. The arrays are not to be changed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Sizes(int[] sizes, double[] weights) {
    static Sizes only(int size) {
        return new Sizes(new int[] {size}, new double[] {1});
    }

    /** Returns the nodes of a lattice whose sums are above a cut, in proportion to those sums. */
    static Sizes of(SizeLattice lattice, double[] sums, double total, double cut) {
        int[] sizes = new int[sums.length];
        double[] weights = new double[sums.length];
        int kept = 0;
        for (int node = 0; node < sums.length; node++) {
            if (sums[node] / total > cut) {
                sizes[kept] = lattice.size(node);
                weights[kept++] = sums[node] / total;
            }
        }
        return new Sizes(Arrays.copyOf(sizes, kept), Arrays.copyOf(weights, kept));
    }

    static double total(double[] sums) {
        double total = 0;
        for (double sum : sums) {
            total += sum;
        }
        return total;
    }

    /** Returns the sizes once arrivals have joined. */
    Sizes plus(CountBand arrivals) {
        if (arrivals.last() == 0) {
            return this;
        }
        if (arrivals.isFixed()) {
            return new Sizes(
                    Arrays.stream(sizes).map(size -> size + arrivals.first()).toArray(), weights);
        }
        NavigableMap<Integer, Double> joined = new TreeMap<>();
        for (int i = 0; i < sizes.length; i++) {
            for (int arrived = arrivals.first(); arrived <= arrivals.last(); arrived++) {
                joined.merge(sizes[i] + arrived, weights[i] * arrivals.probability(arrived), Double::sum);
            }
        }
        return new Sizes(Ints.toArray(joined.keySet()), Doubles.toArray(joined.values()));
    }

    /** Returns what is known if the size is at least {@code least}. It has no sizes if that cannot be. */
    Sizes givenAtLeast(int least) {
        int[] kept =
                IntStream.range(0, sizes.length).filter(i -> sizes[i] >= least).toArray();
        double total = Arrays.stream(kept).mapToDouble(i -> weights[i]).sum();
        return new Sizes(
                Arrays.stream(kept).map(i -> sizes[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> weights[i] / total).toArray());
    }

    double mean(IntToDoubleFunction function) {
        double mean = 0;
        for (int i = 0; i < sizes.length; i++) {
            mean += weights[i] * function.applyAsDouble(sizes[i]);
        }
        return mean;
    }
}
