package org.foothold.core.internal.analysis.fit.likelihood;

import static org.apache.commons.math3.special.Gamma.logGamma;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The likelihood of counts and outcomes, straight from its definitions: closed formulas, and sums over every size up
 * to a largest one. It is slow, and shares no code with the product.
 */
final class PlainLikelihood {
    /** Stands for a count that was not made. */
    static final int MISSING = -1;

    private static final double NEVER = Double.NEGATIVE_INFINITY;
    private static final double[] LOG_FACTORIAL =
            IntStream.range(0, 100_000).mapToDouble(n -> logGamma(n + 1)).toArray();

    /** The logarithm of the chance of a size, given the expected size. */
    interface Law {
        Law POISSON =
                (mean, size) -> mean == 0 ? certainlyZero(size) : size * Math.log(mean) - mean - LOG_FACTORIAL[size];

        /** A Poisson number of pairs, each with exactly two children. */
        Law TWINS = (mean, size) -> size % 2 == 0 ? POISSON.logChance(mean / 2, size / 2) : NEVER;

        double logChance(double mean, int size);

        /** A Poisson number of negative binomial families of mean 2. Their sum is negative binomial too. */
        static Law families(double dispersion) {
            return (mean, size) -> logSum((int) (mean + size + 60), pairs -> {
                double k = pairs * dispersion;
                double total = pairs == 0
                        ? certainlyZero(size)
                        : logGamma(k + size)
                                - logGamma(k)
                                - LOG_FACTORIAL[size]
                                + k * Math.log(dispersion / (dispersion + 2))
                                + size * Math.log(2 / (dispersion + 2));
                return POISSON.logChance(mean / 2, pairs) + total;
            });
        }

        /** Mixes this law with a bad year. */
        default Law withBadYears(double chance, double factor) {
            return (mean, size) -> logSum(
                    1,
                    bad -> bad == 1
                            ? Math.log(chance) + logChance(mean * factor, size)
                            : Math.log(1 - chance) + logChance(mean, size));
        }

        /** Integrates over a lognormal factor with mean 1, at equal steps up to so many standard deviations. */
        default Law withSd(double sd, double reach, double step) {
            return (mean, size) -> logSum((int) (2 * reach / step), point -> {
                double z = point * step - reach;
                return Math.log(step / Math.sqrt(2 * Math.PI))
                        - z * z / 2
                        + logChance(mean * Math.exp(sd * z - sd * sd / 2), size);
            });
        }
    }

    /** Counts in successive generations, each followed by a release. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Series(int[] counts, int[] released) {
        static Series of(int... counts) {
            return new Series(counts, new int[counts.length]);
        }

        Series releasing(int... individuals) {
            return new Series(counts, Arrays.copyOf(individuals, counts.length));
        }

        int releasedAt(int time) {
            return time < released.length ? released[time] : 0;
        }
    }

    private final IntToDoubleFunction expected;
    private final Law law;
    private final int largest;
    private final double[][] known;
    private final double survival;

    /**
     * Makes a model.
     *
     * @param largest a size that no population passes with a chance that matters
     * @param survival the chance of surviving a release
     */
    PlainLikelihood(IntToDoubleFunction expected, Law law, int largest, double survival) {
        this.expected = expected;
        this.law = law;
        this.largest = largest;
        this.survival = survival;
        known = new double[largest + 1][];
    }

    static IntToDoubleFunction ricker(double rate, double capacity, double criticalSize) {
        return n -> n == 0 ? 0 : n * Math.exp(rate * (1 - n / capacity) * (1 - criticalSize / n));
    }

    /** Returns log P(before, after). */
    double step(int before, int after) {
        if (known[before] == null) {
            known[before] = new double[largest + 1];
            Arrays.fill(known[before], Double.NaN);
        }
        if (Double.isNaN(known[before][after])) {
            known[before][after] = law.logChance(expected.applyAsDouble(before), after);
        }
        return known[before][after];
    }

    /** Returns the log-likelihood of a series, given its first count. */
    double series(Series series, double detection) {
        return logTotal(last(series, detection, first(series, detection), (time, size) -> true));
    }

    /** Returns it given that the population reaches a target, during the series or after it. */
    double seriesGivenTarget(Series series, double detection, int target) {
        double[] h = reaching(target, sizesFrom(target));
        int end = series.counts().length - 1;
        double[] success = h;
        for (int time = end; time >= 0; time--) {
            success = beforeArrival(success, series.releasedAt(time));
            if (time > 0) {
                success = stepBack(success, target, sizesFrom(target));
            }
        }
        double[] first = firstOverSuccess(series, detection, success);
        double[] neverReached =
                arrive(last(series, detection, first, (time, size) -> size < target), series.releasedAt(end));
        double failing = logSum(target - 1, n -> neverReached[n] + Math.log1p(-h[n]));
        double all = logTotal(last(series, detection, first, (time, size) -> true));
        return all + Math.log1p(-Math.exp(failing - all));
    }

    /** Returns it given that the population has a size at a horizon. */
    double seriesGivenHorizon(Series series, double detection, int horizon, int target) {
        double[] success = sizesFrom(target);
        double[] atEnd = bySize(n -> 1);
        for (int time = horizon; time >= 0; time--) {
            success = beforeArrival(time == horizon ? success : stepBack(success), series.releasedAt(time));
            atEnd = time == series.counts().length - 1 ? success : atEnd;
        }
        double[] first = firstOverSuccess(series, detection, success);
        return logMean(last(series, detection, first, (time, size) -> time != horizon || size >= target), atEnd);
    }

