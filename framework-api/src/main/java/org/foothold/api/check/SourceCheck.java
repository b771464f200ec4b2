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
    private static final Trial MANY = new Trial(300, 0);
    private static final Trial FEW = new Trial(2000, 0);
    private static final Trial SELFING = new Trial(100, 1.0 / PICKED);
    private static final double TOLERANCE = LargePopulationCheck.DRIFT_TOLERANCE;

    void run(Verdict verdict) {
        if (!verdict.test(setting(USUAL_SIZE), () -> draws(USUAL_SIZE).requireNoState())) {
            return;
        }
        for (int size : TINY_SIZES) {
            verdict.test(setting(size), () -> checkTiny(size));
        }
        if (verdict.test(setting(HUGE_SIZE), this::checkCost)) {
            verdict.test(setting(HUGE_SIZE), this::checkDriftStrength);
            verdict.test(setting(USUAL_SIZE), this::checkSameParent);
            verdict.test(setting(USUAL_SIZE), this::checkSelfing);
        }
    }

    private static String setting(int size) {
        return "In a source of " + size;
    }

    private Draws draws(int size) {
        Reproduction reproduction = model.sourceReproduction(size);
        return new Draws(
                random -> {
                    Generation generation = reproduction.draw(random);
                    if (Parentage.sizeOf(generation) != size) {
                        throw new Breach(
                                "a generation has %s children, but a source must keep its size", generation.size());
                    }
                    return generation;
                },
                size);
    }

    private void checkTiny(int size) {
        Draws draws;
        try {
            draws = draws(size);
        } catch (IllegalArgumentException tooSmall) {
            return;
        }
        draws.requireNoState();
    }

    /** Counts random numbers, since a time would depend on the machine. */
    private void checkCost() {
        RandomGenerator random = new SplittableRandom(1);
        AtomicLong used = new AtomicLong();
        Parentage unused = draws(HUGE_SIZE).parentage(10, () -> {
            used.incrementAndGet();
            return random.nextLong();
        });
        if (used.get() > HUGE_SIZE / 20) {
            throw new Breach(
                    "the parents of 10 children take %s random numbers. The cost must not grow with the size of the"
                            + " source: see Generation.ofUnseenFamilies",
                    used.get());
        }
    }

    private void checkDriftStrength() {
        double declared = LargePopulationCheck.driftStrength(model);
        double implied = HUGE_SIZE * model.sourcePairChances(HUGE_SIZE).sameParent();
        if (Math.abs(implied - declared) > TOLERANCE * declared) {
            throw new Breach(
                    "sourcePairChances amounts to a drift strength of %s, but driftStrength() says %s",
                    implied, declared);
        }
    }

    private void checkSameParent() {
        double declared = model.sourcePairChances(USUAL_SIZE).sameParent();
        wrongSameParent(MANY, PICKED, declared).ifPresent(amongMany -> {
            OptionalDouble amongFew = wrongSameParent(FEW, PICKED / 10, declared);
            throw amongFew.isPresent()
                    ? new Breach(
                            "its draws have a drift strength of about %s, but sourcePairChances (by default, from"
                                    + " driftStrength) amounts to %s",
                            amongFew.getAsDouble() * USUAL_SIZE, declared * USUAL_SIZE)
                    : new Breach(
                            "drift depends on how many children are picked: among %s its strength is about %s, but"
                                    + " sourcePairChances amounts to %s. drawParents must pick uniformly at random",
                            PICKED, amongMany * USUAL_SIZE, declared * USUAL_SIZE);
        });
    }

    private OptionalDouble wrongSameParent(Trial trial, int picked, double declared) {
        Draws draws = draws(USUAL_SIZE);
        return trial.meanOutside(
                (1 - TOLERANCE) * declared,
                (1 + TOLERANCE) * declared,
                random -> draws.parentage(picked, random).sameParent());
    }

    private void checkSelfing() {
        Draws draws = draws(USUAL_SIZE);
        PairChances declared = model.sourcePairChances(USUAL_SIZE);
        // Selfing by chance alone need not be declared.
        double slack = TOLERANCE * declared.selfing() + 2 * Math.max(declared.sameParent(), 1.0 / USUAL_SIZE);
        SELFING.meanOutside(
                        declared.selfing() - slack,
                        declared.selfing() + slack,
                        random -> draws.parentage(PICKED, random).selfing())
                .ifPresent(found -> {
                    throw new Breach(
                            "a child comes from selfing with chance %s, but sourcePairChances says %s",
                            found, declared.selfing());
                });
    }
}
