package org.foothold.api.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.Genealogy;
import org.foothold.api.GenealogySampler;
import org.foothold.api.History;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenealogyCheckTest {
    /** A correct sampler in which no lineages merge before they reach the source. It declares no pair chances. */
    private static class SourceOnly implements GenealogySampler {
        BiPredicate<Source, RandomGenerator> isInbred = (source, random) -> false;

        @Override
        public void sample(
                History history, int individuals, int loci, RandomGenerator random, Consumer<Genealogy> genealogies) {
            sampleBoth(history, individuals, 0, loci, random, genealogies);
        }

        final void sampleBoth(
                History history,
                int individuals,
                int sourceIndividuals,
                int loci,
                RandomGenerator random,
                Consumer<Genealogy> genealogies) {
            for (int locus = 0; locus < loci; locus++) {
                Genealogy.Builder tree = Genealogy.ofSamples(individuals, sourceIndividuals);
                List<Integer> lineages =
                        IntStream.range(0, 2 * individuals).boxed().collect(Collectors.toCollection(ArrayList::new));
                for (int tip = 0; tip < 2 * individuals; tip += 2) {
                    if (isInbred.test(history.source(), random)) {
                        tree.enterSourceAsOne(tip, tip + 1);
                    } else {
                        tree.enterSource(tip);
                        tree.enterSource(tip + 1);
                    }
                }
                IntStream.range(0, 2 * sourceIndividuals).forEach(copy -> lineages.add(2 * individuals + copy));
                double time = history.lastGeneration();
                for (int count = lineages.size(); count > 1; count--) {
                    time += random.nextExponential() * 4 * history.source().size() / (count * (count - 1));
                    int one = lineages.remove(random.nextInt(count));
                    int other = lineages.remove(random.nextInt(count - 1));
                    lineages.add(tree.merge(one, other, time));
                }
                genealogies.accept(tree.build());
            }
        }

        @Override
        public double sourcePairwiseTime(Source source) {
            return 2.0 * source.size();
        }
    }

    private static final class ClaimsRandomParents extends SourceOnly implements ExactGenealogySampler {
        @Override
        public PairChances pairChances(PairChances chances, int parents, OffspringModel offspring) {
            return new PairChances(1.0 / parents, 1.0 / parents);
        }
    }

    private static final class ClaimsFamilies extends SourceOnly implements ExactGenealogySampler {
        @Override
        public PairChances pairChances(PairChances chances, int parents, OffspringModel offspring) {
            return chances;
        }
    }

    private static class ClaimsToSampleTheSource extends SourceOnly {
        @Override
        public boolean samplesSource() {
            return true;
        }
    }

    /** Samples the source with too many individuals, or as if it had another size. */
    private static GenealogySampler samplingTheSource(int extraIndividuals, int sizeFactor) {
        return new ClaimsToSampleTheSource() {
            @Override
            public void sampleWithSource(
                    History history,
                    int individuals,
                    int sourceIndividuals,
                    int loci,
                    RandomGenerator random,
                    Consumer<Genealogy> trees) {
                Source source = new Source(
                        history.source().offspring(),
                        sizeFactor * history.source().size());
                sampleBoth(
                        History.founded(source, individuals).build(),
                        individuals,
                        sourceIndividuals + extraIndividuals,
                        loci,
                        random,
                        trees);
            }
        };
    }

    private static void assertOnlyProblem(GenealogySampler sampler, String words) {
        assertThat(ModelChecker.problems(sampler)).singleElement().asString().contains(words);
    }

    @Test
    void passesACorrectSampler() {
        assertThat(ModelChecker.problems(new SourceOnly())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.8, says 640", "1.2, says 960", "NaN, is NaN"})
    void findsAWrongTimeInTheSource(double factor, String words) {
        assertOnlyProblem(
                new SourceOnly() {
                    @Override
                    public double sourcePairwiseTime(Source source) {
                        return factor * super.sourcePairwiseTime(source);
                    }
                },
                "sourcePairwiseTime " + words);
    }

    @Test
    void findsPairChancesThatTheGenealogiesDoNotHave() {
        assertOnlyProblem(new ClaimsRandomParents(), "with chance 0, but its pairChances amount to 0.1");
    }

    @Test
    void findsPairChancesThatContradictTheTimeInTheSource() {
        assertThat(ModelChecker.problems(new ClaimsFamilies()))
                .anySatisfy(problem -> assertThat(problem).contains("pairChances amount to a pairwise time of 320"));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, false, 4 tips", "0, 1, false, 3 genealogies for 2 loci", "0, 0, true, randomness or state"})
    void findsWrongSamples(int extraIndividuals, int extraLoci, boolean ownGenerator, String words) {
        RandomGenerator own = new SplittableRandom(1);
        assertOnlyProblem(
                new SourceOnly() {
                    @Override
                    public void sample(
                            History history,
                            int individuals,
                            int loci,
                            RandomGenerator random,
                            Consumer<Genealogy> trees) {
                        super.sample(
                                history,
                                individuals + extraIndividuals,
                                loci + extraLoci,
                                ownGenerator ? own : random,
                                trees);
                    }
                },
                words);
    }

    private static GenealogySampler claimingInbreeding(ToDoubleBiFunction<Source, RandomGenerator> inbreeding) {
        SourceOnly sampler = new SourceOnly() {
            @Override
            public boolean drawsInbreeding() {
                return true;
            }
        };
        sampler.isInbred = (source, random) -> random.nextDouble() < inbreeding.applyAsDouble(source, random);
        return sampler;
    }

    /** With s = 0.6, s / (2 - s) is 0.4286. */
    @Test
    void holdsASamplerToItsClaimToDrawInbreeding() {
        assertThat(ModelChecker.problems(claimingInbreeding(Source::drawInbreeding)))
                .isEmpty();
        assertOnlyProblem(claimingInbreeding((source, random) -> 0), "chance 0, but drawsInbreeding promises 0.4286");
        assertOnlyProblem(claimingInbreeding((source, random) -> source.selfing()), "drawsInbreeding promises 0.4286");
    }

    @Test
    void checksTheSampleOfTheSourceIfTheSamplerOffersOne() {
        assertThat(ModelChecker.problems(samplingTheSource(0, 1))).isEmpty();
        assertOnlyProblem(new ClaimsToSampleTheSource(), "cannot sample the source");
        assertOnlyProblem(samplingTheSource(1, 1), "8 and 8 tips");
        assertOnlyProblem(samplingTheSource(0, 2), "the source's sample has a mean pairwise time");
    }
}
