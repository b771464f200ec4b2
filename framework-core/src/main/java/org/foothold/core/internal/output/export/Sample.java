package org.foothold.core.internal.output.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What holds for all loci of a replicate.
 *
 * @param individuals those of the new population, which come before those of the source
 * @param locusNames empty, unless the markers name their loci
 * @param mutationRate NaN if there is none
 * @param sourcePairwiseTime 2 Ne of the source
 */
public record Sample(
        long seed,
        int individuals,
        int sourceIndividuals,
        int loci,
        List<String> locusNames,
        double mutationRate,
        double sourcePairwiseTime,
        boolean inYears) {
    /** Returns the number of individuals in both samples. */
    int size() {
        return individuals + sourceIndividuals;
    }

    /** Returns 0 for an individual of the new population, and 1 for one of the source. */
    int population(int individual) {
        return individual < individuals ? 0 : 1;
    }

    /** Returns the name of an individual. It has no underscore, at which PLINK would split it. */
    String individualName(int individual) {
        return individual < individuals ? "ind" + (individual + 1) : "source" + (individual - individuals + 1);
    }

    /** Returns the name of a gene copy: that of its individual, with a for its first copy and b for its second. */
    String copyName(int tip) {
        return individualName(tip / 2) + (tip % 2 == 0 ? "a" : "b");
    }

    /** Returns distinct names for the loci, without the blanks, commas and points that their readers split at. */
    List<String> sanitisedLocusNames() {
        // In a GENEPOP file, a line with this word starts a population.
        Set<String> taken = new HashSet<>(Set.of("pop"));
        List<String> names = new ArrayList<>();
        for (int locus = 0; locus < loci; locus++) {
            String name = locusNames.isEmpty() ? "" : locusNames.get(locus).replaceAll("[^A-Za-z0-9_-]", "_");
            name = name.isEmpty() ? "locus" + (locus + 1) : name;
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name += "_" + (locus + 1);
            }
            names.add(name);
        }
        return names;
    }
}
