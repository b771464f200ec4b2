package org.foothold.core.internal.output;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What the report of a plan shows of the search in one cell.
 *
 * @param status why no number will do, if none will
 * @param answer the smallest number that meets the goals
 * @param fewest with {@code most}, the range of that number which the errors of a simulation allow
 * @param tried the columns that the report shows, at every number that was tried
 */
public record CellSearch(
        List<String> labels,
        SuccessCriterion success,
        boolean exact,
        String status,
        @Nullable Integer answer,
        @Nullable Integer fewest,
        @Nullable Integer most,
        NavigableMap<Integer, Map<String, Estimate>> tried) {
    public OptionalInt founders() {
        return answer == null ? OptionalInt.empty() : OptionalInt.of(answer);
    }

    /** Returns a column's value at the answer, if there is one. */
    public Optional<Estimate> reached(String column) {
        return Optional.ofNullable(answer).map(tried::get).map(values -> values.get(column));
    }

    /** Returns the range of a simulated answer, such as "31 to 38", or an empty string. */
    public String range() {
        return exact || answer == null || fewest == null
                ? ""
                : Numbers.grouped(fewest) + (most == null ? " or more" : " to " + Numbers.grouped(most));
    }
}
