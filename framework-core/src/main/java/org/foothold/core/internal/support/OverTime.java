package org.foothold.core.internal.support;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What both methods derive in the same way from the sizes over time, and the columns that hold it. */
public final class OverTime {
    public static final String TIME = "time";
    public static final String ALIVE = "alive";
    public static final String SIZE = "size";
    public static final String SIZE_LOW = "size_low";
    public static final String SIZE_MEDIAN = "size_median";
    public static final String SIZE_HIGH = "size_high";

    /** The 2.5%, 50% and 97.5% points of the size of the populations that are alive. */
    private static final List<String> QUANTILES = List.of(SIZE_LOW, SIZE_MEDIAN, SIZE_HIGH);

    private static final double[] SHARES = {0.025, 0.5, 0.975};

    private OverTime() {}

    /** Returns each of the {@link #QUANTILES}: the smallest size that, with those below it, has its share of the weight. */
    public static Map<String, Double> quantiles(NavigableMap<Integer, ? extends Number> weightBySize) {
        double total =
                weightBySize.values().stream().mapToDouble(Number::doubleValue).sum();
        Map<String, Double> quantiles = new TreeMap<>();
        double sum = 0;
        for (Map.Entry<Integer, ? extends Number> size : weightBySize.entrySet()) {
            sum += size.getValue().doubleValue();
            while (quantiles.size() < SHARES.length && sum >= SHARES[quantiles.size()] * total) {
                quantiles.put(QUANTILES.get(quantiles.size()), (double) size.getKey());
            }
        }
        return quantiles;
    }

    /**
     * Returns the time from which at most half of the populations are alive until the horizon, if there is one. Its
     * standard error is the time that the curve takes to fall by one of its own standard errors there.
     */
    static Optional<Estimate> medianExtinctionTime(List<Map<String, Estimate>> curves) {
        List<Estimate> alive =
                curves.stream().map(point -> requireNonNull(point.get(ALIVE))).toList();
        int median = staysAtMostFrom(alive, 0.5);
        if (median == alive.size()) {
            return Optional.empty();
        }
        double error = alive.get(median).standardError();
        int earlier = staysAtMostFrom(alive, 0.5 + error);
        int later = staysAtMostFrom(alive, 0.5 - error);
        // Times are whole, so even a curve that falls at once may do so one generation sooner or later.
        double spread = Math.max(0.5, later == alive.size() ? median - earlier : (later - earlier) / 2.0);
        return Optional.of(new Estimate(median, error == 0 ? 0 : spread));
    }

    /** A dip that a later release makes good does not count. */
    private static int staysAtMostFrom(List<Estimate> alive, double chance) {
        return 1
                + IntStream.range(0, alive.size())
                        .filter(time -> alive.get(time).value() > chance)
                        .max()
                        .orElse(-1);
    }
}
