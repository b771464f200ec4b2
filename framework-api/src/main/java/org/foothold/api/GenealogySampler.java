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
     * Tells whether this sampler implements {@link #sampleWithSource}. If it does not, Foothold refuses an experiment
     * with a {@code source_sample_size} before the run. The default is false.
     *
     * @since 0.2.0
     */
    default boolean samplesSource() {
        return false;
    }

    /**
     * Draws genealogies as {@link #sample} does, each jointly with a random sample of the source that is taken at the same
     * time. The source's sample and its ancestors are other individuals than those who left for the new population.
     * Override {@link #samplesSource} together with this method.
     *
     * @param sourceIndividuals the size of the source's sample, from 1 to the size of the source
     * @param genealogies receives each locus in turn, built with {@link Genealogy#ofSamples}
     * @throws UnsupportedOperationException unless it is overridden
     * @since 0.2.0
     */
    default void sampleWithSource(
            History history,
            int individuals,
            int sourceIndividuals,
            int loci,
            RandomGenerator random,
            Consumer<Genealogy> genealogies) {
        throw new UnsupportedOperationException("this genealogy sampler cannot sample the source");
    }

    /**
     * Returns the time scale of coalescence in the source, in generations. It is 2N / c, with N the source's size and c
     * the drift strength, for a sampler that follows the offspring model's families. Foothold derives from it the column
     * {@code drift_strength} and the time unit of ms.
     *
     * <p>Diversity is measured against the mean coalescence time in a sample of the source. For an {@link
     * ExactGenealogySampler} that follows from its pair chances. For any other sampler it is this value, which should
     * then also allow for selfing, and for a source so small that 2N / c is too rough.
     */
    double sourcePairwiseTime(Source source);

    /**
     * Tells whether the loci of a sample descend through one pedigree, so that its individuals are the same at every
     * locus. Foothold then limits the sample size times the loci, since all are in memory at once. The default is false.
     *
     * @since 0.2.0
     */
    default boolean sharesPedigree() {
        return false;
    }

    /**
     * Tells whether each gene copy comes from a random copy of the parent that {@link Generation#drawParents} gives.
     * Foothold then gets the curves over time by passing gene copies down those families. The default, false, is always
     * safe: the sampler is then asked for the whole population of every generation, which takes longer.
     *
     * @since 0.2.0
     */
    default boolean followsFamilies() {
        return false;
    }

    /**
     * Tells whether this sampler allows for selfing in the source: it draws each arrival's {@link Source#drawInbreeding
     * inbreeding}, and with that chance calls {@link Genealogy.Builder#enterSourceAsOne} for lineages in both its copies.
     * The default is false. Foothold then infers which founder copies are one from how soon they merge in the source,
     * which misses some if the source is small.
     *
     * @since 0.3.0
     */
    default boolean drawsInbreeding() {
        return false;
    }
}
