package org.foothold.api.check;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.foothold.api.ExactReproduction;
import org.foothold.api.OffspringModel;
import org.foothold.api.Reproduction;

/**
 * Tests the claim of {@link OffspringModel#hasRandomParents}, that the model is the Wright-Fisher model. Samplers
 * believe it and never look at the draws, so a false claim gives wrong genealogies without any error.
 *
 * <p>A drift strength of 1 does not prove the claim: monogamous pairs with Poisson families have it too, and so has
 * partial selfing. So four counts of relatives in a generation are compared with their means under random parents.
 * None depends on how the parents are numbered, which is the model's own affair.
 */
record RandomParentsCheck(OffspringModel model) {
    private static final String REMEDY = ". Let hasRandomParents return false";
    private static final int[] POPULATION_SIZES = {20, 7, 3, 2, 2000};
    private static final List<Integer> SOURCE_SIZES = List.of(20, 10, 3, 2, 300, 10_000);
    private static final int LARGEST_SMALL_SIZE = 20;
    private static final SequentialZTest IN_SMALL = new SequentialZTest(2000, 1);
    private static final SequentialZTest IN_LARGE = new SequentialZTest(60, 1);

    private static final List<Statistic> STATISTICS = List.of(
            new Statistic("children from selfing", Parentage::selfed, (k, n) -> k / n),
            new Statistic(
                    "pairs of gene copies from one parent", Parentage::sameParentPairs, (k, n) -> 2 * k * (k - 1) / n),
            new Statistic(
                    "pairs of full siblings",
                    Parentage::fullSiblingPairs,
                    (k, n) -> k * (k - 1) / 2 * (2 * n - 1) / (n * n * n)),
            new Statistic(
                    "adults with a child", Parentage::distinctParents, (k, n) -> n * (1 - Math.pow(1 - 1 / n, 2 * k))));

    /**
     * Something that is counted in a generation.
     *
     * @param mean its mean among k children, each of whom has two independent and uniform parents among n adults
     */
    private record Statistic(String words, ToDoubleFunction<Parentage> count, DoubleBinaryOperator mean) {
        double excess(Parentage parentage, int adults) {
            return count.applyAsDouble(parentage) - mean.applyAsDouble(parentage.children(), adults);
        }
    }

    /** Stops at the first fault, since one is enough to refute the claim. */
    void run(ProblemCollector collector) {
        AtomicBoolean claimed = new AtomicBoolean();
        collector.test("Asked whether parents are random", () -> claimed.set(model.hasRandomParents()));
        if (claimed.get()
                && collector.test("With random parents", this::checkDriftStrength)
                && OffspringCheck.testEachSize(collector, POPULATION_SIZES, this::checkPopulation)) {
            collector.testEach(SOURCE_SIZES.stream(), SourceCheck::setting, this::checkSource);
        }
    }

    private void checkDriftStrength() {
        if (Math.abs(model.driftStrength() - 1) > 1e-9) {
            throw new ContractViolation(
                    "the drift strength is 1, but this model's is %s" + REMEDY, model.driftStrength());
        }
    }

    private void checkPopulation(int parents, double expectedSize) {
        OffspringCheck.reproduction(model, parents, expectedSize).ifPresent(reproduction -> {
            checkDraws("draw", reproduction, parents);
            int children = (int) expectedSize;
            if (reproduction instanceof ExactReproduction law && law.probability(children) > 0) {
                checkDraws("drawGivenSize", random -> law.drawGivenSize(children, random), parents);
            }
        });
    }

    private void checkSource(int size) {
        Reproduction reproduction;
        try {
            reproduction = model.sourceReproduction(size);
        } catch (IllegalArgumentException tooSmall) {
            return;
        }
        checkDraws("draw", reproduction, size);
    }

    private static void checkDraws(String method, Reproduction reproduction, int adults) {
        ReproductionCheck generations = new ReproductionCheck(reproduction, adults);
        SequentialZTest zTest = adults <= LARGEST_SMALL_SIZE ? IN_SMALL : IN_LARGE;
        for (Statistic statistic : STATISTICS) {
            zTest.meanUnlike(0, random -> statistic.excess(generations.parentage(2 * adults, random), adults))
                    .ifPresent(excess -> {
                        throw new ContractViolation(
                                "%s gives %s %s than random parents would, by %s in a generation" + REMEDY,
                                method,
                                excess > 0 ? "more" : "fewer",
                                statistic.words(),
                                Math.abs(excess));
                    });
        }
    }
}
