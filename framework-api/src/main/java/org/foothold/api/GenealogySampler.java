package org.foothold.api;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Traces sampled gene copies back through a population's history and its source, to their most recent common
 * ancestor. Implement {@link ExactGenealogySampler} to get the exact method as well.
 */
public interface GenealogySampler {
    /**
     * Draws the genealogies of one population's loci, for a random sample from its last generation.
     *
     * @param individuals the size of the sample, from 1 to the size of the last generation
     * @param loci how many genealogies to draw
     * @param genealogies receives each locus in turn, with two tips for each individual
     */
    void sample(History history, int individuals, int loci, RandomGenerator random, Consumer<Genealogy> genealogies);

    /**
     * Returns the mean coalescence time of two gene copies in the source, against which diversity is measured. It is
     * 2 k0 / c for a sampler that follows the offspring model's families.
     */
    double sourcePairwiseTime(Source source);
}
