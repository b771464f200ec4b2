package org.foothold.core.internal.support;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;

/**
 * What the exact method found for one cell: {@link Findings} without their errors, in the form that is saved.
 *
 * @param timeAtSize for each size below the target, from 0
 * @param overTime the columns of over_time.csv, for each time from 0
 */
public record Solution(
        String status,
        Map<String, Double> statistics,
        List<Double> timeAtSize,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<Map<String, Double>> overTime) {
    public static Solution none(FailureKind kind, String status) {
        Map<String, Double> known = kind == FailureKind.IMPOSSIBLE ? Map.of(Column.SUCCESS_PROBABILITY, 0.0) : Map.of();
        return new Solution(status, known, List.of(), List.of());
    }

    public Findings findings() {
        return new Findings(
                status,
                exactly(statistics),
                size -> Estimate.exactly(timeAtSize.get(size)),
                copies -> Estimate.exactly(0),
                overTime.stream().map(Solution::exactly).toList());
    }

    private static Map<String, Estimate> exactly(Map<String, Double> values) {
        return Maps.transformValues(values, Estimate::exactly);
    }
}
