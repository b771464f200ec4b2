package org.foothold.core.internal.analysis.fit.likelihood;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.foothold.core.internal.output.Prediction;

/** How well one set of parameters describes the data: panels to look at, and warnings where it does not. */
public record GoodnessOfFit(List<Prediction> predictions, List<String> warnings) {
    /** Checks parameters under which every observation has a chance. */
    public static GoodnessOfFit of(Likelihood.Evaluation fitted, RandomGenerator random) {
        CountForecasts counts = new CountForecasts(fitted, random);
        List<Prediction> predictions = new ArrayList<>(counts.predictions());
        List<String> warnings = new ArrayList<>(counts.warning().stream().toList());
        if (fitted.outcomes != null) {
            OutcomeCheck outcomes = new OutcomeCheck(fitted.data().outcomes(), fitted.outcomes, random);
            predictions.add(outcomes.prediction());
            outcomes.warning().ifPresent(warnings::add);
        }
        return new GoodnessOfFit(predictions, warnings);
    }
}
