package org.foothold.core.internal.analysis.fit;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.support.ChanceRange;

/** Turns draws from a posterior into the estimate of one key, with notes if it needs care. */
final class PosteriorEstimate {
    private static final int BINS = 20;

    /** A posterior whose 95% interval keeps more than this share of the prior's has learnt nothing. */
    private static final double AS_WIDE_AS_PRIOR = 0.85;

    /** A posterior piles up at an end if its last bin has this many times the share of a flat one, and is its highest. */
    private static final double PILED_UP = 2;

    /** Its interval must also come this near to the end, as a share of its own length. A bin of a wide range is no proof. */
    private static final double NEAR_END = 0.1;

    /** Two keys trade off if their draws have a stronger correlation than this. */
    private static final double TRADE_OFF = 0.7;

    private PosteriorEstimate() {}

    /** Returns the median of a posterior, with its central 95%. */
    static ModelFit.Parameter of(
            List<EstimatedKey> keys, int coordinate, List<double[]> prior, List<double[]> posterior) {
        EstimatedKey key = keys.get(coordinate);
        double[] positions = column(posterior, coordinate);
        ChanceRange interval = ChanceRange.of(positions);
        double[] ofPrior = column(prior, coordinate);
        ChanceRange before = ChanceRange.of(ofPrior);
        List<Prediction.Value> density = density(key, positions);
        List<String> notes = new ArrayList<>();
        if (interval.high() - interval.low() > AS_WIDE_AS_PRIOR * (before.high() - before.low())) {
            notes.add("the genotypes taught nothing about it: its interval is about as wide as without them");
        }
        long within = Arrays.stream(ofPrior)
                .filter(position -> position >= interval.low() && position <= interval.high())
                .count();
        if (within < positions.length) {
            notes.add("few simulations had a value within its interval, so that is rough: narrow the range"
                    + (key.equals(key.onLogScale()) ? "" : ", or give it 'scale: log'"));
        } else {
            // Counts, or populations that die out, may have left the prior only a part of the range.
            pile(key, density, interval, Doubles.max(ofPrior) - Doubles.min(ofPrior))
                    .ifPresent(notes::add);
        }
        for (int other = 0; other < keys.size(); other++) {
            if (other != coordinate
                    && Math.abs(new PearsonsCorrelation().correlation(positions, column(posterior, other)))
                            > TRADE_OFF) {
                notes.add("it trades off with " + keys.get(other).key()
                        + ", so its interval depends on the range of that");
            }
        }
        double median = key.valueAt(Arrays.stream(positions).sorted().toArray()[positions.length / 2]);
        double low = key.valueAt(interval.low());
        double high = key.valueAt(interval.high());
        String note = String.join("; ", notes);
        return new ModelFit.Parameter(
                key.key(), key.logarithmic(), median, low, high, note, List.of(), density(key, ofPrior), density);
    }

    private static Optional<String> pile(
            EstimatedKey key, List<Prediction.Value> density, ChanceRange interval, double priorSpan) {
        Prediction.Value highest = Collections.max(density, Comparator.comparingDouble(Prediction.Value::y));
        double near = NEAR_END * (interval.high() - interval.low());
        boolean low = highest.equals(density.get(0)) && interval.low() < key.positionOf(key.from()) + near;
        boolean high =
                highest.equals(density.get(density.size() - 1)) && interval.high() > key.positionOf(key.to()) - near;
        return highest.y() * priorSpan > PILED_UP && (low || high)
                ? Optional.of("its posterior piles up at the " + Estimates.end(key, low))
                : Optional.empty();
    }

    private static double[] column(List<double[]> positions, int coordinate) {
        return positions.stream().mapToDouble(position -> position[coordinate]).toArray();
    }

    /** Returns a histogram of positions against the key's values. The bins of a whole key hold whole values. */
    private static List<Prediction.Value> density(EstimatedKey key, double[] positions) {
        double[] edges = IntStream.rangeClosed(0, BINS)
                .mapToDouble(edge -> (double) edge / BINS)
                .map(edge -> key.whole() && edge > 0 && edge < 1 ? key.positionOf(key.valueAt(edge) - 0.5) : edge)
                .distinct()
                .toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(i -> new Prediction.Value(
                        key.valueAt((edges[i - 1] + edges[i]) / 2),
                        Arrays.stream(positions)
                                        .filter(position -> position >= edges[i - 1] && position < edges[i])
                                        .count()
                                / (positions.length * (edges[i] - edges[i - 1]))))
                .toList();
    }
}
