package org.foothold.core.internal.analysis.fit.likelihood;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.foothold.core.internal.data.observed.CountSeries;
import org.foothold.core.internal.model.Endpoint;

/**
 * What it adds to the likelihood of some series that only successful populations were recorded: h(last size) over
 * h(first size), with h the chance of success. One thread uses it.
 */
final class Survivorship {
    /** A chance of success counts as at least this, so that sums of its inverse stay finite. */
    private static final double LEAST_CHANCE = 1e-250;

    private final Endpoint goal;
    private final SeriesFilter filter;
    private final SuccessChances chances;
    private final Map<List<Integer>, SuccessChances.Course> courses = new HashMap<>();

    /** What is known of a series' first and last counted sizes, each with its arrivals. */
    record Ends(CountSeries series, Sizes first, int lastTime, Sizes last) {}

    /** Finds chances of success that are accurate for series with about these ends. */
    Survivorship(Endpoint endpoint, StepChances steps, SeriesFilter filter, List<Ends> ends) {
        goal = endpoint instanceof Endpoint.Target ? new Endpoint.Target(endpoint.size(), 0) : endpoint;
        this.filter = filter;
        int largest = ends.stream()
                .flatMapToInt(each -> IntStream.of(
                        Ints.max(each.first().sizes()), Ints.max(each.last().sizes())))
                .max()
                .orElse(0);
        chances = SuccessChances.accurateFor(steps, goal, largest, tried -> score(ends, tried));
    }

    private double score(List<Ends> ends, SuccessChances tried) {
        Map<List<Integer>, SuccessChances.Course> known = new HashMap<>();
        LogLikelihood sum = new LogLikelihood();
        for (Ends each : ends) {
            SuccessChances.Course course = course(each.series(), tried, known);
            if (each.first().sizes().length > 1) {
                // The weights of firstSizes rely on the least of these chances. One individual may have none at all.
                double unused = tried.used(
                        course.at(0, Math.max(2, Ints.min(each.first().sizes()))));
            }
            add(sum, each, logOfRatio(each, tried, course));
        }
        return sum.score();
    }

    void addTo(LogLikelihood sum, List<Ends> ends) {
        for (Ends each : ends) {
            int end = goal.sampleTime(each.lastTime());
            double pastHorizon = each.lastTime() > end ? logOfReaching(each.series(), end) : 0;
            add(sum, each, logOfRatio(each, chances, course(each.series(), chances, courses)) + pastHorizon);
        }
    }

    /**
     * Returns the weights of a series' first sizes that make them all equally likely among the populations that succeed.
     * Even weights before that selection would take most survivors to have begun large, and so hide an Allee effect.
     */
    IntToDoubleFunction firstSizes(CountSeries series) {
        IntToDoubleFunction success = success(series, 0);
        return size -> {
            double chance = success.applyAsDouble(size);
            return chance > 0 ? 1 / Math.max(LEAST_CHANCE, chance) : LEAST_CHANCE;
        };
    }

    /** Returns the chance of success of a series from each size at a time, before that time's arrivals. */
    IntToDoubleFunction success(CountSeries series, int time) {
        if (hasSucceeded(series, time - 1)) {
            return size -> 1;
        }
        SuccessChances.Course course = course(series, chances, courses);
        return size -> filter.arrivals(series.at(time).released()).mean(arrived -> course.at(time, size + arrived));
    }

    private void add(LogLikelihood sum, Ends ends, double logOfRatio) {
        CountSeries series = ends.series();
        int time = lastTime(ends);
        sum.add(
                series.copies() * logOfRatio,
                () -> series.place(time) + ": with survivors_only this population succeeded, but from its count of "
                        + series.at(time).count() + " it has no chance of that. Remove survivors_only, or leave the"
                        + " population out with 'where'.");
    }

    /** Returns the time of the last count that has a bearing on success. */
    private int lastTime(Ends ends) {
        int latest = goal.sampleTime(ends.lastTime());
        return Arrays.stream(ends.series().countedTimes())
                .filter(time -> time <= latest)
                .max()
                .orElseThrow();
    }

    /** Returns log h(last size) - log h(first size). The former is 0 if success was decided before the last count. */
    private double logOfRatio(Ends ends, SuccessChances tried, SuccessChances.Course course) {
        double first = tried.used(ends.first().mean(size -> course.at(0, size)));
        double last = hasSucceeded(ends.series(), ends.lastTime() - 1)
                ? 1
                : tried.used(ends.last().mean(size -> course.at(ends.lastTime(), size)));
        return Math.log(last) - Math.log(first);
    }

    /**
     * Returns the logarithm of the chance that a series which outlasts the horizon was large enough then. If that size was
     * not counted, or not in full, later counts tell of it too.
     */
    private double logOfReaching(CountSeries series, int horizon) {
        if (leastSize(series.at(horizon)) >= goal.size() || (goal.size() == 1 && isSeenAlive(series, horizon))) {
            return 0;
        }
        long when = series.firstTime() + horizon;
        CountSeries part = filter.countsInFull()
                ? series.stretches()
                        .filter(stretch ->
                                when < stretch.firstTime() + stretch.censuses().size() - 1)
                        .findFirst()
                        .orElseThrow()
                : series;
        return filter.logChanceOfAtLeast(goal.size(), (int) (when - part.firstTime()), part, firstSizes(series));
    }

    /** Tells whether somebody is counted after a time, and before any further release. */
    private static boolean isSeenAlive(CountSeries series, int time) {
        return series.censuses().stream()
                .skip(time + 1L)
                .filter(census -> census.count() > 0 || census.released() > 0)
                .findFirst()
                .filter(census -> census.count() > 0)
                .isPresent();
    }

    private int leastSize(CountSeries.Census census) {
        return Math.max(0, census.count()) + filter.arrivals(census.released()).first();
    }

    /** Tells whether the counts up to a time show that the population's success has been decided. */
    private boolean hasSucceeded(CountSeries series, int time) {
        return goal instanceof Endpoint.Horizon horizon
                ? time >= horizon.time()
                : series.censuses().stream().limit(time + 1L).anyMatch(census -> leastSize(census) >= goal.size());
    }

    /** Series with the same later releases share their chances. */
    private SuccessChances.Course course(
            CountSeries series, SuccessChances tried, Map<List<Integer>, SuccessChances.Course> known) {
        int end = series.censuses().size();
        while (end > 1 && series.at(end - 1).released() == 0) {
            end--;
        }
        return known.computeIfAbsent(
                IntStream.range(0, end)
                        .mapToObj(time -> time == 0 ? 0 : series.at(time).released())
                        .toList(),
                released -> tried.course(released.stream().map(filter::arrivals).toList(), true));
    }
}
