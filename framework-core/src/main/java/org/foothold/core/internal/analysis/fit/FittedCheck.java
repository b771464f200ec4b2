package org.foothold.core.internal.analysis.fit;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.foothold.core.FootholdException;
import org.foothold.core.internal.config.FitExperiment;
import org.foothold.core.internal.config.FittedExperiment;
import org.foothold.core.internal.config.RivalModel;
import org.foothold.core.internal.inspect.Preflight;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.output.Layout;

/** Tries whether the fitted.yaml of a fit will run. A fit needs fewer keys than a run, and so checks fewer. */
record FittedCheck(FitExperiment fit, Preflight preflight) {
    /** Returns a note on why fitted.yaml will not run, or may not, before the estimates are known. */
    Optional<String> beforeFit(List<FitProblem> problems) {
        return problems.stream().flatMap(problem -> beforeFit(problem).stream()).findFirst();
    }

    private Optional<String> beforeFit(FitProblem problem) {
        RivalModel model = problem.model();
        List<ParameterSet> allowed = Stream.concat(
                        Stream.of(model.setAt(model.guess())),
                        model.keys().stream().flatMap(model::atWholeEnds))
                .filter(values -> model.whyRefused(values).isEmpty())
                .toList();
        List<String> reasons = allowed.stream()
                .flatMap(values -> {
                    FittedExperiment fitted = new FittedExperiment(fit);
                    fitted.add(model, values, problem.typicalStart());
                    return whyNot(fitted).stream();
                })
                .toList();
        return reasons.stream()
                .findFirst()
                .map(why -> Layout.FITTED
                        + (reasons.size() == allowed.size()
                                ? " will not run"
                                : " will not run with some estimates that the ranges allow,")
                        + " until this is mended: " + why);
    }

    /** Returns why a run would refuse {@code fitted}, on one line and without the places in its text. */
    Optional<String> whyNot(FittedExperiment fitted) {
        try {
            preflight.check(fitted.read().cells());
            return Optional.empty();
        } catch (FootholdException e) {
            String place = "^" + Pattern.quote(fit.tables().experimentFile().toString()) + "(, line \\d+)?: ";
            return Optional.of(String.valueOf(e.getMessage())
                    .lines()
                    .map(line -> line.replaceFirst(place, ""))
                    .distinct()
                    .collect(Collectors.joining(" ")));
        }
    }
}
