package org.foothold.core.internal.analysis.fit.likelihood;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.support.OverTime;

/** Simulated values of one count, each with a weight. */
final class Forecast {
    private final NavigableMap<Integer, Double> weights = new TreeMap<>();
    private double total;
    private int values;

    void add(int count, double weight) {
        weights.merge(count, weight, Double::sum);
        total += weight;
        values++;
    }

    boolean isEmpty() {
        return total == 0;
    }

    double mean() {
        return weights.entrySet().stream()
                        .mapToDouble(entry -> entry.getKey() * entry.getValue())
                        .sum()
                / total;
    }

    /** Adds the mean to the line of {@code panel} at {@code x}, and the central 95% to its band. */
    void drawAt(double x, Prediction panel) {
        Map<String, Double> points = OverTime.quantiles(weights);
        panel.line().add(new Prediction.Value(x, mean()));
        panel.band()
                .add(new Prediction.Band(
                        x,
                        requireNonNull(points.get(OverTime.SIZE_LOW)),
                        requireNonNull(points.get(OverTime.SIZE_HIGH))));
    }

    /**
     * Returns the shares of the values that lie below a count, and at or below it. The count is taken as one more value,
     * so the first is below the second.
     */
    double[] shares(int count) {
        double own = total / values;
        double below = weights.headMap(count).values().stream()
                .mapToDouble(weight -> weight)
                .sum();
        return new double[] {below / (total + own), (below + weights.getOrDefault(count, 0.0) + own) / (total + own)};
    }
}
