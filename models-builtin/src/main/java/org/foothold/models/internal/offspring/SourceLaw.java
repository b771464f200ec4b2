package org.foothold.models.internal.offspring;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.PairChances;
import org.foothold.api.Reproduction;
import org.foothold.models.internal.support.Memo;

/**
 * How a source of N individuals reproduces: as a new population of N does when it is expected to replace itself, given
 * that it has exactly N children.
 *
 * <p>Drawing all of a generation takes time in proportion to N, so there are three ways, by how large N is beside the
 * families:
 *
 * <ul>
 *   <li>A small source is drawn whole, from the model's exact law.
 *   <li>In a larger one, only the families that sampled lineages fall into are drawn. Their sizes and the number of
 *       males follow {@link FamiliesGivenTotal}, so that a pair of gene copies still has its exact chances.
 *   <li>In a very large one the condition on the total hardly matters, and is left out. That moves the pairwise time by
 *       less than 0.5%. The same is done where no families add up to N, such as twins to an odd number.
 * </ul>
 */
record SourceLaw(Reproduction reproduction, PairChances pairChances) {
    /** The tables of the exact laws grow with the square of the size. */
    private static final int LARGEST_WHOLE = 1000;

    /** The size, counted in its large families, below which a source is drawn whole. */
    private static final double SMALL_IN_FAMILIES = 20;

    /** The size, counted in large families, from which leaving out the condition moves the pair chances by about 0.2% at most. */
    private static final double VERY_LARGE_IN_FAMILIES = 250;

    /** Up to this size, families that are nearly all equal are conditioned on their total even if their number varies. */
    private static final double LARGEST_WITH_EQUAL_FAMILIES = 5000;

    /** Below this chance of exactly N children, rounding could be all that there is to it. */
    private static final double IMPOSSIBLE = 1e-250;

    private static final Memo<Request, SourceLaw> LAWS = new Memo<>(request -> make(request.model(), request.size()));

    private record Request(FamilyModel model, int size) {}

    static SourceLaw of(FamilyModel model, int size) {
        return LAWS.get(new Request(model, size), model.family());
    }

    private static SourceLaw make(FamilyModel model, int size) {
        CountTable family = model.equilibrium().table();
        IntegerDistribution number = model.numberOfFamilies(size);
        // About the size of a large family. The first term of the total's Edgeworth expansion is of the order of this
        // over N.
        double large = moment(family, 4) * family.mean() / Math.pow(moment(family, 2), 2);
        double adultsForTwoFathers = 2 * model.adultsPerFather();
        Optional<SourceLaw> law = Optional.empty();
        try {
            if (size <= LARGEST_WHOLE && size < SMALL_IN_FAMILIES * Math.max(large, adultsForTwoFathers)) {
                law = exact(model, size);
            } else if (size
                    < Math.max(
                            conditioningLimit(family, number, large), VERY_LARGE_IN_FAMILIES * adultsForTwoFathers)) {
                law = FamiliesGivenTotal.of(model.familyAtReplacement(size), number, size)
                        .map(given -> ofSampledFamilies(model, size, given.family(), given.number()));
                if (law.isEmpty() && number.getNumericalMean() * size <= LARGEST_WHOLE * LARGEST_WHOLE) {
                    // N is too unlikely for the transform, as when it lies between the totals of two and of three
                    // huge families. The exact law keeps such chances, and with few families it is affordable.
                    law = exact(model, size);
                }
            }
        } catch (IllegalArgumentException cannotReplaceItself) {
            // As when pairs have two children at most, and an odd adult is left over.
            law = Optional.empty();
        }
        int families = (int) Math.max(1, Math.round(number.getNumericalMean()));
        return law.orElseGet(
                () -> ofSampledFamilies(model, size, family, ShiftedCounts.only(Math.min(families, size - 1))));
    }

    /**
     * Returns the size of source below which the condition on the total matters. The less the total varies, the more it
     * does. Where the number of families varies, that number takes up the condition, however equal the families are.
     */
    private static double conditioningLimit(CountTable family, IntegerDistribution number, double large) {
        double scale = VERY_LARGE_IN_FAMILIES * large * moment(family, 2);
        double varianceFromNumber = number.getNumericalVariance() == 0
                ? 0
                : family.mean() * family.mean() * number.getNumericalVariance() / number.getNumericalMean();
        return Math.min(
                scale / family.variance(),
                Math.max(LARGEST_WITH_EQUAL_FAMILIES, scale / (family.variance() + varianceFromNumber)));
    }

    private static double moment(CountTable family, int power) {
        return IntStream.rangeClosed(0, family.largest())
                .mapToDouble(k -> Math.pow(k, power) * family.probability(k))
                .sum();
    }

    private static Optional<SourceLaw> exact(FamilyModel model, int size) {
        ExactReproduction law = (ExactReproduction) model.reproduction(size, size);
        return law.probability(size) < IMPOSSIBLE
                ? Optional.empty()
                : Optional.of(new SourceLaw(random -> law.drawGivenSize(size, random), law.pairChances(size)));
    }

    private static SourceLaw ofSampledFamilies(FamilyModel model, int size, CountTable family, ShiftedCounts families) {
        FamilyModel.SourceMating mating = model.sourceMating(size, families);
        Generation generation =
                new SourceGeneration(Generation.ofUnseenFamilies(size, family, mating.mating()), model.gametes());
        double siblingChance = mating.mating().mostFamilies() == 1 ? 1 : siblingChance(family, size);
        return new SourceLaw(random -> generation, mating.pairChances().apply(siblingChance));
    }

    /** Returns the chance that two children are full siblings. A child is in a family of k with chance k f(k) / mean. */
    private static double siblingChance(CountTable family, int size) {
        double siblings = 0;
        for (int k = 1; k <= family.largest(); k++) {
            siblings += (Math.min(k, size) - 1) * (k * family.probability(k));
        }
        return siblings / family.mean() / (size - 1);
    }
}
