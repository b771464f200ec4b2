package org.foothold.api.check;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.foothold.api.ExactReproduction;
import org.foothold.api.OffspringModel;
import org.foothold.api.Reproduction;

/** The contract of {@link OffspringModel}. */
final class OffspringCheck {
    private static final int[] SMALL_SIZES = {20, 7, 3, 2, 1};
    private static final double[] GROWTH_FACTORS = {1, 0.8, 1.25};
    private static final SequentialZTest MEAN = new SequentialZTest(4000, 1);

    private final OffspringModel model;

    /** For each reproduction seen so far, whether it had an exact law. A set with both values is a violation. */
    private final Set<Boolean> exactness = new HashSet<>();

    OffspringCheck(OffspringModel model) {
        this.model = model;
    }

    /** Returns nothing if the model refuses the expected size, as it may. */
    static Optional<Reproduction> reproduction(OffspringModel model, int parents, double expectedSize) {
        try {
            return Optional.of(requireNonNull(model.reproduction(parents, expectedSize), "the reproduction is null"));
        } catch (IllegalArgumentException outOfReach) {
            return Optional.empty();
        }
    }

    private static String setting(int parents, double expectedSize) {
        return "With " + parents + (parents == 1 ? " parent" : " parents") + " and an expected size of "
                + ContractViolation.rounded(expectedSize);
    }

    void run(ProblemCollector collector) {
        if (testEachSize(collector, SMALL_SIZES, this::check)) {
            new LargePopulationCheck(model).run(collector);
        }
        new SourceCheck(model).run(collector);
        new RandomParentsCheck(model).run(collector);
    }

    /** Tests each of the {@code sizes} with some expected sizes. It stops at the first fault, which would show again. */
    static boolean testEachSize(ProblemCollector collector, int[] sizes, BiConsumer<Integer, Double> check) {
        for (int parents : sizes) {
            for (double factor : GROWTH_FACTORS) {
                double expected = parents * factor;
                if (!collector.test(setting(parents, expected), () -> check.accept(parents, expected))) {
                    return false;
                }
            }
        }
        return true;
    }

    private void check(int parents, double expected) {
        Reproduction reproduction = reproduction(model, parents, expected).orElse(null);
        if (reproduction == null) {
            return;
        }
        exactness.add(reproduction instanceof ExactReproduction);
        if (exactness.size() > 1) {
            throw new ContractViolation(
                    "it returns an ExactReproduction at some sizes only, but must do so at all or at none");
        }
        ReproductionCheck generations = new ReproductionCheck(reproduction, parents);
        generations.requireNoState();
        if (expected == parents) {
            Reproduction preparedAnew =
                    random -> model.reproduction(parents, expected).draw(random);
            new ReproductionCheck(preparedAnew, parents).requireNoState();
            generations.requireRandomPicks();
        }
        if (reproduction instanceof ExactReproduction law) {
            new ExactLawCheck(law, parents).run(expected);
        } else {
            MEAN.meanOutside(0, expected, random -> Parentage.sizeOf(reproduction.draw(random)))
                    .ifPresent(mean -> {
                        throw new ContractViolation(
                                "it draws %s children on average. The mean may fall short, but never exceed", mean);
                    });
        }
    }
}
