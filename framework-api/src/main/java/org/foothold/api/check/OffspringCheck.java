package org.foothold.api.check;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.foothold.api.ExactReproduction;
import org.foothold.api.OffspringModel;
import org.foothold.api.Reproduction;

/** The contract of {@link OffspringModel}. */
final class OffspringCheck {
    private static final int[] SMALL_SIZES = {20, 7, 3, 2, 1};
    private static final double[] GROWTH_FACTORS = {1, 0.8, 1.25};
    private static final Trial MEAN = new Trial(4000, 1);

    private final OffspringModel model;

    /** Whether the reproductions seen so far were exact. It must not come to hold both answers. */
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

    static String setting(int parents, double expectedSize) {
        return "With " + parents + (parents == 1 ? " parent" : " parents") + " and an expected size of "
                + Breach.rounded(expectedSize);
    }

    void run(Verdict verdict) {
        if (checkSmallPopulations(verdict)) {
            new LargePopulationCheck(model).run(verdict);
        }
        new SourceCheck(model).run(verdict);
        verdict.test("With random parents", this::checkRandomParents);
    }

    /** The other checks hold the draws to the drift strength, so it need only agree with the claim. */
    private void checkRandomParents() {
        if (model.hasRandomParents() && Math.abs(model.driftStrength() - 1) > 1e-9) {
            throw new Breach(
                    "the drift strength is 1, but this model's is %s. Let hasRandomParents return false",
                    model.driftStrength());
        }
    }

    /** Stops at the first fault, which would show again at every size. */
    private boolean checkSmallPopulations(Verdict verdict) {
        for (int parents : SMALL_SIZES) {
            for (double factor : GROWTH_FACTORS) {
                double expected = parents * factor;
                if (!verdict.test(setting(parents, expected), () -> check(parents, expected))) {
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
            throw new Breach("it returns an ExactReproduction at some sizes only, but must do so at all or at none");
        }
        Draws draws = new Draws(reproduction, parents);
        draws.requireNoState();
        if (expected == parents) {
            new Draws(random -> model.reproduction(parents, expected).draw(random), parents).requireNoState();
            draws.requireRandomPicks();
        }
        if (reproduction instanceof ExactReproduction law) {
            new ExactLawCheck(law, parents).run(expected);
        } else {
            MEAN.meanOutside(0, expected, random -> Parentage.sizeOf(reproduction.draw(random)))
                    .ifPresent(mean -> {
                        throw new Breach(
                                "it draws %s children on average. The mean may fall short, but never exceed", mean);
                    });
        }
    }
}
