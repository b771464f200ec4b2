package org.foothold.core.internal.analysis.fit.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.foothold.core.internal.analysis.fit.inference.Surface.Point;
import org.foothold.core.internal.support.Workers;

/**
 * Weighted draws from the posterior of a surface, by adaptive multiple importance sampling (Cornuet, Marin, Mira and
 * Robert 2012). Each round draws from a {@link Proposal} that imitates what the rounds before it found. Every draw is
 * weighted by its likelihood over the mean density of all proposals.
 */
public final class Posterior {
    private static final int DRAWS_PER_ROUND = 400;
    private static final int MOST_ROUNDS = 50;
    private static final int IMITATED = 400;

    /** A proposal is made from weights that are flattened until this many draws count for each key. */
    private static final int FEWEST_PER_KEY = 15;

    /** Points of the profiles that are no further below the top than this outline the posterior for the first round. */
    private static final double OUTLINE = 4;

    /** A draw with this share of the largest weight is seldom chosen. */
    private static final double NEGLIGIBLE = 1e-3;

    private final List<Proposal> proposals = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();

    /** For each point, the sum of the densities of all proposals. */
    private final List<Double> densities = new ArrayList<>();

    private Posterior() {}

    /** Draws until the effective sample size is as wanted, or the rounds run out. */
    public static Posterior sample(
            Surface surface, Profiles profiles, int wanted, RandomGenerator random, Workers workers) {
        Maximum maximum = profiles.maximum();
        List<double[]> outline = Stream.concat(
                        maximum.others().stream(), profiles.byKey().stream().flatMap(each -> each.points().stream()))
                .filter(point -> point.value() > maximum.top().value() - OUTLINE)
                .map(Point::position)
                .toList();
        double[] least = Arrays.stream(maximum.widths()).map(width -> width / 8).toArray();
        Posterior posterior = new Posterior();
        // The top is no random draw. It has next to no weight, and is the fallback if no draw has a likelihood.
        posterior.points.add(maximum.top());
        posterior.densities.add(Double.MAX_VALUE / 2);
        posterior.addRound(new Proposal(outline, maximum.widths(), random), surface, random, workers);
        while (posterior.proposals.size() < MOST_ROUNDS && posterior.effectiveSize() < wanted) {
            double power = 1;
            while (power > 1e-6 && effectiveSize(posterior.weights(power)) < FEWEST_PER_KEY * least.length) {
                power *= 0.8;
            }
            List<double[]> imitated = posterior.resample(posterior.weights(power), IMITATED, random);
            posterior.addRound(new Proposal(imitated, least, random), surface, random, workers);
        }
        return posterior;
    }

    private void addRound(Proposal proposal, Surface surface, RandomGenerator random, Workers workers) {
        for (int i = 0; i < points.size(); i++) {
            densities.set(i, densities.get(i) + proposal.density(points.get(i).position()));
        }
        proposals.add(proposal);
        List<double[]> inside = Stream.generate(() -> proposal.draw(random))
                .limit(DRAWS_PER_ROUND)
                .filter(position -> Arrays.stream(position).allMatch(value -> value >= 0 && value <= 1))
                .toList();
        for (Point point : workers.map(inside, surface::point)) {
            if (point.value() > Double.NEGATIVE_INFINITY) {
                points.add(point);
                densities.add(proposals.stream()
                        .mapToDouble(each -> each.density(point.position()))
                        .sum());
            }
        }
    }

    /** Returns the weights, each raised to a power, in a unit in which the largest is 1. */
    private double[] weights(double power) {
        double[] logs = IntStream.range(0, points.size())
                .mapToDouble(i -> points.get(i).value() - Math.log(densities.get(i)))
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        return Arrays.stream(logs).map(log -> Math.exp(power * (log - largest))).toArray();
    }

    /** Returns how many independent draws these are worth (Kish 1965). */
    public double effectiveSize() {
        return effectiveSize(weights(1));
    }

    private static double effectiveSize(double[] weights) {
        return Math.pow(Arrays.stream(weights).sum(), 2)
                / Arrays.stream(weights).map(weight -> weight * weight).sum();
    }

    /**
     * Tells whether the draws reach across half of every profile interval. Those that are stuck on one part of a narrow
     * ridge do not, however many they seem to be worth.
     */
    public boolean spans(Profiles profiles) {
        double[] weights = weights(1);
        return IntStream.range(0, profiles.byKey().size()).allMatch(key -> {
            DoubleSummaryStatistics reached = IntStream.range(0, weights.length)
                    .filter(i -> weights[i] > NEGLIGIBLE)
                    .mapToDouble(i -> points.get(i).position()[key])
                    .summaryStatistics();
            Profile profile = profiles.byKey().get(key);
            return reached.getMax() - reached.getMin() >= (profile.high() - profile.low()) / 2;
        });
    }

    /** Returns positions of equal weight, in random order. */
    public List<double[]> draws(int count, RandomGenerator random) {
        return resample(weights(1), count, random);
    }

    /** Systematic resampling (Kitagawa 1996), which repeats a draw only as often as its weight calls for. */
    private List<double[]> resample(double[] weights, int count, RandomGenerator random) {
        double spacing = Arrays.stream(weights).sum() / count;
        double ahead = random.nextDouble() * spacing;
        List<double[]> drawn = new ArrayList<>();
        for (int i = 0; drawn.size() < count; i = (i + 1) % weights.length) {
            for (ahead -= weights[i]; ahead < 0 && drawn.size() < count; ahead += spacing) {
                drawn.add(points.get(i).position());
                Collections.swap(drawn, drawn.size() - 1, random.nextInt(drawn.size()));
            }
        }
        return drawn;
    }
}
