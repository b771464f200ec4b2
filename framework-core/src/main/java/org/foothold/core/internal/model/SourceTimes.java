package org.foothold.core.internal.model;

import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.GenealogySampler;
import org.foothold.api.PairChances;
import org.foothold.api.Source;
import org.foothold.core.internal.support.Limits;

/**
 * How the gene copies of the source are related: the mean coalescence times of two, in generations, and the inbreeding
 * that selfing causes.
 *
 * @param apart the time of copies in different individuals
 * @param together the time of the two copies of one individual
 * @param selfing s, the share of children that comes from selfing, beyond what chance alone gives
 */
public record SourceTimes(double apart, double together, double selfing) {
    /** Returns the source as a sampler's genealogies have it: exactly if it knows its pair chances, else as it declares. */
    public static SourceTimes of(GenealogySampler sampler, Source source) {
        if (sampler instanceof ExactGenealogySampler exact) {
            // A sampler that does not follow the families may leave out their selfing.
            boolean selfs = source.selfing() > 0
                    && exact.pairChances(
                                            source.offspring().sourcePairChances(Limits.SOURCE_SIZE),
                                            Limits.SOURCE_SIZE,
                                            source.offspring())
                                    .selfing()
                            > source.selfing() / 2;
            return of(
                    exact.pairChances(source.pairChances(), source.size(), source.offspring()),
                    selfs ? source.selfing() : 0);
        }
        double time = sampler.sourcePairwiseTime(source);
        return new SourceTimes(time, time, source.selfing());
    }

    /** Returns the source as its offspring model's own families make it. */
    public static SourceTimes of(Source source) {
        return of(source.pairChances(), source.selfing());
    }

    /** Returns the fixed point of D = 1 + αS/2 + (1 - α)D and S = 1 + σS/2 + (1 - σ)D; see docs/method.md. */
    private static SourceTimes of(PairChances chances, double selfing) {
        double together = 2 + 2 * (1 - chances.selfing()) / chances.sameParent();
        return new SourceTimes(1 / chances.sameParent() + together / 2, together, selfing);
    }

    /** Returns the chance that the two gene copies of an individual are one, s / (2 - s). */
    public double inbreeding() {
        return selfing / (2 - selfing);
    }

    /** Returns the mean over all pairs of copies in a sample of the source. Diversity is measured against it. */
    public double inSample(int individuals) {
        return overPairs(individuals, apart, together);
    }

    /** Returns a mean over the pairs of gene copies in a sample of {@code individuals}, from its values {@code apart} and {@code together}. */
    public static double overPairs(int individuals, double apart, double together) {
        double within = shareWithinIndividuals(individuals);
        return (1 - within) * apart + within * together;
    }

    /** Of the pairs of gene copies in s individuals, 1 / (2s - 1) lie within one. */
    public static double shareWithinIndividuals(int individuals) {
        return 1 / (2.0 * individuals - 1);
    }
}
