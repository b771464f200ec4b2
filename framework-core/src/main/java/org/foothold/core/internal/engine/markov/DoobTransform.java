package org.foothold.core.internal.engine.markov;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.foothold.api.ExactReproduction;
import org.foothold.api.Generation;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.model.OneStepLaw;
import org.jspecify.annotations.Nullable;

/**
 * Draws generations on the condition of success, by Doob's h-transform: from n parents, m births have the chance
 * P(n, m) h(m) / h(n), where h is the chance of success. Threads may share it.
 */
public final class DoobTransform {
    /** From this chance of success on, it is quicker to draw from P and accept with chance h(m) than to weigh a row. */
    private static final double LIKELY = 0.1;

    /** From this chance on, it is quicker to do so with whole generations than to draw families given their total. */
    private static final double LIKELY_WITH_FAMILIES = 0.5;

    private static final int MOST_ATTEMPTS = 8;

    private final SizeChain chain;
    private final OneStepLaw step;
    private final Phase stationary;
    private final boolean hasFamilies;

    /** Whether the environment never varies. */
    private final boolean isConstant;

    /** h by size, once no release is left. From the target on, that of a population which has just reached it. */
    private final double[] stationarySuccess;

    /** The steps of the stationary phase, by size. Threads that race here make equal bands, which are safe to publish. */
    private final @Nullable CountBand[] stationarySteps;

    /** By size below the target, the only law of an environment that never varies. Filled on demand in the same way. */
    private final @Nullable ConstantLaw[] constantLaws;

    /** h by the number of births, for the phases in which it is a sum over the arrivals who survive. */
    private final Map<Phase, double[]> beforeRandomArrivals = new ConcurrentHashMap<>();

    /** By size. A lognormal environment has a hundred states for each, so they are kept only while there is room. */
    private final LoadingCache<Integer, List<EnvironmentState>> states;

    /** Its final field makes any law safe to publish. */
    private record ConstantLaw(ExactReproduction law) {}

    /** What the steps depend on. */
    public record Identity(SizeChain.Identity chain) {}

    public DoobTransform(SizeChain chain) {
        this.chain = chain;
        step = chain.process().step();
        stationary = chain.phases().stationary();
        hasFamilies = !step.parameters().offspring().model().hasRandomParents();
        isConstant = step.conditions().largest() == 0
                && step.parameters().environment().get(0).sd() == 0;
        stationarySuccess = chain.successByBirths(stationary);

        stationarySteps = new CountBand[chain.process().target()];
        constantLaws = new ConstantLaw[stationarySteps.length];
        states = CacheBuilder.newBuilder()
                .softValues()
                .build(CacheLoader.from(parents ->
                        EnvironmentState.all(step, parents, chain.rows().accuracy())));
    }

    SizeChain chain() {
        return chain;
    }

    Generation drawBirths(Phase phase, int parents, RandomGenerator random) {
        Generation births =
                hasFamilies && isConstant && phase.equals(stationary) ? tryUnconditioned(parents, random) : null;
        return births != null ? births : drawNumberFirst(phase, parents, random);
    }

    /**
     * Draws whole generations from P, and accepts one with chance h(m). It gives up after a few, and does not start where
     * it would often have to. Giving up leaves the law of the accepted ones as it is.
     */
    private @Nullable Generation tryUnconditioned(int parents, RandomGenerator random) {
        if (stationarySuccess(parents) < LIKELY_WITH_FAMILIES) {
            return null;
        }
        ExactReproduction law = constantLaw(parents);
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Generation births = law.draw(random);
            if (random.nextDouble() < stationarySuccess(births.size())) {
                return births;
            }
        }
        return null;
    }

    private double stationarySuccess(int size) {
        return stationarySuccess[Math.min(size, stationarySuccess.length - 1)];
    }

    private Generation drawNumberFirst(Phase phase, int parents, RandomGenerator random) {
        int born = drawNumber(phase, parents, random);
        if (born == 0) {
            return Generation.empty();
        }
        Generation births = drawLaw(parents, born, random).drawGivenSize(born, random);
        if (births.size() != born) {
            throw step.broken("asked for a generation of " + born + " children from " + parents
                    + " parents, it gave one of " + births.size());
        }
        return births;
    }

    /** Draws how many survive their release into the generation after a phase, given its births. */
    int drawArrivals(Phase phase, int born, RandomGenerator random) {
        CountBand arrivals = chain.phases().arrivalsAfter(phase);
        return arrivals.isFixed()
                ? arrivals.first()
                : arrivals.weighted(arrived -> chain.successOnEntering(phase, born + arrived))
                        .draw(random);
    }

    private int drawNumber(Phase phase, int parents, RandomGenerator random) {
        if (phase.equals(stationary)) {
            CountBand band = stationarySteps[parents];
            if (band == null) {
                band = conditioned(phase, parents);
                stationarySteps[parents] = band;
            }
            return band.draw(random);
        }
        // The other phases are too many to keep a table for each size.
        if (chain.success(phase, parents) < LIKELY) {
            return conditioned(phase, parents).draw(random);
        }
        CountBand unconditioned = chain.rows().from(parents).births();
        IntToDoubleFunction success = successByBirths(phase);
        int born;
        do {
            born = unconditioned.draw(random);
        } while (random.nextDouble() >= success.applyAsDouble(born));
        return born;
    }

    private CountBand conditioned(Phase phase, int parents) {
        return chain.rows().from(parents).births().weighted(successByBirths(phase));
    }

    private IntToDoubleFunction successByBirths(Phase phase) {
        if (chain.phases().arrivalsAfter(phase).isFixed()) {
            return born -> chain.successAfter(phase, born);
        }
        double[] known = beforeRandomArrivals.computeIfAbsent(phase, chain::successByBirths);
        return born -> known[Math.min(born, known.length - 1)];
    }

    private ExactReproduction constantLaw(int parents) {
        ConstantLaw known = parents < constantLaws.length ? constantLaws[parents] : null;
        if (known == null) {
            known = new ConstantLaw(step.exact(step.reproductions(parents).get(0), parents));
            if (parents < constantLaws.length) {
                constantLaws[parents] = known;
            }
        }
        return known.law();
    }

    /** Draws the state of the environment. Given the number of births, success says nothing more about it. */
    private ExactReproduction drawLaw(int parents, int born, RandomGenerator random) {
        if (isConstant) {
            return constantLaw(parents);
        }
        List<EnvironmentState> all = states.getUnchecked(parents);
        EnvironmentState chosen = all.get(0);
        // Weighted reservoir sampling: each state replaces the choice with its share of the weight so far.
        double total = 0;
        for (EnvironmentState state : all) {
            double weight = state.weight() * state.law().probability(born);
            total += weight;
            if (random.nextDouble() * total < weight) {
                chosen = state;
            }
        }
        return chosen.law();
    }
}
