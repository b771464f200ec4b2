package org.foothold.core.internal.simulation;

import java.util.Arrays;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.statistics.Statistic;
import org.foothold.core.internal.statistics.Tally;
import org.jspecify.annotations.Nullable;

/** Averages what the genealogies of one replicate say about ancestry. */
final class AncestrySummary {
    private final @Nullable Double rareAlleleFrequency;

    /** For each founder copy, the tips that descend from it. All 0 between loci. */
    private final int[] descendants;

    private int loci;
    private double pairTimes;
    private long identicalPairs;
    private long inbred;
    private long founderCopies;
    private double retention;

    AncestrySummary(int tips, @Nullable Double rareAlleleFrequency) {
        this.rareAlleleFrequency = rareAlleleFrequency;
        descendants = new int[tips];
    }

    void add(Genealogy tree) {
        int tips = descendants.length;
        if (tree.tips() != tips) {
            throw new IllegalStateException(
                    "a genealogy has " + tree.tips() + " tips, for a sample of " + tips + " gene copies");
        }
        // A branch with k tips below it separates k(n - k) pairs, and each pair's path is twice its coalescence time.
        double paths = 0;
        for (int node = 0, root = tree.nodes() - 1; node < root; node++) {
            double below = tree.tipsBelow(node);
            paths += (tree.time(tree.parent(node)) - tree.time(node)) * below * (tips - below);
        }
        pairTimes += paths / 2;
        for (int tip = 0; tip < tips; tip += 2) {
            int first = tree.founderCopy(tip);
            int second = tree.founderCopy(tip + 1);
            identicalPairs += descendants[first]++;
            identicalPairs += descendants[second]++;
            inbred += ((first ^ second) - 1) >>> 31;
        }
        Arrays.fill(descendants, 0);
        founderCopies += tree.founderCopies();
        if (rareAlleleFrequency != null) {
            retention -= Math.expm1(tree.founderCopies() * Math.log1p(-rareAlleleFrequency));
        }
        loci++;
    }

    int loci() {
        return loci;
    }

    void report(Tally tally, double sourcePairwiseTime) {
        double tips = descendants.length;
        double pairs = loci * tips * (tips - 1) / 2;
        tally.add(Statistic.PAIRWISE_TIME, pairTimes / pairs);
        tally.add(Statistic.DIVERSITY, pairTimes / pairs / sourcePairwiseTime);
        tally.add(Statistic.GENE_DIVERSITY, 1 - identicalPairs / pairs);
        tally.add(Statistic.INBREEDING, inbred / (loci * tips / 2));
        tally.add(Statistic.FOUNDER_COPIES, (double) founderCopies / loci);
        if (rareAlleleFrequency != null) {
            tally.add(Statistic.ALLELE_RETENTION, retention / loci);
        }
    }
}
