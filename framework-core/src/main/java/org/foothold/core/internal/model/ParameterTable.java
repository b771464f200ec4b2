package org.foothold.core.internal.model;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Longs;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.support.Json;
import org.jspecify.annotations.Nullable;

/** Parameter sets that are all equally likely, such as draws from a posterior. All have numbers for the same keys. */
public final class ParameterTable {
    private final List<ParameterSet> sets;
    private final ParameterSet central;
    private final List<ParameterSet> extremes;
    private final long hash;

    public ParameterTable(List<ParameterSet> sets) {
        this.sets = sets;
        List<List<Integer>> orders = keys().stream().map(this::sortedBy).toList();
        central = sets.get(nearestToMedians(orders));
        extremes = orders.stream()
                .flatMap(order -> Stream.of(order.get(0), order.get(order.size() - 1)))
                .distinct()
                .map(sets::get)
                .toList();
        hash = Hashing.sha256()
                .hashBytes(Json.sorted(
                        sets.stream().map(set -> new TreeMap<>(set.values())).toList()))
                .asLong();
    }

    /** Returns the name of its file. */
    public String name() {
        return central.place().source();
    }

    public List<String> keys() {
        return List.copyOf(sets.get(0).values().keySet());
    }

    public List<ParameterSet> sets() {
        return sets;
    }

    /**
     * Returns the set that is nearest to the medians of the keys. The medians themselves may be no valid set: those
     * of chances that add up to 1 need not do so.
     */
    public ParameterSet central() {
        return central;
    }

    /** Returns the sets that hold the least and the greatest value of some key. */
    public List<ParameterSet> extremes() {
        return extremes;
    }

    /** Returns a hash of the values, which does not tell how the file was saved. */
    public long hash() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParameterTable table && hash == table.hash && name().equals(table.name());
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash);
    }

    /** Returns the indices of the sets, from the least value of {@code key} to the greatest. */
    private List<Integer> sortedBy(String key) {
        double[] values = sets.stream().mapToDouble(set -> set.number(key)).toArray();
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> values[index]))
                .toList();
    }

    /** Distances are in ranks, so that the units of the keys do not matter. */
    private int nearestToMedians(List<List<Integer>> orders) {
        long[] distances = new long[sets.size()];
        for (List<Integer> order : orders) {
            for (int rank = 0; rank < order.size(); rank++) {
                long fromMiddle = 2L * rank - (order.size() - 1);
                distances[order.get(rank)] += fromMiddle * fromMiddle;
            }
        }
        return Longs.indexOf(distances, Longs.min(distances));
    }
}
