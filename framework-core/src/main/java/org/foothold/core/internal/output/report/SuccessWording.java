package org.foothold.core.internal.output.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.support.Column;
import org.foothold.core.internal.support.Estimate;
import org.foothold.core.internal.support.Numbers;

/** Says what success means in an experiment. */
final class SuccessWording {
    private static final int MOST_LISTED = 3;

    private SuccessWording() {}

    /** Returns a clause such as "the population is alive after 50 generations". */
    static String clause(SuccessCriterion criterion) {
        String target = Numbers.counted(criterion.targetSize(), "individual");
        Integer horizon = criterion.horizon();
        if (horizon != null) {
            return "the population " + (criterion.targetSize() > 1 ? "has at least " + target : "is alive") + " after "
                    + Numbers.counted(horizon, criterion.unit());
        }
        return "the population reaches " + target
                + (criterion.sampleAfter() == 0
                        ? " before it dies out"
                        : " and is still alive " + Numbers.counted(criterion.sampleAfter(), criterion.unit())
                                + " later");
    }

    static boolean differ(List<SuccessCriterion> criteria) {
        return criteria.stream().distinct().count() > 1;
    }

    /** Returns words to follow "the", which name the criterion if all cells have the same. */
    static String chance(List<SuccessCriterion> criteria) {
        return criteria.isEmpty() || differ(criteria)
                ? "chance of success, as each cell defines it"
                : "chance that " + clause(criteria.get(0));
    }

    /** Returns a sentence on criteria that differ between the cells. */
    static String alternatives(List<SuccessCriterion> criteria) {
        List<SuccessCriterion> distinct = criteria.stream().distinct().toList();
        return "Depending on the cell, success means that "
                + distinct.stream()
                        .limit(MOST_LISTED)
                        .map(SuccessWording::clause)
                        .collect(Collectors.joining(", or that "))
                + (distinct.size() > MOST_LISTED ? ", and so on: there are " + distinct.size() + " criteria." : ".");
    }

    /** Returns the unit of time of some cells, such as "year", or "generation or year". The ending makes it plural. */
    static String unit(Stream<RunRecord.CellInfo> cells, String ending) {
        return cells.map(cell -> cell.success().unit() + ending)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" or "));
    }

    /** Returns a sentence, without its full stop, on how the chance varies among uncertain parameters, if it does. */
    static Optional<String> range(Function<String, Optional<Estimate>> byColumn) {
        Optional<String> low = byColumn.apply(Column.SUCCESS_LOW).map(chance -> Wording.percent(chance.value()));
        Optional<String> high = byColumn.apply(Column.SUCCESS_HIGH).map(chance -> Wording.percent(chance.value()));
        return low.flatMap(from -> high.map(
                to -> "For 95% of the uncertain parameter sets, the chance lies between " + from + " and " + to));
    }
}
