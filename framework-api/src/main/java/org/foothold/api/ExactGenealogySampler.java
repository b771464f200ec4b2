package org.foothold.api;

/** A sampler that knows what its genealogies do to a pair of gene copies, which the exact method needs. */
public interface ExactGenealogySampler extends GenealogySampler {
    /**
     * Returns the pair chances that this sampler's genealogies have in one generation, of the new population or of the
     * source.
     *
     * @param chances the offspring model's own chances for that generation
     * @param parents the size of the parents' generation
     * @param offspring that model
     */
    PairChances pairChances(PairChances chances, int parents, OffspringModel offspring);
}
