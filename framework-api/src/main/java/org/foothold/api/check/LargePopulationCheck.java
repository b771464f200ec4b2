package org.foothold.api.check;

import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.foothold.api.OffspringModel;

/** What an offspring model promises of a large population: its mean, and its drift strength. */
record LargePopulationCheck(OffspringModel model) {
    static final double DRIFT_TOLERANCE = 0.05;

    private static final int LARGE = 2000;

    /**
     * The promises hold in the limit of large size, which a model may approach slowly. So it gets a second try here.
     */
    private static final int VERY_LARGE = 50_000;

    private static final double SHORTFALL = 0.02;
    private static final int PICKED = 5000;

    void run(ProblemCollector collector) {
        if (collector.testEach(Stream.of(1.0, 0.8, 1.25), factor -> "In a large population", this::checkMean)) {
            collector.test("In a large population of constant size", this::checkDriftStrength);
        }
    }

    static double driftStrength(OffspringModel model) {
        double declared = model.driftStrength();
        if (!(declared > 0 && declared < Double.POSITIVE_INFINITY)) {
            throw new ContractViolation("the drift strength is %s, but must be a finite number above 0", declared);
        }
        return declared;
    }

    private void checkMean(double factor) {
        OptionalDouble mean = wrongMean(LARGE, factor);
        int parents = mean.orElse(Double.POSITIVE_INFINITY) < LARGE * factor ? VERY_LARGE : LARGE;
        (parents == LARGE ? mean : wrongMean(parents, factor)).ifPresent(found -> {
            throw new ContractViolation(
                    "%s parents have %s children on average, but the expected size is %s",
                    parents, found, parents * factor);
        });
    }

    private OptionalDouble wrongMean(int parents, double factor) {
        double expected = parents * factor;
        return OffspringCheck.reproduction(model, parents, expected)
                .map(reproduction -> zTest(parents)
                        .meanOutside(
                                (1 - SHORTFALL) * expected,
                                expected,
                                random -> Parentage.sizeOf(reproduction.draw(random))))
                .orElse(OptionalDouble.empty());
    }

    private void checkDriftStrength() {
        double declared = driftStrength(model);
        if (wrongDriftStrength(LARGE, declared).isPresent()) {
            wrongDriftStrength(VERY_LARGE, declared).ifPresent(found -> {
                throw new ContractViolation(
                        "its draws have a drift strength of about %s, but driftStrength() says %s", found, declared);
            });
        }
    }

    /** Here a refusal is a fault: a model that cannot keep a population constant has no drift strength. */
    private OptionalDouble wrongDriftStrength(int parents, double declared) {
        ReproductionCheck generations = new ReproductionCheck(model.reproduction(parents, parents), parents);
        return zTest(parents)
                .meanOutside(
                        (1 - DRIFT_TOLERANCE) * declared,
                        (1 + DRIFT_TOLERANCE) * declared,
                        random ->
                                parents * generations.parentage(PICKED, random).sameParent());
    }

    private static SequentialZTest zTest(int parents) {
        return new SequentialZTest(parents == LARGE ? 300 : 20, 0);
    }
}
