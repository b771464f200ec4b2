package org.example.released;

import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.SiteMarkerModel;

/** A marker of sites. */
@Model(name = "sites", summary = "Each mutation makes a new site.")
public record Sites(
        @Param(doc = "Mutations for each locus and generation", atLeast = 0, atMost = 1, example = "1e-4")
        double mutationRate)
        implements SiteMarkerModel {
    @Override
    public int[] mutations(Genealogy tree, RandomGenerator random) {
        int[] mutations = new int[tree.nodes()];
        for (int node = 0; node < tree.nodes() - 1; node++) {
            double mean = mutationRate * (tree.time(tree.parent(node)) - tree.time(node));
            for (double waited = random.nextExponential(); waited < mean; waited += random.nextExponential()) {
                mutations[node]++;
            }
        }
        return mutations;
    }
}
