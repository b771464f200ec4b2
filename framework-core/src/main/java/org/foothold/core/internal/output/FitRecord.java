package org.foothold.core.internal.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.support.Checksum;

/**
 * The content of fit.json: how a fit was made, and all that it found. Its tables and report follow from this alone.
 *
 * @param fitFormatVersion counted from 1, and apart from the format of run.json
 * @param models how many there are to fit
 * @param fits of the models that are finished, which are the first ones
 */
public record FitRecord(
        int fitFormatVersion,
        String footholdVersion,
        List<Checksum> engine,
        long seed,
        String fingerprint,
        ObjectNode experiment,
        List<Checksum> plugins,
        List<Checksum> dataFiles,
        List<String> citations,
        List<String> notes,
        int models,
        List<ModelFit> fits)
        implements Provenance {
    public static final int FORMAT_VERSION = 1;

    /** Returns this record with another seed and other fits. */
    public FitRecord with(long seed, List<ModelFit> fits) {
        return new FitRecord(
                fitFormatVersion,
                footholdVersion,
                engine,
                seed,
                fingerprint,
                experimentWith(seed),
                plugins,
                dataFiles,
                citations,
                notes,
                models,
                fits);
    }

    /** Tells whether its models are scenarios with names. */
    public boolean hasScenarios() {
        return fits.stream().anyMatch(fit -> !fit.name().isEmpty());
    }

    /** Tells whether the likelihoods of its models are of different data, so that they cannot all be compared. */
    public boolean dataDiffer() {
        Stream<ModelFit.Score> scores = fits.stream().map(ModelFit::score).filter(Objects::nonNull);
        return scores.map(ModelFit.Score::data).distinct().count() > 1;
    }

    /** Tells whether AIC ranks all the models that have a result. Genotypes have no likelihood. */
    public boolean ranksAll() {
        return !dataDiffer() && fits.stream().allMatch(fit -> !fit.hasResult() || fit.score() != null);
    }

    /** Returns by how much a model's AIC lies above the lowest of those that explain the same data. */
    public OptionalDouble aicDifference(ModelFit fit) {
        ModelFit.Score score = fit.score();
        return fits.stream()
                .filter(other -> score != null
                        && other.score() != null
                        && other.score().data().equals(score.data()))
                .mapToDouble(other -> fit.aic().orElseThrow() - other.aic().orElseThrow())
                .max();
    }

    /** Returns what the user should not miss. What holds for every model is said once, and all else with its model. */
    public List<String> warnings() {
        ListMultimap<String, String> namesByWarning = LinkedListMultimap.create();
        for (ModelFit fit : fits) {
            List<String> own =
                    new ArrayList<>(fit.hasResult() ? List.of() : List.of("There is no fit: " + fit.status()));
            own.addAll(fit.warnings());
            fit.parameters().stream()
                    .filter(parameter -> !parameter.note().isEmpty())
                    .forEach(parameter -> own.add(parameter.key() + ": " + parameter.note() + "."));
            own.forEach(warning -> namesByWarning.put(warning, Names.quoted(fit.name())));
        }
        List<String> warnings = new ArrayList<>();
        for (String warning : namesByWarning.keySet()) {
            List<String> names = namesByWarning.get(warning);
            warnings.add(names.size() == fits.size() ? warning : "In " + String.join(", ", names) + ": " + warning);
        }
        if (dataDiffer()) {
            warnings.add(
                    "The scenarios differ in their data or in survivors_only. AIC compares only those that do not.");
        }
        return warnings;
    }
}