    /** Each first size that can succeed has its chance given the count, and then what follows is given its success. */
    private double[] firstOverSuccess(Series series, double detection, double[] success) {
        double[] first = first(series, detection);
        double possible = logSum(largest, n -> success[n] > 0 ? first[n] : NEVER);
        return bySize(n -> success[n] > 0 ? first[n] - possible - Math.log(success[n]) : NEVER);
    }

    /** Returns for each number of founders the chance of having a size at a horizon. */
    double[] successAtHorizon(int horizon, int target, Map<Integer, Integer> releases) {
        double[] success = sizesFrom(target);
        for (int time = horizon; time > 0; time--) {
            success = stepBack(beforeArrival(success, releases.getOrDefault(time, 0)));
        }
        return ofFounders(success);
    }

    /** Returns for each number of founders the chance of reaching a target, and of being alive some time after. */
    double[] successByTarget(int target, int wait, Map<Integer, Integer> releases) {
        int lastRelease = releases.keySet().stream().max(Integer::compare).orElse(0);
        double[] success = reaching(target, aliveAfter(lastRelease, wait, releases));
        for (int time = lastRelease; time > 0; time--) {
            success = stepBack(
                    beforeArrival(success, releases.getOrDefault(time, 0)),
                    target,
                    aliveAfter(time - 1, wait, releases));
        }
        return ofFounders(success);
    }

    private double[] aliveAfter(int start, int wait, Map<Integer, Integer> releases) {
        double[] alive = sizesFrom(1);
        for (int time = start + wait; time > start; time--) {
            alive = stepBack(beforeArrival(alive, releases.getOrDefault(time, 0)));
        }
        return alive;
    }

    /** Iterates h = P h from below, until no value moves. */
    private double[] reaching(int target, double[] fromTarget) {
        double[] h = bySize(n -> n < target ? 0 : fromTarget[n]);
        while (true) {
            double[] last = h;
            double[] next = stepBack(last, target, fromTarget);
            if (IntStream.range(0, target).allMatch(n -> next[n] - last[n] <= 1e-13 * next[n])) {
                return next;
            }
            h = next;
        }
    }

    /** The size at the first count has a flat prior, unless the site is empty until a release. */
    private double[] first(Series series, double detection) {
        int count = series.counts()[0];
        if (count <= 0) {
            return bySize(PlainLikelihood::certainlyZero);
        }
        double total = logSum(largest, n -> logBinomial(n, detection, count));
        return bySize(n -> logBinomial(n, detection, count) - total);
    }

    /** Returns the log chance of the counts with each last size, among populations whose sizes with arrivals pass a test before. */
    private double[] last(Series series, double detection, double[] first, BiPredicate<Integer, Integer> kept) {
        double[] sizes = first;
        for (int time = 1; time < series.counts().length; time++) {
            double[] parents = arrive(sizes, series.releasedAt(time - 1));
            int before = time - 1;
            int[] possible = IntStream.rangeClosed(0, largest)
                    .filter(n -> parents[n] > NEVER && kept.test(before, n))
                    .toArray();
            int count = series.counts()[time];
            sizes = bySize(m -> {
                double seen = count == MISSING ? 0 : logBinomial(m, detection, count);
                return seen == NEVER
                        ? NEVER
                        : seen + logSum(possible.length - 1, i -> parents[possible[i]] + step(possible[i], m));
            });
        }
        return sizes;
    }

    private double[] arrive(double[] sizes, int released) {
        return bySize(n -> logSum(Math.min(n, released), k -> sizes[n - k] + logBinomial(released, survival, k)));
    }

    private double[] beforeArrival(double[] success, int released) {
        return bySize(n -> withArrivals(success, n, released));
    }

    private double[] ofFounders(double[] success) {
        return bySize(founders -> withArrivals(success, 0, founders));
    }

    private double withArrivals(double[] success, int residents, int released) {
        return IntStream.rangeClosed(0, released)
                .mapToDouble(
                        k -> Math.exp(logBinomial(released, survival, k)) * success[Math.min(largest, residents + k)])
                .sum();
    }

    private double[] stepBack(double[] success) {
        return stepBack(success, largest + 1, success);
    }

    private double[] stepBack(double[] success, int target, double[] fromTarget) {
        return bySize(n -> {
            if (n >= target) {
                return fromTarget[n];
            }
            double sum = 0;
            for (int m = 0; m <= largest; m++) {
                sum += Math.exp(step(n, m)) * success[m];
            }
            return sum;
        });
    }

    private double[] sizesFrom(int target) {
        return bySize(n -> n >= target ? 1 : 0);
    }

    private double[] bySize(IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, largest).mapToDouble(value).toArray();
    }

    private double logMean(double[] logChances, double[] values) {
        return logSum(largest, n -> logChances[n] + Math.log(values[n]));
    }

    private double logTotal(double[] logChances) {
        return logSum(largest, n -> logChances[n]);
    }

    static double logBinomial(int trials, double chance, int count) {
        if (count > trials || chance == 1) {
            return certainlyZero(trials - count);
        }
        return LOG_FACTORIAL[trials]
                - LOG_FACTORIAL[count]
                - LOG_FACTORIAL[trials - count]
                + count * Math.log(chance)
                + (trials - count) * Math.log1p(-chance);
    }

    private static double certainlyZero(int size) {
        return size == 0 ? 0 : NEVER;
    }

    /** Returns the logarithm of the sum of the terms 0 to last, which are given as logarithms. */
    private static double logSum(int last, IntToDoubleFunction term) {
        double[] terms = new double[last + 1];
        double top = NEVER;
        for (int i = 0; i <= last; i++) {
            terms[i] = term.applyAsDouble(i);
            top = Math.max(top, terms[i]);
        }
        double sum = 0;
        for (double each : terms) {
            sum += each > top - 40 ? Math.exp(each - top) : 0;
        }
        return top + Math.log(sum);
    }
}
