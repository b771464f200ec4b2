package org.foothold.core.internal.engine.markov;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.foothold.core.internal.model.OneStepLaw;

/**
 * How far the tails of transition rows, and of the sizes that a population can have, are followed.
 *
 * <p>A coarse cut is quick, and leaves out far too little to matter beside a chance of success that is not small. A rare
 * success may hinge on just those tails, so it is computed again with a finer cut.
 *
 * @param cut a chance below this is left out
 */
public record Accuracy(double cut) {
    private static final List<Accuracy> LEVELS = DoubleStream.of(1e-11, 1e-14, 1e-18, 1e-21, 1e-40, 1e-100, 1e-300)
            .mapToObj(Accuracy::new)
            .toList();

    /** As far as a double reaches. */
    public static final Accuracy FINEST = LEVELS.get(LEVELS.size() - 1);

    /** What one generation can lose, as a multiple of the cut: a tail has many chances just below it. */
    private static final double LOST_PER_GENERATION = 100;

    private static final double RELATIVE_ERROR = 1e-6;
    private static final double COARSEST_ROW = 1e-4;
    private static final int DIGITS_PER_STEP = 3;

    /** Returns the accuracy to try first. The tails of a lognormal environment are long, so their cut is the coarsest. */
    public static Accuracy first(OneStepLaw step) {
        return LEVELS.get(step.isContinuous() ? 0 : 2);
    }

    /**
     * Returns the accuracy that suffices for the row of a size that the population has with the given chance: what is left
     * out of that row counts only so much. It comes in a few steps, since each has rows of its own.
     */
    public Accuracy forRowWithChance(double chance) {
        double steps = Math.floor(-Math.log10(chance) / DIGITS_PER_STEP);
        return steps < 1 ? this : new Accuracy(Math.min(COARSEST_ROW, cut * Math.pow(10, DIGITS_PER_STEP * steps)));
    }

    /** Returns the accuracy that a chance, which was found with this one, calls for: this one if it is enough. */
    public Accuracy neededFor(double chance, int generations) {
        // A chance of 0 does not tell how much is missing, so the next finer cut is tried.
        return chance == 0 ? firstLevel(level -> level.cut < cut) : forError(chance * RELATIVE_ERROR, generations);
    }

    /** Returns the accuracy that loses no more than the chance {@code error} over {@code generations} steps: this one if it does. */
    public Accuracy forError(double error, int generations) {
        return firstLevel(level -> level.cut <= Math.min(cut, error / (LOST_PER_GENERATION * generations)));
    }

    /** Returns the finer of the two. */
    public Accuracy atLeast(Accuracy other) {
        return other.cut < cut ? other : this;
    }

    private static Accuracy firstLevel(Predicate<Accuracy> suffices) {
        return LEVELS.stream().filter(suffices).findFirst().orElse(FINEST);
    }
}
