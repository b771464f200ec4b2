package org.foothold.core.internal.engine.markov;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.foothold.api.ExactReproduction;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.support.Numbers;

/**
 * One state of the environment, with the law of reproduction that a given number of parents has in it.
 *
 * @param logWeight the logarithm of its chance; for a lognormal growth factor, of that of a short stretch around it
 */
public record EnvironmentState(double logWeight, double expectedSize, ExactReproduction law) {
    /** Returns one kind of generation at its mean growth factor. */
    public static EnvironmentState ofKind(OneStepLaw step, int parents, int kind) {
        return new EnvironmentState(
                Math.log(step.conditions().probability(kind)),
                step.expectedSize(parents)
                        * step.parameters().environment().get(kind).growthFactor(),
                step.exact(step.reproductions(parents).get(kind), parents));
    }

    /** Returns the states whose mixture is the law of the next generation. */
    public static List<EnvironmentState> all(OneStepLaw step, int parents, Accuracy accuracy) {
        List<EnvironmentState> states = new ArrayList<>();
        for (int kind = 0; kind <= step.conditions().largest(); kind++) {
            Settings.Condition condition = step.parameters().environment().get(kind);
            EnvironmentState mean = ofKind(step, parents, kind);
            if (condition.sd() == 0 || mean.expectedSize == 0) {
                states.add(mean);
                continue;
            }
            GrowthFactorGrid grid = new GrowthFactorGrid(
                    step, parents, condition, mean, GrowthFactorGrid.varianceToMean(step, parents, mean));
            double reach = Math.sqrt(-2 * Math.log(10 * accuracy.cut()));
            // The mean size weighs each deviate by its growth factor, which moves the normal density up by sd.
            double highest = reach + condition.sd();
            if (grid.expectedSize(highest) > LawScan.MOST_BIRTHS) {
                throw new TooLarge("in its best generations, a population of " + parents
                        + " can have more than the limit of " + Numbers.grouped(LawScan.MOST_BIRTHS) + " children");
            }
            IntStream.rangeClosed(grid.pointAt(-reach), grid.pointAt(highest))
                    .forEach(point -> grid.state(point).ifPresent(states::add));
        }
        return states;
    }

    public double weight() {
        return Math.exp(logWeight);
    }
}
