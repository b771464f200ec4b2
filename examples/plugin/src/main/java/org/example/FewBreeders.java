package org.example;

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

/** Genealogies for a species whose Ne/N has been measured, but whose families have not. */
@Model(name = "few-breeders", summary = "Every child has two random parents among a fixed share of the adults.")
public record FewBreeders(
        @Param(doc = "Share of the adults that breed, Ne/N", above = 0, atMost = 1, example = "0.4")
        double share) implements ExactGenealogySampler {
    @Override
    public void sample(
            History history, int individuals, int loci, RandomGenerator random, Consumer<Genealogy> genealogies) {
        for (int locus = 0; locus < loci; locus++) {
            genealogies.accept(trace(history, individuals, random));
        }
    }

    private Genealogy trace(History history, int individuals, RandomGenerator random) {
        Genealogy.Builder tree = Genealogy.ofSample(individuals);
        Lineages inPopulation = new Lineages(tree, 2 * individuals, random);
        Lineages inSource = new Lineages(tree, 0, random);
        int sourceBreeders = breeders(history.source().size());
        for (int time = 0; ; time++) {
            int generation = history.lastGeneration() - time;
            inPopulation.handOver(inSource, history.arrivals(generation), history.size(generation));
            if (inPopulation.isEmpty()) {
                inSource.coalesce(sourceBreeders, time);
                return tree.build();
            }
            inPopulation.stepBack(breeders(history.size(generation - 1)), time + 1);
            inSource.stepBack(sourceBreeders, time + 1);
        }
    }

    @Override
    public double sourcePairwiseTime(Source source) {
        return 2.0 * breeders(source.size());
    }

    @Override
    public PairChances pairChances(PairChances chances, int parents, OffspringModel offspring) {
        return new PairChances(1.0 / breeders(parents), 1.0 / breeders(parents));
    }

    private int breeders(int adults) {
        return (int) Math.max(1, Math.round(share * adults));
    }
}
