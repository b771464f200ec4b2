package org.foothold.core.internal.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.foothold.core.internal.support.Findings;
import org.jspecify.annotations.Nullable;

/**
 * What a fit found for one of its models.
 *
 * @param name its scenario; empty if there are none
 * @param status {@code ok}, or why there is nothing else
 * @param score missing if it was fitted to genotypes, which have no likelihood
 * @param draws from the posterior, each with a value for every parameter
 * @param warnings what the user should not miss, besides the notes of the parameters
 */
public record ModelFit(
        String name,
        String status,
        List<Parameter> parameters,
        @Nullable Score score,
        List<List<Double>> draws,
        List<String> warnings,
        List<Prediction> predictions,
        List<SummaryCheck> summaries) {
    /**
     * An estimated key, with its 95% interval.
     *
     * @param note empty, or why the estimate or its interval is not to be taken as it stands
     * @param profile the log-likelihood less its maximum, against the value; empty for genotypes
     * @param prior for genotypes, a density along the range, relative to a flat one
     * @param posterior the same
     */
    public record Parameter(
            String key,
            boolean logarithmic,
            double estimate,
            double low,
            double high,
            String note,
            List<Prediction.Value> profile,
            List<Prediction.Value> prior,
            List<Prediction.Value> posterior) {}

    /**
     * The highest likelihood.
     *
     * @param data equal for models that explain the same data, and so can be compared
     */
    public record Score(double logLikelihood, long observations, String data) {}

    /**
     * The heterozygosity, alleles and Fst of a founded population, beside simulated ones.
     *
     * @param remoteness the share of simulated data sets that are at least as unlike the others
     * @param prior the summaries of some of all simulations
     * @param posterior those of some that were kept
     */
    public record SummaryCheck(
            String population,
            List<Double> observed,
            double remoteness,
            List<List<Double>> prior,
            List<List<Double>> posterior) {}

    public static ModelFit none(String name, String status) {
        return new ModelFit(name, status, List.of(), null, List.of(), List.of(), List.of(), List.of());
    }

    public boolean hasResult() {
        return status.equals(Findings.OK);
    }

    public Map<String, Double> estimates() {
        Map<String, Double> estimates = new LinkedHashMap<>();
        parameters.forEach(parameter -> estimates.put(parameter.key(), parameter.estimate()));
        return estimates;
    }

    /** Returns Akaike's information criterion. */
    public OptionalDouble aic() {
        return score == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(2 * parameters.size() - 2 * score.logLikelihood());
    }
}
