package org.foothold.core.internal.support;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * What one method found for one cell.
 *
 * @param status {@link #OK}, or why there is nothing else but perhaps a chance of 0
 * @param timeAtSize the generations at a size below the target
 * @param spectrum the sites for each locus, by the number of sampled copies that carry them
 * @param overTime the columns of over_time.csv, for each time from 0; empty without a horizon
 */
public record Findings(
        String status,
        Map<String, Estimate> statistics,
        IntFunction<Estimate> timeAtSize,
        IntFunction<Estimate> spectrum,
        List<Map<String, Estimate>> overTime) {
    public static final String OK = "ok";

    public static Findings none(String status) {
        return Solution.none(FailureKind.OTHER, status).findings();
    }

    public boolean hasResult() {
        return status.equals(OK);
    }

    /**
     * Adds a range of the chance of success that trials of its own have estimated, and whose error is not known. Chance
     * must not put the mean outside it.
     */
    public Findings withRange(ChanceRange range) {
        double success = get(Column.SUCCESS_PROBABILITY).orElseThrow().value();
        Map<String, Estimate> all = new TreeMap<>(statistics);
        all.put(Column.SUCCESS_LOW, new Estimate(Math.min(range.low(), success), Double.NaN));
        all.put(Column.SUCCESS_HIGH, new Estimate(Math.max(range.high(), success), Double.NaN));
        return new Findings(status, all, timeAtSize, spectrum, overTime);
    }

    public Optional<Estimate> get(String column) {
        return column.equals(Column.MEDIAN_EXTINCTION_TIME)
                ? OverTime.medianExtinctionTime(overTime)
                : Optional.ofNullable(statistics.get(column));
    }
}
