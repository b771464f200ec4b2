package org.foothold.models.internal.genealogy;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.Genealogy;
import org.foothold.api.History;
import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Param;
import org.foothold.api.Source;
import org.foothold.models.internal.support.Citations;

/** The genealogies of the paper's Appendix 1. */
@Model(
        name = "family-aware",
        summary = "Lineages follow the families of the offspring model, also in the source.",
        citation = Citations.PAPER)
public record FamilyAware(
        @Param(doc = "Whether a population's loci descend through one pedigree", byDefault = "false")
        boolean sharedPedigree)
        implements ExactGenealogySampler {

    @Override
    public void sample(
            History history, int individuals, int loci, RandomGenerator random, Consumer<Genealogy> genealogies) {
        sampleWithSource(history, individuals, 0, loci, random, genealogies);
    }

    @Override
    public boolean drawsInbreeding() {
        return true;
    }

    @Override
    public boolean samplesSource() {
        return true;
    }

    @Override
    public void sampleWithSource(
            History history,
            int individuals,
            int sourceIndividuals,
            int loci,
            RandomGenerator random,
            Consumer<Genealogy> genealogies) {
        if (!sharedPedigree
                && history.source().offspring().hasRandomParents()
                && RandomParentsTracer.canTrace(history, sourceIndividuals)) {
            new RandomParentsTracer(history, individuals, sourceIndividuals, random).trace(loci, genealogies);
            return;
        }
        if (!sharedPedigree
                && sourceIndividuals == 0
                && RandomPairsTracer.canTrace(history)
                && history.source().selfing() == 0) {
            new RandomPairsTracer(history, individuals, loci, random).trace(loci, genealogies);
            return;
        }
        int together = sharedPedigree ? loci : 1;

        Tracer tracer = new Tracer(history, individuals, sourceIndividuals, together, random);
        for (int done = 0; done < loci; done += together) {
            tracer.trace(genealogies);
        }
    }

    @Override
    public boolean followsFamilies() {
        return true;
    }

    @Override
    public boolean sharesPedigree() {
        return sharedPedigree;
    }

    @Override
    public double sourcePairwiseTime(Source source) {
        return 2.0 * source.size() / source.offspring().driftStrength();
    }

    @Override
    public PairChances pairChances(PairChances chances, int parents, OffspringModel offspring) {
        return chances;
    }
}
