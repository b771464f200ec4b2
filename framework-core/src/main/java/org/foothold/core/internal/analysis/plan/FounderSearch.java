package org.foothold.core.internal.analysis.plan;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.foothold.core.internal.evaluate.Evaluator;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Numbers;

/** Searches the founder numbers of one cell, each tried at most once. */
final class FounderSearch {
    private static final double STANDARD_ERRORS = 2;

    /** The most numbers of founders, times parameter sets, that are tried one by one. */
    private static final int MOST_SOLVED = 2000;

    /** A mean of chances may be off by this much. */
    private static final double ROUNDING = 1e-12;

    private final Cell cell;
    private final Thresholds goals;
    private final boolean exact;
    private final IntFunction<Findings> evaluate;
    private final SearchRange range;
    private final double suitableSites;
    private final NavigableMap<Integer, Findings> tried = new TreeMap<>();

    FounderSearch(Cell cell, Thresholds goals, boolean exact, IntFunction<Findings> evaluate) {
        this.cell = cell;
        this.goals = goals;
        this.exact = exact;
        this.evaluate = evaluate;
        List<Cell> sets = cell.isUncertain()
                ? cell.parameterSets().stream().map(cell::with).toList()
                : List.of(cell);
        range = SearchRange.of(sets);
        suitableSites = sets.stream()
                .mapToDouble(set -> set.settings().suitableSites())
                .average()
                .orElseThrow();
    }

    Answer answer() {
        OptionalInt none = OptionalInt.empty();
        if (range.largest() == 0 || goals.success() > suitableSites + ROUNDING) {
            String status = range.largest() == 0
                    ? "there is no founder number " + range.words()
                    : "no founder number meets the goals, since only " + Numbers.rounded(suitableSites, 10)
                            + " of sites are suitable (suitable_sites)"
                            + (cell.isUncertain() ? ", on average over the parameter sets" : "");
            return new Answer(cell, exact, status, none, Findings.none(status), none, none, tried);
        }
        OptionalInt founders = smallest(0);
        boolean found = founders.isPresent();
        int shown = founders.orElseGet(() -> exact || cell.has(Feature.HORIZON) ? best(0) : range.largest());
        Findings findings = at(shown);
        String status = found
                ? Findings.OK
                : "no founder number " + range.words() + " meets the goals; with " + shown + goals.describe(findings);
        OptionalInt fewest = exact ? founders : smallest(STANDARD_ERRORS);
        OptionalInt most = exact || !found ? founders : smallest(-STANDARD_ERRORS);
        return new Answer(cell, exact, status, founders, findings, fewest, most, tried);
    }

    private Findings at(int founders) {
        return tried.computeIfAbsent(founders, evaluate::apply);
    }

    private boolean meets(int founders, double allowance) {
        return goals.margin(at(founders), allowance) >= 0;
    }

    /** Returns the smallest number that meets the goals once {@code allowance} standard errors are added to the estimates. */
    private OptionalInt smallest(double allowance) {
        if (cell.has(Feature.HORIZON)) {
            return doubleAndBisect(allowance);
        }
        if (exact) {
            // One solution of the chain serves every number, so all can be tried where the chains are kept.
            return cell.parameterSets().size() <= Evaluator.MOST_SETS_KEPT
                            && cell.parameterSets().size() * range.largest() <= MOST_SOLVED
                    ? IntStream.rangeClosed(1, range.largest())
                            .filter(count -> meets(count, 0))
                            .findFirst()
                    : doubleAndBisect(0);
        }
        // Few founders seldom reach a target, and so are slow to simulate. They are tried only if many do not do.
        OptionalInt found = bisect(0, range.largest() + 1, allowance);
        return found.isPresent() ? found : doubleAndBisect(allowance);
    }

    /** Assumes that more founders do better up to some number, and that crowding may make them do worse beyond it. */
    private OptionalInt doubleAndBisect(double allowance) {
        int failing = 0;
        while (failing < range.largest()) {
            int next = Math.min(range.largest(), Math.max(1, 2 * failing));
            if (meets(next, allowance)) {
                return bisect(failing, next, allowance);
            }
            failing = next;
        }
        int best = climb(allowance);
        return meets(best, allowance) ? bisect(0, best, allowance) : OptionalInt.empty();
    }

    /** Narrows in on the number that comes closest to the goals, by halving the gaps to its neighbours. */
    private int climb(double allowance) {
        while (true) {
            int best = best(allowance);
            int below = requireNonNullElse(tried.lowerKey(best), best);
            int above = requireNonNullElse(tried.higherKey(best), best);
            // Simulation cannot tell close numbers apart, so it would only pick the luckiest.
            if (!exact || meets(best, allowance) || (best - below <= 1 && above - best <= 1)) {
                return best;
            }
            at((below + best) / 2);
            at((best + above + 1) / 2);
        }
    }

    private int best(double allowance) {
        return Collections.max(
                tried.descendingKeySet(), Comparator.comparingDouble(count -> goals.margin(at(count), allowance)));
    }

    /** Assumes that more founders do no worse between the two. The upper one meets the goals, or is beyond the range. */
    private OptionalInt bisect(int lower, int upper, double allowance) {
        int failing = lower;
        int meeting = upper;
        while (meeting - failing > 1) {
            int middle = (failing + meeting) >>> 1;
            if (meets(middle, allowance)) {
                meeting = middle;
            } else {
                failing = middle;
            }
        }
        return meeting > range.largest() ? OptionalInt.empty() : OptionalInt.of(meeting);
    }
}
