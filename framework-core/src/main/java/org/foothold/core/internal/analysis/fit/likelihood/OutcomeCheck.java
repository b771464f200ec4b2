package org.foothold.core.internal.analysis.fit.likelihood;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.foothold.core.internal.analysis.fit.likelihood.ReleaseOutcomes.Group;
import org.foothold.core.internal.data.observed.Outcome;
import org.foothold.core.internal.model.CountBand;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.support.ChanceRange;

/** Sets the chances of success under one set of parameters beside the release records. */
final class OutcomeCheck {
    private static final int CLASSES = 8;
    private static final int CURVE_POINTS = 40;
    private static final int DRAWS = 1000;

    private final List<Outcome> outcomes;
    private final IntToDoubleFunction success;
    private final RandomGenerator random;

    OutcomeCheck(List<Outcome> outcomes, ReleaseOutcomes fitted, RandomGenerator random) {
        this.outcomes = outcomes;
        IntToDoubleFunction chance = fitted.success();
        success = founders -> Math.min(1, chance.applyAsDouble(founders));
        this.random = random;
    }

    Optional<String> warning() {
        Residuals residuals = new Residuals(
                "rows of outcomes",
                "The releases may differ in more than their founders: fit sites or species apart, with 'where'.",
                random);
        for (Outcome outcome : outcomes) {
            BinomialDistribution law =
                    new BinomialDistribution(null, outcome.trials(), success.applyAsDouble(outcome.founders()));
            residuals.add(
                    outcome.place(),
                    1,
                    law.cumulativeProbability(outcome.established() - 1),
                    law.cumulativeProbability(outcome.established()),
                    Math.max(Math.log(Double.MIN_VALUE), law.logProbability(outcome.established())));
        }
        return residuals.warning();
    }

    /** A single release succeeds or fails, so releases of similar size are shown together. */
    Prediction prediction() {
        List<Group> groups = Group.of(outcomes);
        Prediction panel =
                new Prediction(Prediction.Kind.OUTCOMES, "", new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        long all = trials(groups);
        for (int first = 0, end = 1; end <= groups.size(); end++) {
            if (end == groups.size()
                    || groups.size() <= CLASSES
                    || trials(groups.subList(first, end)) * CLASSES >= all) {
                addClass(groups.subList(first, end), panel);
                first = end;
            }
        }
        double smallest = Math.max(1, groups.get(0).founders());
        double ratio = Math.max(1, groups.get(groups.size() - 1).founders()) / smallest;
        IntStream.rangeClosed(0, CURVE_POINTS)
                .map(i -> (int) Math.round(smallest * Math.pow(ratio, (double) i / CURVE_POINTS)))
                .distinct()
                .forEach(founders -> panel.line().add(new Prediction.Value(founders, success.applyAsDouble(founders))));
        return panel;
    }

    private static long trials(List<Group> groups) {
        return groups.stream().mapToLong(Group::trials).sum();
    }

    private void addClass(List<Group> groups, Prediction panel) {
        double trials = trials(groups);
        double founders = Math.exp(groups.stream()
                        .mapToDouble(group -> group.trials() * Math.log(Math.max(1, group.founders())))
                        .sum()
                / trials);
        int[] successes = new int[DRAWS];
        for (Group group : groups) {
            CountBand law =
                    CountBand.survivors(Math.toIntExact(group.trials()), success.applyAsDouble(group.founders()));
            Arrays.setAll(successes, draw -> successes[draw] + law.draw(random));
        }
        ChanceRange range = ChanceRange.of(
                Arrays.stream(successes).mapToDouble(count -> count / trials).toArray());
        long established = groups.stream().mapToLong(Group::established).sum();
        panel.data().add(new Prediction.Value(founders, established / trials));
        panel.band().add(new Prediction.Band(founders, range.low(), range.high()));
    }
}
