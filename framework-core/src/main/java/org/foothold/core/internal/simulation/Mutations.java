package org.foothold.core.internal.simulation;

import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.random.RandomStream;
import org.foothold.core.internal.statistics.Statistic;
import org.foothold.core.internal.statistics.Tally;

/** Drops infinite-sites mutations on the genealogies of one replicate, and averages the variation that they make. */
final class Mutations {
    private final double rate;
    private final RandomStream random;
    private final Tally tally;
    private final TajimasD tajimasD;
    private int loci;
    private long sites;
    private double differences;
    private int lociWithD;
    private double sumOfD;

    Mutations(double rate, int tips, RandomStream random, Tally tally) {
        this.rate = rate;
        this.random = random;
        this.tally = tally;
        tajimasD = new TajimasD(tips);
    }

    /** Mutates the next locus, and returns the number of mutations on the branch above each node. */
    int[] add(Genealogy tree) {
        int[] above = new int[tree.nodes()];
        double tips = tree.tips();
        long locusSites = 0;
        double differingPairs = 0;
        for (int node = 0; node < tree.nodes() - 1; node++) {
            double expected = rate * (tree.time(tree.parent(node)) - tree.time(node));
            above[node] = expected > 0
                    ? PoissonSampler.of(random.provider(), expected).sample()
                    : 0;
            if (above[node] > 0) {
                int carriers = tree.tipsBelow(node);
                locusSites += above[node];
                differingPairs += (tips - carriers) * carriers * above[node];
                tally.spectrum().add(carriers, above[node]);
            }
        }
        double locusDifferences = differingPairs / (tips * (tips - 1) / 2);
        tajimasD.of(locusSites, locusDifferences).ifPresent(d -> {
            lociWithD++;
            sumOfD += d;
        });
        loci++;
        sites += locusSites;
        differences += locusDifferences;
        return above;
    }

    void report() {
        tally.add(Statistic.SEGREGATING_SITES, (double) sites / loci);
        tally.add(Statistic.PAIRWISE_DIFFERENCES, differences / loci);
        if (lociWithD > 0) {
            tally.add(Statistic.TAJIMAS_D, sumOfD / lociWithD);
        }
    }
}
