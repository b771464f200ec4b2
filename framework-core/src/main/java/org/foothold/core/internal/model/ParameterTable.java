package org.foothold.core.internal.model;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Longs;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** Sets of parameter values that are all equally likely, such as draws from a posterior. */
public final class ParameterTable {
    private final String name;
    private final List<String> keys;
    private final List<Row> content;

    /** For each column, the rows from its least value to its greatest. */
    private final List<List<Integer>> orders;

    private final int centralRow;
    private final long hash;

    /** One set of values, with its line in the file. */
    public record Row(int line, List<Double> values) {}

    public ParameterTable(String name, List<String> keys, List<Row> content) {
        this.name = name;
        this.keys = keys;
        this.content = content;
        orders = IntStream.range(0, keys.size()).mapToObj(this::sortedBy).toList();
        centralRow = nearestToMedians();
        hash = Hashing.sha256()
                .hashBytes(Json.sorted(IntStream.range(0, rows())
                        .mapToObj(row -> new TreeMap<>(values(row)))
                        .toList()))
                .asLong();
    }

    /** Returns the name of its file. */
    public String name() {
        return name;
    }

    /** Returns the dotted key of each column. */
    public List<String> keys() {
        return keys;
    }

    public int rows() {
        return content.size();
    }

    public Place place(int row) {
        return new Place(name, content.get(row).line());
    }

    /** Returns the values of a row by their keys, as they would be typed. */
    public Map<String, String> values(int row) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int column = 0; column < keys.size(); column++) {
            values.put(keys.get(column), Numbers.full(content.get(row).values().get(column)));
        }
        return values;
    }

    /**
     * Returns the row that is nearest to the medians of the columns. The medians themselves may be no valid set: those
     * of chances that add up to 1 need not do so.
     */
    public int centralRow() {
        return centralRow;
    }

    /** Returns the rows that hold the least and the greatest value of some column. */
    public List<Integer> extremeRows() {
        return orders.stream()
                .flatMap(rows -> Stream.of(rows.get(0), rows.get(rows.size() - 1)))
                .distinct()
                .toList();
    }

    /** Returns a hash of the values, which does not tell how the file was saved. */
    public long hash() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParameterTable table && hash == table.hash && name.equals(table.name);
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash);
    }

    private List<Integer> sortedBy(int column) {
        return IntStream.range(0, rows())
                .boxed()
                .sorted(Comparator.comparing(row -> content.get(row).values().get(column)))
                .toList();
    }

    /** Distances are in ranks, so that the units of the columns do not matter. */
    private int nearestToMedians() {
        long[] distances = new long[rows()];
        for (List<Integer> order : orders) {
            for (int rank = 0; rank < order.size(); rank++) {
                long fromMiddle = 2L * rank - (order.size() - 1);
                distances[order.get(rank)] += fromMiddle * fromMiddle;
            }
        }
        return Longs.indexOf(distances, Longs.min(distances));
    }
}
