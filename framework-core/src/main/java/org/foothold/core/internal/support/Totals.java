package org.foothold.core.internal.support;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The sums over a run of consecutive replicates.
 *
 * @param first the index of the first replicate
 * @param failed how many of the replicates did not succeed, which only a horizon counts
 * @param attempts populations started, where rejection was used, and otherwise 0
 * @param mostCopies the most gene copies that a sample had
 * @param failure why the replicate after the last one could not be had, if so
 * @param failureKind of that failure; format 1 does not record it
 * @param overTime for each time from 0 to the horizon; empty without one
 * @param unexported the replicates whose files are missing because they did not succeed
 */
public record Totals(
        int first,
        int replicates,
        int failed,
        long attempts,
        int mostCopies,
        @Nullable String failure,
        @Nullable FailureKind failureKind,
        Map<String, Moments> statistics,
        Map<Integer, Moments> timeAtSize,
        Map<Integer, Moments> spectrum,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<TimeTotals> overTime,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<Integer> unexported) {
    /** Returns these totals with the reason why no further replicate could be had. */
    public Totals endedBy(FailureKind kind, String status) {
        return new Totals(
                first,
                replicates,
                failed,
                attempts,
                mostCopies,
                status,
                kind,
                statistics,
                timeAtSize,
                spectrum,
                overTime,
                unexported);
    }

    /** Returns in words how often rejection succeeded. */
    public String successesSeen() {
        return "success rate seen: " + replicates + " in " + attempts + " attempts"
                + (replicates == 0 ? "" : " (" + Numbers.rounded((double) replicates / attempts, 2) + ")");
    }

    /** Adds the replicates that come next. Nothing counts after a failure, as if all had run in order. */
    public Totals followedBy(Totals next) {
        if (failure != null) {
            return this;
        }
        if (next.first != first + replicates) {
            throw new IllegalArgumentException(
                    "replicate " + next.first + " does not follow " + (first + replicates - 1));
        }
        return new Totals(
                first,
                replicates + next.replicates,
                failed + next.failed,
                attempts + next.attempts,
                Math.max(mostCopies, next.mostCopies),
                next.failure,
                next.failureKind,
                Moments.joined(statistics, next.statistics),
                Moments.joined(timeAtSize, next.timeAtSize),
                Moments.joined(spectrum, next.spectrum),
                joined(overTime, next.overTime),
                Stream.concat(unexported.stream(), next.unexported.stream()).toList());
    }

    /** Totals of no replicates have no times. */
    private static List<TimeTotals> joined(List<TimeTotals> one, List<TimeTotals> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return one.isEmpty() ? other : one;
        }
        return IntStream.range(0, one.size())
                .mapToObj(time -> one.get(time).plus(other.get(time)))
                .toList();
    }

    /** Returns the means and their standard errors, which are over populations. */
    public Findings findings(int loci) {
        if (failure != null) {
            return Solution.none(
                            requireNonNullElse(failureKind, FailureKind.OTHER),
                            attempts == 0 ? failure : failure + "; " + successesSeen())
                    .findings();
        }
        Map<String, Estimate> means = new TreeMap<>();
        statistics.forEach((statistic, moments) -> means.put(statistic, moments.mean(moments.count())));
        if (!overTime.isEmpty()) {
            means.put(Column.SUCCESS_PROBABILITY, Estimate.proportion(replicates - failed, replicates));
        } else if (attempts > 0) {
            double success = (double) replicates / attempts;
            // Two more failures and successes (Agresti and Coull), or seeing no failure would claim certainty.
            double failing = (attempts - replicates + 2.0) / (attempts + 4);
            means.put(Column.SUCCESS_PROBABILITY, new Estimate(success, success * Math.sqrt(failing / replicates)));
        } else {
            means.computeIfPresent(Column.SUCCESS_PROBABILITY, (key, known) -> Estimate.exactly(known.value()));
        }
        Findings findings = new Findings(
                Findings.OK,
                means,
                means(timeAtSize, 1),
                means(spectrum, 1.0 / loci),
                overTime.stream().map(time -> time.estimates(replicates)).toList());
        Estimate low = means.get(Column.SUCCESS_LOW);
        Estimate high = means.get(Column.SUCCESS_HIGH);
        boolean byTrials = !overTime.isEmpty() || attempts > 0;
        return byTrials && low != null && high != null
                ? findings.withRange(new ChanceRange(low.value(), high.value()))
                : findings;
    }

    private IntFunction<Estimate> means(Map<Integer, Moments> bins, double factor) {
        return bin -> {
            Moments moments = bins.get(bin);
            return moments == null
                    ? Estimate.exactly(0)
                    : moments.mean(replicates - failed).times(factor);
        };
    }
}
