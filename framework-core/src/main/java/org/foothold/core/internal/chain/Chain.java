package org.foothold.core.internal.chain;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.foothold.core.internal.io.Numbers;
import org.foothold.core.internal.population.Founding;
import org.foothold.core.internal.population.LifeCycle;

/** The chance of success, h, from every stage and size of a life cycle. Immutable, but for rows made on demand. */
public final class Chain {
    /** The work grows as the cube of the target. */
    public static final int LARGEST_TARGET = 2000;

    private static final long MOST_STATES = 2_000_000;

    private final LifeCycle lifeCycle;
    private final Stages stages;
    private final Births births;
    private final int establishedSizes;
    private final int mostBirths;
    private final FundamentalMatrix open;
    private final Map<Stage, double[]> success = new HashMap<>();

    /**
     * What a chain depends on.
     *
     * @param largestStart matters only where founders at or above the target go on to breed, and is 0 elsewhere
     */
    public record Key(LifeCycle.Key lifeCycle, int largestStart) {
        public static Key of(LifeCycle lifeCycle, Founding founding) {
            int largest = founding.largestSize(Reach.NEGLIGIBLE);
            return new Key(lifeCycle.key(), lifeCycle.sampleAfter() > 0 && largest > lifeCycle.target() ? largest : 0);
        }
    }

    /** Solves the chain of a life cycle that has an exact law. */
    public Chain(LifeCycle lifeCycle, int largestStart) {
        if (lifeCycle.target() > LARGEST_TARGET) {
            throw new TooLarge("the target size is above the limit of " + Numbers.grouped(LARGEST_TARGET));
        }
        this.lifeCycle = lifeCycle;
        stages = new Stages(lifeCycle);

        checkStates(lifeCycle.sampleAfter() == 0 ? 0 : lifeCycle.target());
        Reach reach = Reach.of(lifeCycle, largestStart);
        births = reach.births();
        establishedSizes = reach.sizes();
        checkStates(establishedSizes);
        mostBirths = births.most(Math.max(lifeCycle.target(), establishedSizes));
        open = factorOpenStage();
        for (Stage stage : stages.lastToFirst()) {
            // While the open stage counts as failure, one step gives the chance of succeeding by leaving it at once.
            success.put(stage, new double[sizes(stage)]);
            double[] next = successByBirths(stage);
            double[] oneStep = IntStream.range(0, sizes(stage))
                    .mapToDouble(size -> births.from(size).mean(next))
                    .toArray();
            success.put(stage, stage.equals(stages.open()) ? open.times(oneStep) : oneStep);
        }
    }

    private void checkStates(long sizesWhenEstablished) {
        long releases = lifeCycle.lastRelease();
        long wait = lifeCycle.sampleAfter();
        long states = (releases + 1) * lifeCycle.target()
                + (wait + releases * Math.min(wait, releases)) * sizesWhenEstablished;
        if (states > MOST_STATES) {
            throw new TooLarge("releases and sample_after give more than the limit of " + Numbers.grouped(MOST_STATES)
                    + " combinations of generation and size");
        }
    }

    /** An empty population in the open stage has failed, so it leaves, and its row stays 0. */
    private FundamentalMatrix factorOpenStage() {
        int target = lifeCycle.target();
        double[][] chances = new double[target][target];
        double[] leaving = new double[target];
        leaving[0] = 1;
        for (int size = 1; size < target; size++) {
            BirthRow row = births.from(size);
            for (int next = row.first(); next <= row.last(); next++) {
                if (next < target) {
                    chances[size][next] = row.chances().probability(next);
                } else {
                    leaving[size] += row.chances().probability(next);
                }
            }
        }
        return FundamentalMatrix.ofChain(chances, leaving);
    }

    public LifeCycle lifeCycle() {
        return lifeCycle;
    }

    public Stages stages() {
        return stages;
    }

    public Births births() {
        return births;
    }

    /** Returns the most births that a tabulated size can have. */
    public int mostBirths() {
        return mostBirths;
    }

    /** Returns how many sizes, from 0 up, are tabulated for a stage. A larger one counts as the largest of these. */
    public int sizes(Stage stage) {
        return stage.isGrowing() ? lifeCycle.target() : establishedSizes;
    }

    /** Tells whether a population can stay below the target for longer than can be computed. */
    boolean hasTrap() {
        return open.hasTrap();
    }

    public double success(Stage stage, int size) {
        if (stage.isSampled()) {
            return size > 0 ? 1 : 0;
        }
        double[] bySize = requireNonNull(success.get(stage));
        return bySize[Math.min(size, bySize.length - 1)];
    }

    /** Returns the chance of success once the generation after a stage has had so many births. */
    public double successAfter(Stage stage, int born) {
        int size = born + stages.arrivalsAfter(stage);
        return success(stages.after(stage, size), size);
    }

    private double[] successByBirths(Stage stage) {
        return IntStream.rangeClosed(0, mostBirths)
                .mapToDouble(born -> successAfter(stage, born))
                .toArray();
    }

    /** Returns, for each size, the sum of a quantity over the generations that follow in the open stage. */
    public double[] sumOverOpenStage(double[] bySize) {
        return open.times(bySize);
    }

    /**
     * Returns the mean number of generations at each size below the target, among successful populations.
     *
     * @param start for each size below the target, its share among successful starts, divided by its chance of success
     */
    double[] timeAtSize(double[] start) {
        int target = lifeCycle.target();
        double[] time = new double[target];
        double[] present = start;
        for (int generation = 0; generation <= lifeCycle.lastRelease(); generation++) {
            Stage stage = stages.growing(generation);
            double[] visits = stage.equals(stages.open()) ? open.timesFromLeft(present) : present;
            for (int size = 0; size < target; size++) {
                time[size] += visits[size] * success(stage, size);
            }
            if (generation < lifeCycle.lastRelease()) {
                double[] born = Arrays.copyOf(births.spread(present), target);
                int arrivals = stages.arrivalsAfter(stage);
                present = IntStream.range(0, target)
                        .mapToDouble(size -> size < arrivals ? 0 : born[size - arrivals])
                        .toArray();
            }
        }
        return time;
    }
}
