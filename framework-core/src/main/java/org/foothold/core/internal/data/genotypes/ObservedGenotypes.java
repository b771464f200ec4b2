package org.foothold.core.internal.data.genotypes;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.foothold.api.GenotypeTable;

/** The genotypes of a file, divided into populations. */
final class ObservedGenotypes implements GenotypeTable {
    private final Panel panel;
    private final PopulationIndex populations;
    private final List<String> loci;

    ObservedGenotypes(Panel panel, PopulationIndex populations) {
        this.panel = panel;
        this.populations = populations;
        loci = panel.loci().stream().map(Panel.Locus::name).toList();
    }

    @Override
    public String name() {
        return panel.file();
    }

    @Override
    public List<String> loci() {
        return loci;
    }

    @Override
    public List<String> alleles(int locus) {
        return panel.loci().get(locus).alleles();
    }

    @Override
    public List<String> populations() {
        return populations.names();
    }

    @Override
    public GenotypeTable.Sample sample(List<String> chosen) {
        return new Members(populations.members(name(), chosen));
    }

    private final class Members implements GenotypeTable.Sample {
        private final int[] members;
        private final List<String> names;

        Members(int[] members) {
            this.members = members;
            names = Arrays.stream(members).mapToObj(panel.individuals()::get).toList();
        }

        @Override
        public List<String> individuals() {
            return names;
        }

        @Override
        public int allele(int individual, int locus, int copy) {
            return panel.loci().get(locus).genotypes().allele(members[individual], Objects.checkIndex(copy, 2));
        }

        @Override
        public int[] alleleCounts(int locus) {
            PackedGenotypes genotypes = panel.loci().get(locus).genotypes();
            int[] counts = new int[alleles(locus).size()];
            for (int member : members) {
                int first = genotypes.allele(member, 0);
                if (first != MISSING) {
                    counts[first]++;
                    counts[genotypes.allele(member, 1)]++;
                }
            }
            return counts;
        }
    }
}
