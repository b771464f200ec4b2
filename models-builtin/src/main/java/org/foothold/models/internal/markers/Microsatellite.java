package org.foothold.models.internal.markers;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.MarkerModel;
import org.foothold.api.Model;
import org.foothold.api.Param;

/**
 * The stepwise mutation model (Ohta and Kimura 1973), with the longer steps of the two-phase model (Di Rienzo and others
 * 1994). An allele is a number of repeats, which has no bounds.
 */
@Model(
        name = "microsatellite",
        summary = "Repeats, of which a mutation adds or removes one or, in a share of cases, several.",
        citation =
                "Ohta T, Kimura M (1973). A model of mutation appropriate to estimate the number of electrophoretically"
                        + " detectable alleles in a finite population. Genetical Research 22:201. doi:10.1017/S0016672300012994")
public record Microsatellite(
        @Param(doc = "Mutations for each locus and generation or year", atLeast = 0, atMost = 1, example = "5e-4")
        double mutationRate,

        @Param(doc = "Share of mutations that are of two repeats or more", atLeast = 0, atMost = 1, byDefault = "0")
        double longStepShare,

        @Param(
                doc = "Mean repeats of those steps, which are 2 plus a geometric number",
                atLeast = 2,
                atMost = 100,
                byDefault = "3")
        double longStepMean)
        implements MarkerModel {
    /** Only differences between alleles matter. From this number, they seldom leave the three digits of GENEPOP. */
    private static final int ANCESTRAL_REPEATS = 200;

    @Override
    public int[] alleles(Genealogy genealogy, int locus, RandomGenerator random) {
        int[] repeats = new int[genealogy.nodes()];
        repeats[genealogy.nodes() - 1] = ANCESTRAL_REPEATS;
        for (int node = genealogy.nodes() - 2; node >= 0; node--) {
            repeats[node] = repeats[genealogy.parent(node)]
                    + singleSteps(
                            Branches.mutations(genealogy, node, mutationRate * (1 - longStepShare), random), random)
                    + longSteps(Branches.mutations(genealogy, node, mutationRate * longStepShare, random), random);
        }
        return Arrays.copyOf(repeats, genealogy.tips());
    }

    /** Returns the sum of {@code steps} steps of 1 or -1. Each bit of a random number is one step. */
    private static int singleSteps(int steps, RandomGenerator random) {
        int up = 0;
        for (int left = steps; left > 0; left -= Long.SIZE) {
            up += Long.bitCount(random.nextLong() >>> Math.max(0, Long.SIZE - left));
        }
        return up - (steps - up);
    }

    private int longSteps(int steps, RandomGenerator random) {
        int sum = 0;
        for (int step = 0; step < steps; step++) {
            // The whole part of an exponential number is geometric.
            int size = 2 + (int) (random.nextExponential() / Math.log1p(1 / (longStepMean - 2)));
            sum += random.nextBoolean() ? size : -size;
        }
        return sum;
    }
}
