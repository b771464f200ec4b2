package org.foothold.core.internal.analysis.fit.inference;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/**
 * Tests whether a model can produce observed summaries at all (Lemaire, Jay, Lee, Csilléry and Blum 2016). Their
 * distance to the nearest simulated ones is compared with the same distance of simulated summaries themselves.
 *
 * @param share of simulated summaries that lie at least as far from the others: a p-value
 * @param beyondAll whether the observed ones lie clearly further out than any of those
 */
public record Remoteness(double share, boolean beyondAll) {
    /** The number of simulations with whose distances the observed one is compared. */
    private static final int COMPARED = 500;

    /** The most simulations among which neighbours are sought. */
    private static final int MOST_NEIGHBOURS = 10_000;

    /** The distance is that to the third nearest simulation, which is less noisy than that to the nearest. */
    private static final int NEIGHBOUR = 3;

    /** The observed distance is clearly the largest if it is this many times any other. */
    private static final double CLEARLY = 1.2;

    public static Remoteness of(List<double[]> simulated, double[] observed) {
        // Distances are Mahalanobis distances, so that neither the summaries' units nor their correlations matter.
        double[] least = new double[observed.length];
        Arrays.fill(least, 1e-6);
        StudentT shape = new StudentT(simulated, least);
        List<double[]> points = simulated.stream()
                .limit(MOST_NEIGHBOURS)
                .map(shape::standardised)
                .toList();
        double own = distanceToNeighbour(shape.standardised(observed), points, NEIGHBOUR);
        // Each of these has itself as its nearest.
        double[] others = points.stream()
                .limit(COMPARED)
                .mapToDouble(point -> distanceToNeighbour(point, points, NEIGHBOUR + 1))
                .toArray();
        return new Remoteness(
                (1.0 + Arrays.stream(others).filter(other -> other >= own).count()) / (1 + others.length),
                Arrays.stream(others).allMatch(other -> own > CLEARLY * other));
    }

    private static double distanceToNeighbour(double[] point, List<double[]> points, int rank) {
        double[] nearest = new double[rank];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (double[] other : points) {
            double distance = MathArrays.distance(point, other);
            if (distance < nearest[rank - 1]) {
                nearest[rank - 1] = distance;
                Arrays.sort(nearest);
            }
        }
        return nearest[rank - 1];
    }
}
