package org.foothold.models.internal.genealogy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.Genealogy;
import org.foothold.api.Generation;
import org.foothold.api.History;
import org.foothold.api.Mating;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Source;
import org.foothold.models.internal.offspring.BinomialOffspring;
import org.foothold.models.internal.offspring.PoissonGeometric;
import org.foothold.models.internal.offspring.PoissonOffspring;
import org.foothold.models.internal.offspring.SelfFertilising;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The joint genealogies of a new population and its source have the mean pairwise times of theory. */
class SourceSampleTest {
    private static final int GENERATIONS = 12;
    private static final int RESIDENTS = 4;

    static Stream<Arguments> cases() {
        return Stream.of(
                Arguments.of(new FamilyAware(false), new PoissonOffspring(), 20, 0),
                Arguments.of(new FamilyAware(false), new PoissonOffspring(), 20, 2),
                Arguments.of(new FamilyAware(false), new PoissonOffspring(), 200, 2),
                Arguments.of(new FamilyAware(false), new BinomialOffspring(4), 150, 2),
                Arguments.of(new FamilyAware(false), new PoissonGeometric(), 40, 0),
                Arguments.of(new FamilyAware(false), new PoissonGeometric(), 5000, 2),
                Arguments.of(new FamilyAware(false), new SelfFertilising(0.9), 30, 2),
                Arguments.of(new FamilyAware(true), new BinomialOffspring(4), 16, 2),
                Arguments.of(new WrightFisher(), new PoissonGeometric(), 20, 0),
                Arguments.of(new WrightFisher(), new PoissonGeometric(), 20, 2));
    }

    /** Four residents mate at random for 12 generations. Some more may arrive just in time to be sampled. */
    private static History history(Source source, int lateArrivals) {
        History.Builder history = History.founded(source, RESIDENTS);
        for (int generation = 1; generation <= GENERATIONS; generation++) {
            history.add(
                    Generation.ofSingleBirths(RESIDENTS, Mating.random(RESIDENTS)),
                    generation == GENERATIONS ? lateArrivals : 0);
        }
        return history.build();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void pairsWithinAndBetweenTheSamples(
            ExactGenealogySampler sampler, OffspringModel offspring, int size, int lateArrivals) {
        Source source = new Source(offspring, size);
        History history = history(source, lateArrivals);
        RandomGenerator random = new SplittableRandom(1);
        SummaryStatistics inOneOfSource = new SummaryStatistics();
        SummaryStatistics inTwoOfSource = new SummaryStatistics();
        SummaryStatistics between = new SummaryStatistics();
        SummaryStatistics inOneOfPopulation = new SummaryStatistics();
        for (int i = 0; i < 3000; i++) {
            sampler.sampleWithSource(history, 2, 3, 2, random, tree -> {
                inOneOfSource.addValue(Trees.coalescenceTime(tree, 8, 9));
                inTwoOfSource.addValue(Trees.coalescenceTime(tree, 4, 7));
                between.addValue(Trees.coalescenceTime(tree, 1, 6));
                inOneOfPopulation.addValue(Trees.coalescenceTime(tree, 2, 3));
                assertSameWithoutSource(tree);
            });
        }

        // The fixed point of D = 1 + αS/2 + (1 - α)D and S = 1 + σS/2 + (1 - σ)D.
        PairChances chances = sampler.pairChances(source.pairChances(), size, offspring);
        double together = 2 + 2 * (1 - chances.selfing()) / chances.sameParent();
        double apart = 1 / chances.sameParent() + together / 2;
        Trees.assertMean(inOneOfSource, together);
        Trees.assertMean(inTwoOfSource, apart);
        double resident = (double) RESIDENTS / (RESIDENTS + lateArrivals);
        Trees.assertMean(between, apart + resident * GENERATIONS);
        double amongResidents = 1 + (together / 2 + (RESIDENTS - 1) * apart) / RESIDENTS;
        for (int generation = 2; generation <= GENERATIONS; generation++) {
            amongResidents = 1 + (1 - 0.5 / RESIDENTS) * amongResidents;
        }
        Trees.assertMean(inOneOfPopulation, resident * amongResidents + (1 - resident) * together);
    }

    private static void assertSameWithoutSource(Genealogy tree) {
        Genealogy subtree = tree.withoutSource();
        for (int tip = 0; tip < 4; tip++) {
            assertThat(Trees.coalescenceTime(subtree, tip, (tip + 1) % 4))
                    .isEqualTo(Trees.coalescenceTime(tree, tip, (tip + 1) % 4));
        }
    }

    /** The founders then outnumber the places that the source's sample has left. */
    @ParameterizedTest
    @MethodSource("cases")
    void theWholeOfATinySourceCanBeSampled(ExactGenealogySampler sampler, OffspringModel offspring) {
        History history = History.founded(new Source(offspring, 6), 5).build();
        sampler.sampleWithSource(history, 5, 6, 20, new SplittableRandom(1), tree -> {
            assertThat(tree.sourceTips()).isEqualTo(12);
            // The two copies of a selfed founder may be one.
            assertThat(tree.founderCopies()).isBetween(offspring instanceof SelfFertilising ? 5 : 10, 10);
        });
    }
}
