package org.foothold.core.internal.engine.markov;

import org.foothold.core.internal.model.SourceTimes;

/**
 * Where two sampled gene copies are, when traced back to some generation. Each number is joint with the success of the
 * population, from the state that it has in that generation. What is missing from their sum has coalesced.
 *
 * @param apart the chance that they are in different individuals of the new population
 * @param together the chance that they are the two copies of one of its individuals
 * @param split the chance that one is in the new population and the other in the source
 * @param leftApart the chance that both have gone to the source, in different individuals
 * @param leftTogether the chance that they have gone there in one individual
 * @param time the mean number of generations so far in which they were distinct, and not both in the source
 */
record PairFate(double apart, double together, double split, double leftApart, double leftTogether, double time) {
    static final PairFate NONE = new PairFate(0, 0, 0, 0, 0, 0);

    /** Returns a pair at the time of sampling, which lies within one individual with the given chance. */
    static PairFate sampled(double withinIndividual) {
        return new PairFate(1 - withinIndividual, withinIndividual, 0, 0, 0, 0);
    }

    /** Sends to the source those copies that are among the arrivals of a generation, rather than its births. */
    PairFate withoutArrivals(int born, int arrivals) {
        if (arrivals == 0) {
            return this;
        }
        double size = born + arrivals;
        double pairs = Math.max(1, size * (size - 1));
        return new PairFate(
                apart * born * (born - 1.0) / pairs,
                together * born / size,
                split * born / size + apart * 2.0 * born * arrivals / pairs,
                leftApart + split * arrivals / size + apart * arrivals * (arrivals - 1.0) / pairs,
                leftTogether + together * arrivals / size,
                time);
    }

    PairFate plus(PairFate other) {
        return new PairFate(
                apart + other.apart,
                together + other.together,
                split + other.split,
                leftApart + other.leftApart,
                leftTogether + other.leftTogether,
                time + other.time);
    }

    /** Returns the fate with every number multiplied by a weight. */
    PairFate times(double weight) {
        return new PairFate(
                weight * apart,
                weight * together,
                weight * split,
                weight * leftApart,
                weight * leftTogether,
                weight * time);
    }

    /** Returns the mean coalescence time of a pair that has been traced back to the source. */
    double coalescenceTime(SourceTimes source) {
        return time + leftApart * source.apart() + leftTogether * source.together();
    }

    /** Returns the chance that a pair that has been traced back to the source came from two different founder copies. */
    double distinctFounderCopies(SourceTimes source) {
        return leftApart + leftTogether * (1 - source.inbreeding());
    }

    PairFate with(double apart, double together, double time) {
        return new PairFate(apart, together, split, leftApart, leftTogether, time);
    }
}
