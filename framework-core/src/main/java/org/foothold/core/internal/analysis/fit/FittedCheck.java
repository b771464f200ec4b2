package org.foothold.core.internal.analysis.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
        List<ParameterSet> allowed = new ArrayList<>(List.of(model.setAt(model.guess())));
        model.keys().stream().flatMap(model::atWholeEnds).forEach(allowed::add);
        allowed.removeIf(values -> model.whyRefused(values).isPresent());
        List<String> reasons = new ArrayList<>();
        for (ParameterSet values : allowed) {
            FittedExperiment fitted = new FittedExperiment(fit);
            fitted.add(model, values, problem.typicalStart());
            whyNot(fitted).ifPresent(reasons::add);
        }
        String when = reasons.size() == allowed.size() ? "" : " with some estimates that the ranges allow,";
        return reasons.stream()
                .findFirst()
                .map(why -> Layout.FITTED + " will not run" + when + " until this is mended: " + why);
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
