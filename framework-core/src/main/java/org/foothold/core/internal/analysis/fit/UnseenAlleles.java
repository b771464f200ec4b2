package org.foothold.core.internal.analysis.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.support.Numbers;

/**
 * The alleles of a founded population's sample that the source's sample lacks.
 *
 * <p>If the founders came from that source, each of their gene copies is as likely to be unseen as a copy of a sampled
 * source individual is to be in no other one (Good 1953). Drift and selfing leave that mean as it is. They widen its
 * spread, which the differences among the loci measure.
 *
 * @param share of the population's gene copies that carry them, as a mean over the loci
 * @param expected the same share, for one individual of the source's sample against the others
 * @param pValue of a paired, one-sided t-test of the two over the loci
 */
record UnseenAlleles(String population, long alleles, double share, double expected, double pValue) {
    /** The level of the test, for all populations of a fit together. */
    private static final double LEVEL = 0.05;

    /** Filters and errors of scoring give a smaller excess than this, which many loci would make significant. */
    private static final double LEAST_EXCESS = 0.01;

    static UnseenAlleles of(String population, GenotypeTable.Sample sample, GenotypeTable.Sample source, int loci) {
        long alleles = 0;
        SummaryStatistics shares = new SummaryStatistics();
        SummaryStatistics excess = new SummaryStatistics();
        for (int locus = 0; locus < loci; locus++) {
            int[] counts = sample.alleleCounts(locus);
            int[] inSource = source.alleleCounts(locus);
            double copies = Arrays.stream(counts).sum();
            if (copies > 0 && Arrays.stream(inSource).sum() > 0) {
                int[] unseen = IntStream.range(0, counts.length)
                        .filter(allele -> counts[allele] > 0 && inSource[allele] == 0)
                        .map(allele -> counts[allele])
                        .toArray();
                double share = Arrays.stream(unseen).sum() / copies;
                alleles += unseen.length;
                shares.addValue(share);
                excess.addValue(share - shareInOneIndividual(source, locus, inSource));
            }
        }
        return new UnseenAlleles(
                population, alleles, shares.getMean(), shares.getMean() - excess.getMean(), pValue(excess));
    }

    /** Returns the share of the gene copies at {@code locus} whose allele no other individual of {@code source} has. */
    private static double shareInOneIndividual(GenotypeTable.Sample source, int locus, int[] counts) {
        double copies = 0;
        for (int individual = 0, all = source.individuals().size(); individual < all; individual++) {
            int first = source.allele(individual, locus, 0);
            int second = source.allele(individual, locus, 1);
            if (first != GenotypeTable.MISSING) {
                int own = first == second ? 2 : 1;
                copies += (counts[first] == own ? 1 : 0) + (counts[second] == own ? 1 : 0);
            }
        }
        return copies / Arrays.stream(counts).sum();
    }

    private static double pValue(SummaryStatistics excess) {
        if (excess.getN() < 2 || excess.getMean() <= 0) {
            return 1;
        }
        double t = excess.getMean() / Math.sqrt(excess.getVariance() / (double) excess.getN());
        return new TDistribution((double) excess.getN() - 1).cumulativeProbability(-t);
    }

    /** Returns a warning for each population that has more of them than chance explains. */
    static List<String> warnings(List<UnseenAlleles> all) {
        return all.stream()
                .filter(each -> each.pValue < LEVEL / all.size() && each.share - each.expected > LEAST_EXCESS)
                .map(each -> "The population " + each.population + " has " + Numbers.counted(each.alleles, "allele")
                        + " that the source's sample lacks, in " + percent(each.share)
                        + " of its gene copies, where about "
                        + percent(each.expected)
                        + " is expected. Chance seldom gives so many. Ask whether it had another source or later arrivals, or whether"
                        + " its alleles were scored differently.")
                .toList();
    }

    private static String percent(double share) {
        return Numbers.rounded(100 * Math.max(0, share), 2) + "%";
    }
}
