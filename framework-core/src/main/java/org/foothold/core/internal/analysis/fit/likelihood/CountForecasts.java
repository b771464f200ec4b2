package org.foothold.core.internal.analysis.fit.likelihood;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.api.CountTable;
import org.foothold.core.internal.data.observed.CountData;
import org.foothold.core.internal.data.observed.CountSeries;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.support.Interruption;

/** Simulates what one set of parameters predicts for each count from those before it, and sets that beside the counts. */
final class CountForecasts {
    private static final int SERIES_DRAWN = 4;
    private static final int MOST_POINTS = 3000;
    private static final int CURVE_POINTS = 30;

    /** Of more series than this, an evenly spread part is checked. */
    private static final int MOST_CHECKED = 5000;

    private static final int DRAWS = 400;
    private static final int DRAWS_FOR_FIGURES = 4000;
    private static final int FEWEST_DRAWS = 100;

    /** A forecast takes fewer draws where it would otherwise simulate more individuals than this. */
    private static final double MOST_INDIVIDUALS = 4e6;

    private final Likelihood.Evaluation fitted;
    private final RandomGenerator random;
    private final Residuals residuals;
    private final List<Prediction> predictions = new ArrayList<>();
    private final Map<List<CountSeries.Census>, Forecast> fromExactCounts = new HashMap<>();

    CountForecasts(Likelihood.Evaluation fitted, RandomGenerator random) {
        this.fitted = fitted;
        this.random = random;
        residuals = new Residuals(
                "counts",
                "Try a scenario with more variation, from environment.sd or from families of negative-binomial size.",
                random);
        CountData data = fitted.data();
        evenlySpread(data.steps(), MOST_CHECKED).forEach(step -> check(step, false, false));
        Stream<CountSeries> ofCensuses = data.censuses().stream()
                .filter(series -> fitted.detection == 1)
                .flatMap(CountSeries::stretches)
                .filter(stretch -> stretch.censuses().size() == 2
                        && arrivals(stretch.at(0)).isFixed());
        addSteps(Stream.concat(data.steps().stream(), ofCensuses)
                .map(step -> new Prediction.Value(
                        step.at(0).count() + arrivals(step.at(0)).first(),
                        step.at(1).count()))
                .filter(value -> value.x() > 0)
                .distinct()
                .toList());
        List<CountSeries> drawn = evenlySpread(data.censuses(), SERIES_DRAWN);
        drawn.forEach(series -> check(series, true, true));
        List<CountSeries> others = new ArrayList<>(data.censuses());
        others.removeAll(drawn);
        evenlySpread(others, MOST_CHECKED / 10).forEach(series -> check(series, true, false));
    }

    private CountBand arrivals(CountSeries.Census census) {
        return fitted.ofCensuses.arrivals(census.released());
    }

    List<Prediction> predictions() {
        return predictions;
    }

    Optional<String> warning() {
        return residuals.warning();
    }

    private static <T> List<T> evenlySpread(List<T> items, int most) {
        int count = Math.min(items.size(), most);
        return IntStream.range(0, count)
                .mapToObj(i -> items.get((int) ((long) i * items.size() / count)))
                .toList();
    }

    private void check(CountSeries series, boolean isCensus, boolean drawn) {
        SeriesFilter.Result result = isCensus ? fitted.filtered(series) : fitted.ofSteps.run(series);
        Survivorship selection = isCensus ? fitted.survivorship : null;
        double detection = isCensus ? fitted.detection : 1;
        int[] times = series.countedTimes();
        Prediction panel = new Prediction(
                Prediction.Kind.SERIES, series.name(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        panel.data().add(new Prediction.Value(series.firstTime(), series.at(0).count()));
        for (int i = 1; i < times.length && times[i] < result.sizes().size(); i++) {
            int time = times[i];
            Sizes start = result.sizes().get(times[i - 1]);
            List<CountSeries.Census> between = series.censuses().subList(times[i - 1], time);
            IntToDoubleFunction weight = selection == null ? size -> 1 : selection.success(series, time);
            Supplier<Forecast> simulation =
                    () -> forecast(start, between, detection, weight, drawn ? DRAWS_FOR_FIGURES : DRAWS);
            Forecast forecast = detection == 1 && selection == null && !drawn
                    ? fromExactCounts.computeIfAbsent(between, unused -> simulation.get())
                    : simulation.get();
            double x = (double) series.firstTime() + time;
            int count = series.at(time).count();
            panel.data().add(new Prediction.Value(x, count));
            if (!forecast.isEmpty()) {
                forecast.drawAt(x, panel);
            }
            if (!forecast.isEmpty() && forecast.mean() + count > 0) {
                double[] shares = forecast.shares(count);
                double logChance = result.logChances().get(time);
                residuals.add(series.place(time), series.copies(), shares[0], shares[1], logChance);
            }
        }
        if (drawn) {
            predictions.add(panel);
        }
    }

    private void addSteps(List<Prediction.Value> steps) {
        double largest = steps.stream().mapToDouble(Prediction.Value::x).max().orElse(0);
        double smallest = steps.stream().mapToDouble(Prediction.Value::x).min().orElse(0);
        Prediction panel = new Prediction(
                Prediction.Kind.STEPS, "", evenlySpread(steps, MOST_POINTS), new ArrayList<>(), new ArrayList<>());
        // Closer together at small sizes, where an Allee effect bends the curve.
        IntStream.rangeClosed(0, CURVE_POINTS)
                .map(i -> (int) Math.round(smallest + (largest - smallest) * Math.pow((double) i / CURVE_POINTS, 1.5)))
                .filter(size -> size > 0)
                .distinct()
                .forEach(size -> {
                    List<CountSeries.Census> step = List.of(new CountSeries.Census(size, 0));
                    forecast(Sizes.only(size), step, 1, next -> 1, DRAWS_FOR_FIGURES)
                            .drawAt(size, panel);
                });
        if (!steps.isEmpty()) {
            predictions.add(panel);
        }
    }

    /** Simulates the count that follows some generations. The start has the arrivals of the first of them already. */
    private Forecast forecast(
            Sizes start,
            List<CountSeries.Census> generations,
            double detection,
            IntToDoubleFunction weight,
            int wanted) {
        Interruption.check();
        CountTable starts = CountTable.ofWeights(start.weights());
        double draws = Math.max(
                FEWEST_DRAWS, Math.min(wanted, MOST_INDIVIDUALS / generations.size() / start.mean(size -> size)));
        Forecast forecast = new Forecast();
        for (int draw = 0; draw < draws; draw++) {
            int size = start.sizes()[starts.draw(random)];
            for (int generation = 0; generation < generations.size(); generation++) {
                size += generation == 0
                        ? 0
                        : arrivals(generations.get(generation)).draw(random);
                size = fitted.chances.step().drawBirths(size, random).size();
            }
            forecast.add(detection == 1 ? size : drawBinomial(size, detection, random), weight.applyAsDouble(size));
        }
        return forecast;
    }

    /** Skips from one rarer outcome to the next by geometric steps (Devroye 1986, section X.4.3). */
    private static int drawBinomial(int trials, double chance, RandomGenerator random) {
        if (chance > 0.5) {
            return trials - drawBinomial(trials, Math.max(0, 1 - chance), random);
        }
        double rate = -Math.log1p(-chance);
        int successes = -1;
        for (double passed = 0; passed <= trials; passed += 1 + Math.floor(random.nextExponential() / Math.abs(rate))) {
            successes++;
        }
        return successes;
    }
}
