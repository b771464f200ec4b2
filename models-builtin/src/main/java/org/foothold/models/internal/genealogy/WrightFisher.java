package org.foothold.models.internal.genealogy;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.Genealogy;
import org.foothold.api.Generation;
import org.foothold.api.History;
import org.foothold.api.Mating;
import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Source;
import org.foothold.models.internal.offspring.PoissonOffspring;
import org.foothold.models.internal.support.Citations;

/** The genealogies behind the paper's dashed lines: the offspring model's sizes, with the Poisson model's drift. */
@Model(
        name = "wright-fisher",
        summary = "Every child has two random parents, whatever the families were, also in the source.",
        citation = Citations.PAPER)
public record WrightFisher() implements ExactGenealogySampler {
    private static final OffspringModel RANDOM_PARENTS = new PoissonOffspring();

    @Override
    public void sample(
            History history, int individuals, int loci, RandomGenerator random, Consumer<Genealogy> genealogies) {
        sampleWithSource(history, individuals, 0, loci, random, genealogies);
    }

    /** Without selfing by more than chance, no arrival is inbred. */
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
        if (RandomParentsTracer.canTrace(history, sourceIndividuals)) {
            new RandomParentsTracer(history, individuals, sourceIndividuals, random).trace(loci, genealogies);
            return;
        }
        History.Builder withoutFamilies =
                History.founded(new Source(RANDOM_PARENTS, history.source().size()), history.size(0));
        for (int generation = 1; generation <= history.lastGeneration(); generation++) {
            Mating mating = Mating.random(history.size(generation - 1));
            withoutFamilies.add(
                    Generation.ofSingleBirths(history.births(generation).size(), mating), history.arrivals(generation));
        }
        new FamilyAware(false)
                .sampleWithSource(withoutFamilies.build(), individuals, sourceIndividuals, loci, random, genealogies);
    }

    @Override
    public double sourcePairwiseTime(Source source) {
        return 2.0 * source.size();
    }

    @Override
    public PairChances pairChances(PairChances chances, int parents, OffspringModel offspring) {
        return RANDOM_PARENTS.sourcePairChances(parents);
    }
}
