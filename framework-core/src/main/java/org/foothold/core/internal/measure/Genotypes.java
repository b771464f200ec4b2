package org.foothold.core.internal.measure;

import java.util.Arrays;
import org.foothold.api.Genealogy;
import org.foothold.core.internal.support.AlleleStatistics;

/**
 * The sampled gene copies of one simulated locus.
 *
 * @param alleles that of each tip
 * @param mutations for each node, the sites that mutated on the branch above it; empty for a marker without sites
 */
@SuppressWarnings("ArrayRecordComponent") // Made for each locus, and never compared.
public record Genotypes(Genealogy genealogy, int[] alleles, int[] mutations) {
    /** Alleles are counted by their offset from the smallest while they span less than this, and otherwise by rank. */
    private static final int WIDEST_SPAN = 1000;

    /** Receives variable sites that are alike in how many copies carry their derived allele. */
    @FunctionalInterface
    public interface SiteConsumer {
        void accept(int derivedCopies, int sites);
    }

    /** Returns a locus without a marker. */
    public static Genotypes untyped(Genealogy genealogy) {
        return new Genotypes(genealogy, new int[0], new int[0]);
    }

    /** Returns the number of gene copies sampled in the new population. They are the first tips. */
    public int copies() {
        return genealogy.tips() - genealogy.sourceTips();
    }

    /** Passes on the sites that vary in the new population's sample, in groups. */
    public void forEachVariableSite(SiteConsumer consumer) {
        int[] ofSource = new int[genealogy.sourceTips() == 0 ? 0 : genealogy.nodes()];
        if (ofSource.length > 0) {
            Arrays.fill(ofSource, copies(), genealogy.tips(), 1);
            for (int node = 0; node < ofSource.length - 1; node++) {
                ofSource[genealogy.parent(node)] += ofSource[node];
            }
        }
        for (int node = 0; node < mutations.length; node++) {
            if (mutations[node] > 0) {
                int derived = genealogy.tipsBelow(node) - (ofSource.length > 0 ? ofSource[node] : 0);
                if (derived > 0 && derived < copies()) {
                    consumer.accept(derived, mutations[node]);
                }
            }
        }
    }

    /** Counts the alleles of both samples, and adds them to the statistics. */
    public void addTo(AlleleStatistics statistics) {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int allele : alleles) {
            lowest = Math.min(lowest, allele);
            highest = Math.max(highest, allele);
        }
        boolean narrow = (long) highest - lowest < WIDEST_SPAN;
        int[] numbers = narrow ? alleles : ranks();
        int first = narrow ? lowest : 0;
        int[] counts = new int[narrow ? highest - lowest + 1 : alleles.length];
        int[] sourceCounts = new int[genealogy.sourceTips() == 0 ? 0 : counts.length];
        for (int tip = 0, copies = copies(); tip < numbers.length; tip++) {
            (tip < copies ? counts : sourceCounts)[numbers[tip] - first]++;
        }
        statistics.add(counts, sourceCounts);
    }

    /** Returns, for each tip, how many of the distinct alleles are smaller than its own. */
    public int[] ranks() {
        int[] distinct = Arrays.stream(alleles).sorted().distinct().toArray();
        return Arrays.stream(alleles)
                .map(allele -> Arrays.binarySearch(distinct, allele))
                .toArray();
    }
}
