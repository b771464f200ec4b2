package org.foothold.core.internal.statistics;

import java.util.Map;
import java.util.Optional;

/**
 * What one method found for one cell.
 *
 * @param status {@link #OK}, or why there is nothing else
 * @param timeAtSize generations at each size; a size that is left out has none
 * @param spectrum sites for each locus by the number of sampled copies that carry them; one that is left out has none
 */
public record Findings(
        String status,
        Map<Statistic, Estimate> statistics,
        Map<Integer, Estimate> timeAtSize,
        Map<Integer, Estimate> spectrum) {
    public static final String OK = "ok";

    public static Findings none(String status) {
        return new Findings(status, Map.of(), Map.of(), Map.of());
    }

    public boolean hasResult() {
        return status.equals(OK);
    }

    public Optional<Estimate> get(Statistic statistic) {
        return Optional.ofNullable(statistics.get(statistic));
    }
}
