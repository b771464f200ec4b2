package org.foothold.core.internal.analysis.fit.likelihood;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.observed.CountData;
import org.foothold.core.internal.data.observed.CountSeries;
import org.foothold.core.internal.engine.markov.TooLarge;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The counts and release records of a fit, arranged so that their likelihood is quick to compute. Threads may share it. */
public final class Likelihood {
    /** The features that a cell may have. Those of them that its data have no bearing on are noted. */
    public static final Set<Feature> FEATURES =
            PopulationProcess.featuresWith(Feature.TARGET, Feature.HORIZON, Feature.SAMPLE_AFTER);

    /** Sizes that were not counted in full are summed up to this many times the largest that the counts suggest. */
    private static final int BEYOND_COUNTS = 20;

    private static final int LEAST_SUMMED = 2000;
    private static final int MOST_SUMMED = BEYOND_COUNTS * Limits.POPULATION_SIZE;

    private final CountData data;
    private final List<CountSeries> stretches;
    private final List<CountSeries> wholeSeries;
    private final List<ReleaseOutcomes.Group> groups;
    private final int largestCount;

    public Likelihood(CountData data) {
        this.data = data;
        stretches = distinct(data.censuses().stream()
                .flatMap(CountSeries::stretches)
                .filter(stretch -> !stretch.isEmptyThroughout()
                        || stretch.at(stretch.censuses().size() - 1).count() > 0));
        wholeSeries = distinct(data.censuses().stream());
        groups = ReleaseOutcomes.Group.of(data.outcomes());
        largestCount = wholeSeries.stream()
                .flatMap(series -> series.censuses().stream())
                .mapToInt(census -> census.count() + census.released())
                .max()
                .orElse(0);
    }

    private static List<CountSeries> distinct(Stream<CountSeries> all) {
        CountSeries.Distinct distinct = new CountSeries.Distinct();
        all.forEach(distinct::add);
        return distinct.series();
    }

    public CountData data() {
        return data;
    }

    /**
     * Returns the number of steps, of rows of outcomes, and of counts but for first ones. An empty site that stays
     * empty does not count.
     */
    public long observations() {
        return Stream.concat(data.steps().stream(), stretches.stream())
                        .mapToLong(CountSeries::copies)
                        .sum()
                + data.outcomes().size();
    }

    /** Returns the likelihood under one set of parameters. It throws if a model refuses them, or they are beyond a limit. */
    public Evaluation at(Cell cell, double detection) {
        return new Evaluation(cell, detection);
    }

    /** The data under one set of parameters. One thread uses it. */
    public final class Evaluation {
        final double detection;
        final StepChances chances;
        final SeriesFilter ofSteps;
        final SeriesFilter ofCensuses;
        final @Nullable Survivorship survivorship;
        final @Nullable ReleaseOutcomes outcomes;
        private final LogLikelihood sum = new LogLikelihood();

        private Evaluation(Cell cell, double detection) {
            if (!(detection > 0 && largestCount / detection < MOST_SUMMED / 2.0)) {
                throw new TooLarge(
                        "so low a detection means sizes beyond the limit of " + Numbers.grouped(MOST_SUMMED / 2));
            }
            this.detection = detection;
            chances = new StepChances(new OneStepLaw(OneStepLaw.Parameters.of(cell)));
            int largest =
                    (int) Math.min(MOST_SUMMED, Math.max(LEAST_SUMMED, BEYOND_COUNTS * (largestCount + 2) / detection));
            ofSteps = new SeriesFilter(chances, 1, 1, largest);
            ofCensuses = new SeriesFilter(
                    chances, detection, cell.settings().released().survival(), largest);
            data.steps().forEach(step -> add(step, ofSteps.run(step)));
            List<Survivorship.Ends> ends = data.survivorsOnly()
                    ? wholeSeries.stream().map(this::endsByCounts).toList()
                    : List.of();
            survivorship = data.survivorsOnly() ? new Survivorship(cell.endpoint(), chances, ofCensuses, ends) : null;
            if (detection == 1) {
                stretches.forEach(stretch -> add(stretch, ofCensuses.run(stretch)));
            } else {
                // The survivors' first sizes are weighted by their chances of success, which moves both ends.
                ends = new ArrayList<>();
                for (CountSeries series : wholeSeries) {
                    ends.add(ends(series, add(series, filtered(series))));
                }
            }
            if (survivorship != null) {
                survivorship.addTo(sum, ends);
            }
            outcomes = groups.isEmpty() ? null : new ReleaseOutcomes(cell, chances, groups);
            if (outcomes != null) {
                outcomes.addTo(sum);
            }
        }

        /** Sums over the sizes of a series of censuses that were not counted in full. */
        SeriesFilter.Result filtered(CountSeries series) {
            return survivorship == null
                    ? ofCensuses.run(series)
                    : ofCensuses.run(series, survivorship.firstSizes(series));
        }

        private static Survivorship.Ends ends(CountSeries series, SeriesFilter.Result result) {
            int last = result.sizes().size() - 1;
            return new Survivorship.Ends(
                    series, result.sizes().get(0), last, result.sizes().get(last));
        }

        public LogLikelihood logLikelihood() {
            return sum;
        }

        CountData data() {
            return data;
        }

        /** Returns what the counts alone tell of a series' first and last sizes. */
        private Survivorship.Ends endsByCounts(CountSeries series) {
            if (detection != 1) {
                return ends(series, ofCensuses.run(series));
            }
            IntFunction<Sizes> counted = time -> Sizes.only(series.at(time).count())
                    .plus(ofCensuses.arrivals(series.at(time).released()));
            int last = Ints.max(series.countedTimes());
            return new Survivorship.Ends(series, counted.apply(0), last, counted.apply(last));
        }

        private SeriesFilter.Result add(CountSeries series, SeriesFilter.Result result) {
            sum.add(
                    series.copies() * result.logChance(),
                    () -> impossible(series, result.sizes().size()));
            return result;
        }
    }

    private static String impossible(CountSeries series, int failedAt) {
        int[] times = series.countedTimes();
        int time = Arrays.stream(times)
                .filter(each -> each >= failedAt)
                .findFirst()
                .orElseThrow();
        CountSeries.Census before =
                series.at(Arrays.stream(times).filter(each -> each < time).max().orElseThrow());
        return series.place(time) + ": " + (series.name().isEmpty() ? "" : "in " + Names.quoted(series.name()) + ", ")
                + "a count of " + series.at(time).count() + " after one of " + before.count()
                + (before.released() == 0 ? "" : " and a release of " + before.released())
                + (before.count() + before.released() == 0
                        ? " has no chance. If individuals arrived, give them as 'released'. If some were overlooked, give 'detection'."
                        : " has no chance under this model, or too little to compute. Check the row. To allow it, widen the ranges in"
                                + " 'estimate', give censuses a 'detection', or take an offspring model that has such families, as"
                                + " poisson has from any number of parents.");
    }
}
