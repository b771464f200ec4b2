package org.foothold.api.check;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.foothold.api.CountTable;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.api.PairChances;
import org.foothold.api.Reproduction;

/**
 * Checks that the draws of an {@link ExactReproduction} follow the law that it declares: the mean, variance and
 * distribution function of the number of children, and the pair chances given that number.
 */
final class ExactLawCheck {
    private static final double NEGLIGIBLE = 1e-13;
    private static final double MEAN_TOLERANCE = 1e-6;
    private static final int SIZE_DRAWS = 20_000;

    /**
     * The critical value of the Kolmogorov-Smirnov statistic. By the Dvoretzky-Kiefer-Wolfowitz inequality, with the
     * constant of Massart (1990), Annals of Probability 18:1269, a correct model exceeds it with a chance below 1e-9.
     */
    private static final double LARGEST_GAP = Math.sqrt(Math.log(2 / 1e-9) / (2 * SIZE_DRAWS));

    private static final int PICKED = 40;
    private static final SequentialZTest MOMENT = new SequentialZTest(5000, 1);
    private static final SequentialZTest CHANCE = new SequentialZTest(1500, 0.5);

    private final ExactReproduction law;
    private final int parents;
    private final CountTable sizes;

    ExactLawCheck(ExactReproduction law, int parents) {
        this.law = law;
        this.parents = parents;
        sizes = ProbabilityMass.tabulate(law::probability, NEGLIGIBLE, law.longestGap());
    }

    void run(double expectedSize) {
        if (sizes.mean() > expectedSize * (1 + MEAN_TOLERANCE)) {
            throw new ContractViolation(
                    "its probabilities have the mean %s. The mean may fall short, but never exceed", sizes.mean());
        }
        DeterminismCheck.requireSameAnswers(children -> law.probability((int) children));
        checkMoments();
        checkCumulativeShares();
        checkPairChances("draw", law);
        if (expectedSize == parents) {
            // Conditioning on success asks for sizes far out in the tails.
            DoubleStream.of(0, 0.5, 0.999)
                    .mapToInt(this::quantileAboveZero)
                    .filter(children -> children > 0)
                    .distinct()
                    .forEach(this::checkGivenSize);
        }
    }

    private int drawSize(RandomGenerator random) {
        int size = Parentage.sizeOf(law.draw(random));
        if (sizes.probability(size) == 0 && law.probability(size) == 0) {
            throw new ContractViolation("draw gives %s children, for which it declares the probability 0", size);
        }
        return size;
    }

    private void checkMoments() {
        double mean = sizes.mean();
        MOMENT.require(
                mean, 0, this::drawSize, "draw gives %s children on average, but its probabilities have the mean %s");
        MOMENT.require(
                sizes.variance(),
                0,
                random -> Math.pow(drawSize(random) - mean, 2),
                "draw gives sizes with the variance %s, but its probabilities have the variance %s");
    }

    /** A Kolmogorov-Smirnov test: compares the empirical distribution function of the sizes with the declared one. */
    private void checkCumulativeShares() {
        RandomGenerator random = new SplittableRandom(2);
        int[] counts = new int[sizes.largest() + 1];
        for (int i = 0; i < SIZE_DRAWS; i++) {
            counts[Math.min(drawSize(random), sizes.largest())]++;
        }
        double drawn = 0;
        double declared = 0;
        for (int size = 0; size < counts.length; size++) {
            drawn += (double) counts[size] / SIZE_DRAWS;
            declared += sizes.probability(size);
            if (Math.abs(drawn - declared) > LARGEST_GAP) {
                throw new ContractViolation(
                        "draw gives at most %s children with chance %s, but its probabilities say %s",
                        size, drawn, declared);
            }
        }
    }

    /** Returns a quantile of the sizes above 0, or 0 if there are none. */
    private int quantileAboveZero(double share) {
        double rest = share * (1 - sizes.probability(0));
        for (int size = 1; size <= sizes.largest(); size++) {
            rest -= sizes.probability(size);
            if (rest < 0) {
                return size;
            }
        }
        return 0;
    }

    private void checkGivenSize(int children) {
        String method = "drawGivenSize(" + children + ")";
        Reproduction given = random -> {
            Generation generation = law.drawGivenSize(children, random);
            if (Parentage.sizeOf(generation) != children) {
                throw new ContractViolation("%s gives %s children", method, generation.size());
            }
            return generation;
        };
        new ReproductionCheck(given, parents).requireNoState();
        checkPairChances(method, given);
    }

    private void checkPairChances(String method, Reproduction reproduction) {
        excess(reproduction, 2, Parentage::sameParent, PairChances::sameParent).ifPresent(excess -> {
            throw new ContractViolation(
                    "copies in two children of %s come from one parent %s often than pairChances says, by %s",
                    method, excess > 0 ? "more" : "less", Math.abs(excess));
        });
        excess(reproduction, 1, Parentage::selfing, PairChances::selfing).ifPresent(excess -> {
            throw new ContractViolation(
                    "children of %s come from selfing %s often than pairChances says, by %s",
                    method, excess > 0 ? "more" : "less", Math.abs(excess));
        });
    }

    /** Returns by how much a pair chance in the draws exceeds the declared one, if the two differ significantly. */
    private OptionalDouble excess(
            Reproduction reproduction,
            int fewestChildren,
            ToDoubleFunction<Parentage> drawn,
            ToDoubleFunction<PairChances> declared) {
        Map<Integer, PairChances> bySize = new HashMap<>();
        return CHANCE.meanUnlike(0, random -> {
            Generation generation = reproduction.draw(random);
            return generation.size() < fewestChildren
                    ? 0
                    : drawn.applyAsDouble(new Parentage(generation, PICKED, parents, random))
                            - declared.applyAsDouble(bySize.computeIfAbsent(generation.size(), law::pairChances));
        });
    }
}
