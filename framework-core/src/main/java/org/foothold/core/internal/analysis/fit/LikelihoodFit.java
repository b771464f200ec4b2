package org.foothold.core.internal.analysis.fit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.foothold.core.internal.analysis.fit.inference.Maximum;
import org.foothold.core.internal.analysis.fit.inference.Posterior;
import org.foothold.core.internal.analysis.fit.inference.Profiles;
import org.foothold.core.internal.analysis.fit.likelihood.GoodnessOfFit;
import org.foothold.core.internal.analysis.fit.likelihood.Likelihood;
import org.foothold.core.internal.config.RivalModel;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.observed.CountData;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.model.ParameterSet;
import org.foothold.core.internal.output.ModelFit;
import org.foothold.core.internal.output.Prediction;
import org.foothold.core.internal.support.Findings;
import org.foothold.core.internal.support.Json;
import org.foothold.core.internal.support.Numbers;
import org.foothold.core.internal.support.Workers;
import org.jspecify.annotations.Nullable;

/** Fits one model to counts and release records, by maximum likelihood. */
final class LikelihoodFit {
    private static final int DRAWS = 1000;

    /** Draws that are worth fewer independent ones than this give no reliable 95% range. */
    private static final int FEWEST_EFFECTIVE = 200;

    private final RivalModel model;
    private final Likelihood likelihood;
    private final Stages stages;
    private final Workers workers;
    private @Nullable Posterior posterior;

    LikelihoodFit(RivalModel model, CountData data, Stages stages, Workers workers) {
        this.model = model;
        this.stages = stages;
        this.workers = workers;
        likelihood = new Likelihood(data);
    }

    /** Fits the model, within the given share of its units of work. */
    ModelFit fit(RandomGenerator random, int units) {
        List<EstimatedKey> keys = model.keys();
        stages.begin("searching", 0);
        Maximum maximum = Maximum.find(this::score, keys, model.guess(), workers);
        Optional<String> failure = whyNone(maximum.top().position());
        if (failure.isPresent()) {
            return ModelFit.none(model.name(), failure.get());
        }
        stages.begin("intervals", units / 5);
        Profiles profiles = Profiles.around(maximum, this::score, keys, workers);
        stages.begin("draws", units / 2);
        List<String> warnings = new ArrayList<>();
        if (!keys.isEmpty()) {
            posterior = Posterior.sample(this::score, profiles, DRAWS, random, workers);
            warnings.addAll(convergenceWarnings(profiles, posterior));
        }
        stages.begin("predictions", 9 * units / 10);
        Likelihood.Evaluation best = evaluate(profiles.maximum().top().position());
        GoodnessOfFit check = check(best, random);
        warnings.addAll(check.warnings());
        List<ModelFit.Parameter> estimates = IntStream.range(0, keys.size())
                .mapToObj(i -> Estimates.ofProfile(keys.get(i), i, profiles))
                .toList();
        double logLikelihood = best.logLikelihood().value();
        ModelFit.Score score = new ModelFit.Score(logLikelihood, likelihood.observations(), dataIdentity());
        List<List<Double>> draws = keys.isEmpty() ? List.of(List.of()) : Estimates.values(keys, draws(DRAWS, random));
        return new ModelFit(
                model.name(), Findings.OK, estimates, score, draws, warnings, check.predictions(), List.of());
    }

    /** Returns positions from the posterior of a fit that has a result. */
    List<double[]> draws(int count, RandomGenerator random) {
        return requireNonNull(posterior).draws(count, random);
    }

    /** Returns a {@code fit} to further data, with what its own estimates predict of the counts. */
    ModelFit withPredictions(ModelFit fit, RandomGenerator random) {
        List<Prediction> predictions = List.of();
        List<String> warnings = new ArrayList<>(fit.warnings());
        try {
            predictions = GoodnessOfFit.of(evaluate(ParameterSet.of(EstimatedKey.PLACE, fit.estimates())), random)
                    .predictions();
        } catch (RuntimeException | Error e) {
            warnings.add("The estimates could not be drawn with the counts: "
                    + Names.sentence(Refusals.reason(model.cell(), e)));
        }
        return new ModelFit(
                fit.name(),
                fit.status(),
                fit.parameters(),
                fit.score(),
                fit.draws(),
                warnings,
                predictions,
                fit.summaries());
    }

    private Likelihood.Evaluation evaluate(double[] position) {
        return evaluate(model.setAt(position));
    }

    private Likelihood.Evaluation evaluate(ParameterSet set) {
        return likelihood.at(
                model.cell().with(set),
                set.values().containsKey(RivalModel.DETECTION)
                        ? set.number(RivalModel.DETECTION)
                        : likelihood.data().detection());
    }

    private double score(double[] position) {
        stages.step();
        try {
            return evaluate(position).logLikelihood().score();
        } catch (RuntimeException | Error e) {
            String unused = Refusals.reason(model.cell(), e);
            return Double.NEGATIVE_INFINITY;
        }
    }

    private Optional<String> whyNone(double[] best) {
        try {
            return evaluate(best).logLikelihood().whyImpossible();
        } catch (RuntimeException | Error e) {
            ParameterSet set = model.setAt(best);
            String values = set.values().keySet().stream()
                    .map(key -> key + " " + Numbers.rounded(set.number(key), 4))
                    .collect(Collectors.joining(", "));
            return Optional.of(
                    "every value that was tried is refused. " + (values.isEmpty() ? "" : "At " + values + ": ")
                            + Names.sentence(Refusals.reason(model.cell(), e)));
        }
    }

    /** Simulation can take a population to a size that no count has, and that the models refuse. */
    private GoodnessOfFit check(Likelihood.Evaluation best, RandomGenerator random) {
        try {
            return GoodnessOfFit.of(best, random);
        } catch (RuntimeException | Error e) {
            return new GoodnessOfFit(
                    List.of(),
                    List.of("The fitted model could not be simulated to check it: "
                            + Names.sentence(Refusals.reason(model.cell(), e))));
        }
    }

    static List<String> convergenceWarnings(Profiles profiles, Posterior draws) {
        List<String> warnings = new ArrayList<>();
        String remedy = " Narrow the ranges, or estimate fewer keys.";
        if (!profiles.maximum().converged()) {
            warnings.add("The search did not converge, so a higher likelihood may exist." + remedy);
        }
        if (draws.effectiveSize() < FEWEST_EFFECTIVE) {
            warnings.add("The draws did not converge: they are worth about " + Math.round(draws.effectiveSize())
                    + " independent ones, so do not plan with them." + remedy);
        } else if (!draws.spans(profiles)) {
            warnings.add("The draws did not converge: they cover only a small part of an interval, so a plan with them"
                    + " may be too sure." + remedy);
        }
        return warnings;
    }

    /** Detection is part of a model, and all else under {@code observed} says which data it explains. */
    private String dataIdentity() {
        JsonNode observed = model.observed().deepCopy();
        if (observed.path(CountData.CENSUSES) instanceof ObjectNode censuses) {
            censuses.remove("detection");
        }
        return Hashing.sha256().hashBytes(Json.sorted(observed)).toString();
    }
}
