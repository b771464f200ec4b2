package org.foothold.core.internal.data.genotypes;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.foothold.api.GenotypeTable;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Place;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** Gathers the genotypes that a reader finds, whether it goes by individual or by locus. */
final class PanelBuilder {
    private final GenotypeText text;
    private final int individuals;
    private final List<Panel.Locus> loci = new ArrayList<>();

    /** Most SNPs have the same few lists of alleles, which they share. */
    private final Map<List<String>, List<String>> alleleLists = new HashMap<>();

    private @Nullable Place firstHalfKnown;
    private long halfKnown;

    PanelBuilder(GenotypeText text, int individuals) {
        this.text = text;
        this.individuals = individuals;
    }

    /** A locus that is being read. The file's numbers for its alleles are kept in the order in which they turn up. */
    final class Column {
        private final PackedGenotypes genotypes = new PackedGenotypes(individuals);
        private final String name;
        private int[] numbers = {};

        private Column(String name) {
            this.name = name;
        }

        /** Sets a genotype from the file's numbers for its alleles, where a negative one is missing. */
        void set(Place place, int individual, int one, int other) {
            if (one >= 0 && other >= 0) {
                genotypes.set(individual, index(place, one), index(place, other));
            } else if ((one >= 0 || other >= 0) && halfKnown++ == 0) {
                firstHalfKnown = place;
            }
        }

        /** Adds the locus to the panel, with its alleles in the order of their numbers. */
        void finish(IntFunction<String> alleleName) {
            int[] sorted = numbers.clone();
            Arrays.sort(sorted);
            List<String> alleles = Arrays.stream(sorted).mapToObj(alleleName).toList();
            loci.add(new Panel.Locus(name, alleleLists.computeIfAbsent(alleles, same -> same), renumbered(sorted)));
        }

        private int index(Place place, int number) {
            int index = Ints.indexOf(numbers, number);
            if (index >= 0) {
                return index;
            }
            PanelLimits.check(place, numbers.length + 1L, PanelLimits.ALLELES, "alleles at a locus");
            numbers = Ints.concat(numbers, new int[] {number});
            return numbers.length - 1;
        }

        private PackedGenotypes renumbered(int[] sorted) {
            if (Arrays.equals(sorted, numbers)) {
                return genotypes;
            }
            int[] ranks = Arrays.stream(numbers)
                    .map(number -> Arrays.binarySearch(sorted, number))
                    .toArray();
            PackedGenotypes renumbered = new PackedGenotypes(individuals);
            for (int i = 0; i < individuals; i++) {
                int first = genotypes.allele(i, 0);
                if (first != GenotypeTable.MISSING) {
                    renumbered.set(i, ranks[first], ranks[genotypes.allele(i, 1)]);
                }
            }
            return renumbered;
        }
    }

    Column newColumn(String name) {
        return new Column(name);
    }

    int loci() {
        return loci.size();
    }

    boolean hasGenotypes() {
        return loci.stream().anyMatch(locus -> !locus.alleles().isEmpty());
    }

    /** Notes an allele such as 999 far above the others of its locus, in a format whose code for missing is 0. */
    void noteNines() {
        for (Panel.Locus locus : loci) {
            List<Integer> alleles = Lists.reverse(Lists.transform(locus.alleles(), Integer::valueOf));
            if (alleles.size() > 1 && MissingCodes.isOutlyingNines(alleles.get(0), alleles.get(1))) {
                text.note(alleles.get(0) + " was read as an allele, first at " + Names.quoted(locus.name())
                        + ". If it stands for a missing one, write zeros in its place.");
                return;
            }
        }
    }

    Panel build(List<String> names, Supplier<PopulationIndex> populations) {
        if (!hasGenotypes()) {
            throw text.refusal("has no diploid genotypes, and Foothold reads no others");
        }
        if (firstHalfKnown != null) {
            text.note("a genotype with only one known allele counts as missing (" + Numbers.grouped(halfKnown)
                    + " in all, first on line " + firstHalfKnown.line() + ").");
        }
        return new Panel(text.name(), List.copyOf(loci), List.copyOf(names), populations);
    }
}
