package org.foothold.core.internal.analysis.fit.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * Nodes and weights for summing a function over all population sizes. Small sizes are all nodes. Where the function
 * is smooth, only every 2nd, 4th or 8th size is, with that weight.
 *
 * <p>This is the trapezoidal rule, whose error falls exponentially once the nodes are closer than the function's
 * features (Trefethen and Weideman 2014). A sudden change of spacing would spoil that, so the function is handed from
 * each spacing to the next along a normal distribution function (a partition of unity).
 */
final class SizeLattice {
    /** The standard deviation of a handover, in units of the wider spacing. */
    private static final double HANDOVER = 1.5;

    /** The standard deviations from its middle at which a handover is complete. */
    private static final double COMPLETE = 5.5;

    /** The least ratio of the sizes below a spacing to its width, which keeps every handover away from 0. */
    private static final int SIZES_PER_SPACING = 6;

    /** The normal distribution function is slow, and a fit asks for the same few values again and again. */
    private static final Map<Double, Double> NORMAL = new ConcurrentHashMap<>();

    private final int[] sizes;
    private final double[] weights;

    /**
     * Makes the nodes up to a size.
     *
     * @param widest the widest spacing that will do at a size. It never falls as the size grows.
     * @param offset what the sizes of sparse nodes leave when divided by their spacing: 0 or 1
     */
    SizeLattice(int largest, IntToDoubleFunction widest, int offset) {
        // Entry k is the middle of the handover to the spacing 2^k.
        List<Long> middles = new ArrayList<>(List.of((long) Integer.MIN_VALUE));
        for (long size = 1; size <= largest; size += 1 + size / 16) {
            int spacing = 1 << middles.size();
            if (size >= (long) SIZES_PER_SPACING * spacing && widest.applyAsDouble((int) size) >= spacing) {
                middles.add(size + (long) (4 * HANDOVER * spacing));
            }
        }
        middles.add((long) Integer.MAX_VALUE);
        IntStream.Builder nodes = IntStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        int finest = 0;
        for (int size = 0; size <= largest; size += (1 << finest) - Math.floorMod(size - offset, 1 << finest)) {
            double weight = 0;
            for (int k = finest; k + 1 < middles.size() && (size - offset) % (1 << k) == 0; k++) {
                weight += (1 << k) * (handedOver(size, k, middles) - handedOver(size, k + 1, middles));
            }
            nodes.add(size);
            shares.add(weight);
            finest += handedOver(size, finest + 1, middles) == 1 ? 1 : 0;
        }
        sizes = nodes.build().toArray();
        weights = shares.build().toArray();
    }

    /** Returns the share of the function at a size that goes to the spacing 2^k, or to wider ones. */
    private static double handedOver(int size, int k, List<Long> middles) {
        double deviations = (size - middles.get(k)) / (HANDOVER * (1 << k));
        return deviations <= -COMPLETE
                ? 0
                : deviations >= COMPLETE ? 1 : NORMAL.computeIfAbsent(deviations, z -> Erf.erfc(-z / Math.sqrt(2)) / 2);
    }

    boolean hasEverySize() {
        return sizes[sizes.length - 1] == sizes.length - 1;
    }

    int nodes() {
        return sizes.length;
    }

    int size(int node) {
        return sizes[node];
    }

    double weight(int node) {
        return weights[node];
    }

    /** Returns the first node at or above a size, or the last node. */
    int nodeAt(double size) {
        int found = Arrays.binarySearch(sizes, (int) Math.ceil(size));
        return Math.min(sizes.length - 1, found >= 0 ? found : -found - 1);
    }
}
