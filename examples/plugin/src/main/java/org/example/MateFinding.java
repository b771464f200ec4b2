package org.example;

import java.util.random.RandomGenerator;
import org.foothold.api.CountDistribution;
import org.foothold.api.CountTable;
import org.foothold.api.Generation;
import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.api.Param;
import org.foothold.api.Reproduction;

/**
 * Adults settle at random around a lake, and each female mates with the nearest male, if he is within her range.
 *
 * <p>Who meets whom gives both an Allee effect and variance: in a sparse population many females find nobody, and in
 * any population a male with no rival nearby fathers many families. The law of the number of children is not known, so
 * the model can only be sampled.
 */
@Model(name = "mate-finding", summary = "Each female mates with the nearest male on a shore, if one is within range.")
public record MateFinding(
        @Param(
                doc = "How far a female searches each way, as a share of the shore",
                above = 0,
                atMost = 0.5,
                example = "0.1")
        double searchRange,

        @Param(doc = "Distribution of a mated female's number of children", byDefault = "{model: poisson, mean: 2}")
        CountDistribution family)
        implements OffspringModel {
    /** Half of the adults are female, so each must have two children to keep the size constant. */
    private static final double REPLACEMENT = 2;

    @Override
    public Reproduction reproduction(int parents, double expectedSize) {
        CountTable litters = CountTable.of(family.withMean(REPLACEMENT * expectedSize / parents));
        return random -> breed(parents, litters, random);
    }

    private Generation breed(int adults, CountTable litters, RandomGenerator random) {
        int males = 0;
        for (int adult = 0; adult < adults; adult++) {
            males += random.nextBoolean() ? 1 : 0;
        }
        Shore shore = new Shore(males, random);
        Children.Builder children = new Children.Builder();
        for (int mother = males; mother < adults; mother++) {
            int father = shore.nearestMale(random.nextDouble(), searchRange);
            if (father != Shore.NOBODY) {
                children.add(litters.draw(random), mother, father);
            }
        }
        return children.build();
    }

    /** The source is dense enough for every female to find a mate. */
    @Override
    public Reproduction sourceReproduction(int size) {
        Generation generation = Generation.ofUnseenFamilies(size, family.withMean(REPLACEMENT), new CrowdedShore(size));
        return random -> generation;
    }

    /**
     * Two children are full siblings with chance siblings / N, and their copies then share a parent with chance 1/2. Two
     * families have one father with chance 3 / N (see {@link CrowdedShore}), and both copies are his with chance 1/4.
     */
    @Override
    public double driftStrength() {
        CountTable litters = CountTable.of(family.withMean(REPLACEMENT));
        double siblings = litters.variance() / litters.mean() + litters.mean() - 1;
        return siblings / 2 + 3.0 / 4;
    }
}
