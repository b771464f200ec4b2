package org.foothold.core.internal.engine.markov;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.model.Founding;
import org.foothold.core.internal.model.PopulationProcess;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/**
 * Population size as an absorbing Markov chain, solved for the chance of success h from every phase and size. Immutable.
 *
 * <p>h is the mean of its values one generation on. So the phases are solved from the last to the first, each by one
 * multiplication with the transition matrix. Only the stationary phase, which follows itself, needs a linear system.
 */
public final class SizeChain {

    private static final long MOST_STATES = 2_000_000;

    private final PopulationProcess process;
    private final Phases phases;
    private final TransitionRows rows;
    private final Identity identity;
    private final int establishedSizes;
    private final int mostBirths;
    private final FundamentalMatrix stationary;
    private final Map<Phase, double[]> success = new HashMap<>();

    /**
     * What a chain depends on.
     *
     * @param largestStart matters only where founders at or above the target go on to breed, and is 0 elsewhere
     */
    public record Identity(PopulationProcess.Parameters process, TransitionRows.Identity rows, int largestStart) {
        public static Identity of(PopulationProcess process, TransitionRows rows, Founding founding) {
            int largest = founding.largestSize(rows.accuracy().cut());
            int rounded = process.target();
            // Rounded up in steps, so that cells with about as many founders share their chain.
            while (rounded < largest && process.sampleAfter() > 0) {
                rounded += 1 + rounded / 8;
            }
            return new Identity(process.parameters(), rows.identity(), rounded > process.target() ? rounded : 0);
        }
    }

    /** Solves the chain of a population process that has an exact law. */
    public SizeChain(PopulationProcess process, TransitionRows rows, int largestStart) {
        if (process.target() > Limits.EXACT_TARGET) {
            throw new TooLarge("the target size is above the limit of " + Numbers.grouped(Limits.EXACT_TARGET));
        }
        this.process = process;
        phases = new Phases(process);

        checkStates(process.sampleAfter() == 0 ? 0 : process.target());
        this.rows = rows;
        identity = new Identity(process.parameters(), rows.identity(), largestStart);
        establishedSizes = Truncation.establishedSizes(process, rows, largestStart);
        checkStates(establishedSizes);
        mostBirths = rows.most(Math.max(process.target(), establishedSizes));
        stationary = FundamentalMatrix.belowTarget(
                process.target(), size -> rows.from(size).births());
        for (Phase phase : phases.lastToFirst()) {
            rows.report("solving for the chance of success");
            // The phase's own chances are 0 for now. For the stationary phase, one step therefore gives the chance of
            // succeeding by leaving it in the next generation: the right-hand side of its linear system.
            success.put(phase, new double[sizes(phase)]);
            double[] next = successByBirths(phase);
            double[] oneStep = IntStream.range(0, sizes(phase))
                    .mapToDouble(size -> rows.from(size).mean(next))
                    .toArray();
            success.put(phase, phase.equals(phases.stationary()) ? stationary.times(oneStep) : oneStep);
        }
    }

    private void checkStates(long sizesWhenEstablished) {
        long releases = process.lastRelease();
        long wait = process.sampleAfter();
        long states =
                (releases + 1) * process.target() + (wait + releases * Math.min(wait, releases)) * sizesWhenEstablished;
        if (states > MOST_STATES) {
            throw new TooLarge("releases and sample_after give more than the limit of " + Numbers.grouped(MOST_STATES)
                    + " combinations of generation and size");
        }
    }

    public PopulationProcess process() {
        return process;
    }

    public Phases phases() {
        return phases;
    }

    public TransitionRows rows() {
        return rows;
    }

    public Identity identity() {
        return identity;
    }

    /** Returns the most births that a tabulated size can have. */
    public int mostBirths() {
        return mostBirths;
    }

    /** Returns how many sizes, from 0 up, are tabulated for a phase. A larger one counts as the largest of these. */
    public int sizes(Phase phase) {
        return phase.isGrowing() ? process.target() : establishedSizes;
    }

    /** Tells whether a population can stay below the target for longer than can be computed. */
    boolean hasTrap() {
        return stationary.hasTrap();
    }

    public double success(Phase phase, int size) {
        if (phase.isSampled()) {
            return size > 0 ? 1 : 0;
        }
        double[] bySize = requireNonNull(success.get(phase));
        return bySize[Math.min(size, bySize.length - 1)];
    }

    /** Returns the chance of success once the generation after a phase has had {@code born} births. */
    public double successAfter(Phase phase, int born) {
        return phases.arrivalsAfter(phase).mean(arrived -> successOnEntering(phase, born + arrived));
    }

    /** Returns the chance of success once the generation after a phase has this size, its arrivals included. */
    public double successOnEntering(Phase phase, int size) {
        return success(phases.after(phase, size), size);
    }

    /** Returns {@link #successAfter} for every number of births. */
    public double[] successByBirths(Phase phase) {
        return IntStream.rangeClosed(0, mostBirths)
                .mapToDouble(born -> successAfter(phase, born))
                .toArray();
    }

    /** Returns, for each size, the sum of a quantity over the generations that follow in the stationary phase. */
    public double[] sumOverStationaryPhase(double[] bySize) {
        return stationary.times(bySize);
    }

    /**
     * Returns the mean number of generations at each size below the target, among successful populations.
     *
     * @param start for each size below the target, its share among successful starts, divided by its chance of success
     */
    double[] timeAtSize(double[] start) {
        int target = process.target();
        double[] time = new double[target];
        double[] present = start;
        for (int generation = 0; generation <= process.lastRelease(); generation++) {
            Phase phase = phases.growing(generation);
            double[] visits = phase.equals(phases.stationary()) ? stationary.timesFromLeft(present) : present;
            for (int size = 0; size < target; size++) {
                time[size] += visits[size] * success(phase, size);
            }
            if (generation < process.lastRelease()) {
                double[] born = Arrays.copyOf(rows.spread(present), target);
                CountBand arrivals = phases.arrivalsAfter(phase);
                present = IntStream.range(0, target)
                        .mapToDouble(size -> arrivals.mean(arrived -> size < arrived ? 0 : born[size - arrived]))
                        .toArray();
            }
        }
        return time;
    }
}
