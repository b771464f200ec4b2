package org.foothold.api.check;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import org.foothold.api.Generation;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Reproduction;

/** What an offspring model promises of the source. */
record SourceCheck(OffspringModel model) {
    private static final int[] TINY_SIZES = {2, 3, 10};
    private static final int USUAL_SIZE = 10_000;
    private static final int HUGE_SIZE = 1_000_000;
    private static final int PICKED = 1000;
    private static final SequentialZTest MANY = new SequentialZTest(300, 0);
    private static final SequentialZTest FEW = new SequentialZTest(2000, 0);
    private static final SequentialZTest SELFING = new SequentialZTest(100, 1.0 / PICKED);
    private static final double TOLERANCE = LargePopulationCheck.DRIFT_TOLERANCE;

    void run(ProblemCollector collector) {
        if (!collector.test(setting(USUAL_SIZE), () -> generations(USUAL_SIZE).requireNoState())) {
            return;
        }
        for (int size : TINY_SIZES) {
            collector.test(setting(size), () -> checkTiny(size));
        }
        if (collector.test(setting(HUGE_SIZE), this::checkCost)) {
            collector.test(setting(HUGE_SIZE), this::checkDriftStrength);
            collector.test(setting(USUAL_SIZE), this::checkSameParent);
            collector.test(setting(USUAL_SIZE), this::checkSelfing);
        }
    }

    static String setting(int size) {
        return "In a source of " + size;
    }

    private ReproductionCheck generations(int size) {
        Reproduction reproduction = model.sourceReproduction(size);
        Reproduction ofConstantSize = random -> {
            Generation generation = reproduction.draw(random);
            if (Parentage.sizeOf(generation) != size) {
                throw new ContractViolation(
                        "a generation has %s children, but a source must keep its size", generation.size());
            }
            return generation;
        };
        return new ReproductionCheck(ofConstantSize, size);
    }

    private void checkTiny(int size) {
        ReproductionCheck generations;
        try {
            generations = generations(size);
        } catch (IllegalArgumentException tooSmall) {
            return;
        }
        generations.requireNoState();
    }

    /**
     * Requires that a few children's parents are cheap in a huge source. The cost is counted in random numbers, since a
     * time would depend on the machine.
     */
    private void checkCost() {
        RandomGenerator random = new SplittableRandom(1);
        AtomicLong used = new AtomicLong();
        Parentage unused = generations(HUGE_SIZE).parentage(10, () -> {
            used.incrementAndGet();
            return random.nextLong();
        });
        if (used.get() > HUGE_SIZE / 20) {
            throw new ContractViolation(
                    "the parents of 10 children take %s random numbers. The cost must not grow with the size of the"
                            + " source: see Generation.ofUnseenFamilies",
                    used.get());
        }
    }

    private void checkDriftStrength() {
        double declared = LargePopulationCheck.driftStrength(model);
        double implied = HUGE_SIZE * model.sourcePairChances(HUGE_SIZE).sameParent();
        if (Math.abs(implied - declared) > TOLERANCE * declared) {
            throw new ContractViolation(
                    "sourcePairChances amounts to a drift strength of %s, but driftStrength() says %s",
                    implied, declared);
        }
    }

    /**
     * Compares the chance of a shared parent with the declared one. After a failure, a smaller sample tells a wrong
     * drift strength from children who are not picked at random.
     */
    private void checkSameParent() {
        double declared = model.sourcePairChances(USUAL_SIZE).sameParent();
        wrongSameParent(MANY, PICKED, declared).ifPresent(amongMany -> {
            OptionalDouble amongFew = wrongSameParent(FEW, PICKED / 10, declared);
            throw amongFew.isPresent()
                    ? new ContractViolation(
                            "its draws have a drift strength of about %s, but sourcePairChances (by default, from"
                                    + " driftStrength) amounts to %s",
                            amongFew.getAsDouble() * USUAL_SIZE, declared * USUAL_SIZE)
                    : new ContractViolation(
                            "drift depends on how many children are picked: among %s its strength is about %s, but"
                                    + " sourcePairChances amounts to %s. drawParents must pick uniformly at random",
                            PICKED, amongMany * USUAL_SIZE, declared * USUAL_SIZE);
        });
    }

    private OptionalDouble wrongSameParent(SequentialZTest zTest, int picked, double declared) {
        ReproductionCheck generations = generations(USUAL_SIZE);
        return zTest.meanOutside(
                (1 - TOLERANCE) * declared,
                (1 + TOLERANCE) * declared,
                random -> generations.parentage(picked, random).sameParent());
    }

    private void checkSelfing() {
        ReproductionCheck generations = generations(USUAL_SIZE);
        PairChances declared = model.sourcePairChances(USUAL_SIZE);
        // Selfing by chance alone need not be declared.
        double slack = TOLERANCE * declared.selfing() + 2 * Math.max(declared.sameParent(), 1.0 / USUAL_SIZE);
        SELFING.require(
                declared.selfing(),
                slack,
                random -> generations.parentage(PICKED, random).selfing(),
                "a child comes from selfing with chance %s, but sourcePairChances says %s");
    }
}
