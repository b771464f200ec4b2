package org.foothold.core.internal.engine.markov;

import java.util.Arrays;
import org.foothold.api.ExactGenealogySampler;
import org.foothold.api.PairChances;
import org.foothold.core.internal.model.OneStepLaw;
import org.jspecify.annotations.Nullable;

/** Adds up the states of the environment into one {@link TransitionRow}. */
final class RowBuilder {
    /** However rare a state is, its law is followed this far, so that a fault in its sum still shows. */
    private static final double COARSEST_CUT = 1e-7;

    private final OneStepLaw step;
    private final int parents;
    private final @Nullable ExactGenealogySampler genealogy;
    private final Sum chances = new Sum();
    private final Sum sameParent = new Sum();
    private final Sum selfing = new Sum();
    private int first = Integer.MAX_VALUE;
    private int last;

    /** For each number of births, a sum of weights times values. It notices if the value is always the same. */
    private static final class Sum {
        double[] byBirths = new double[0];
        double value = Double.NaN;
        boolean varies;

        void add(int born, double weight, double newValue) {
            if (born >= byBirths.length) {
                byBirths = Arrays.copyOf(byBirths, born + born / 2 + 64);
            }
            byBirths[born] += weight * newValue;
            varies |= newValue != value && !Double.isNaN(value);
            value = newValue;
        }
    }

    /** Without a genealogy model, the row has no pair chances. */
    RowBuilder(OneStepLaw step, int parents, @Nullable ExactGenealogySampler genealogy) {
        this.step = step;
        this.parents = parents;
        this.genealogy = genealogy;
    }

    /** The target is as for {@link LawScan}. */
    TransitionRow build(Accuracy accuracy, int target) {
        boolean truncated = false;
        for (EnvironmentState state : EnvironmentState.all(step, parents, accuracy)) {
            double weight = state.weight();
            double cut = Math.min(COARSEST_CUT, accuracy.cut() / weight);
            truncated |= new LawScan(
                            step,
                            parents,
                            state.law(),
                            cut,
                            target,
                            (born, chance) -> add(state, born, weight * chance))
                    .scan(state.expectedSize());
        }
        double total = Arrays.stream(chances.byBirths, first, last + 1).sum();
        double[] row = band(chances, total);
        return new TransitionRow(first, row, joint(sameParent, row, total), joint(selfing, row, total), truncated);
    }

    private void add(EnvironmentState state, int born, double weight) {
        first = Math.min(first, born);
        last = Math.max(last, born);
        chances.add(born, weight, 1);
        if (genealogy != null && born > 0) {
            PairChances pair = genealogy.pairChances(
                    state.law().pairChances(born),
                    parents,
                    step.parameters().offspring().model());
            sameParent.add(born, weight, Math.min(1, pair.sameParent()));
            selfing.add(born, weight, Math.min(1, pair.selfing()));
        }
    }

    private TransitionRow.Joint joint(Sum sum, double[] row, double total) {
        return sum.varies
                ? new TransitionRow.Joint(1, band(sum, total))
                : new TransitionRow.Joint(Double.isNaN(sum.value) ? 0 : sum.value, row);
    }

    private double[] band(Sum sum, double total) {
        return Arrays.stream(sum.byBirths, first, last + 1)
                .map(weight -> weight / total)
                .toArray();
    }
}
