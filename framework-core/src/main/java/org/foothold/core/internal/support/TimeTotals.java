package org.foothold.core.internal.support;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The sums, over the replicates that are alive at one time, of the columns of over_time.csv.
 *
 * @param sizes how many replicates had each size. Sizes above 1,000 are rounded to three digits.
 */
public record TimeTotals(Map<String, Moments> means, NavigableMap<Integer, Integer> sizes) {
    TimeTotals plus(TimeTotals other) {
        NavigableMap<Integer, Integer> both = new TreeMap<>(sizes);
        other.sizes.forEach((size, count) -> both.merge(size, count, Integer::sum));
        return new TimeTotals(Moments.joined(means, other.means), both);
    }

    /** Returns the columns, given how many replicates were started. */
    Map<String, Estimate> estimates(int replicates) {
        Map<String, Estimate> values = new TreeMap<>();
        values.put(
                OverTime.ALIVE,
                Estimate.proportion(
                        sizes.values().stream().mapToInt(count -> count).sum(), replicates));
        means.forEach((column, moments) -> values.put(column, moments.mean(moments.count())));
        OverTime.quantiles(sizes).forEach((column, size) -> values.put(column, Estimate.exactly(size)));
        return values;
    }
}
