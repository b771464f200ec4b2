package org.foothold.core.internal.analysis.fit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.foothold.core.internal.analysis.fit.likelihood.Likelihood;
import org.foothold.core.internal.config.FitExperiment;
import org.foothold.core.internal.config.RivalModel;
import org.foothold.core.internal.data.Problems;
import org.foothold.core.internal.data.observed.CountData;
import org.foothold.core.internal.engine.Engines;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.OneStepLaw;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.output.Layout;
import org.foothold.core.internal.support.Limits;
import org.foothold.core.internal.support.Numbers;

/** One model with its data, checked to be something that can be fitted. */
record FitProblem(RivalModel model, CountData counts, Optional<GenotypeData> genotypes) {
    /** Exactness is asked for at this size. Should a law be exact at some sizes only, the others have no likelihood. */
    private static final int TRIED_SIZE = 2;

    /** Reads the data of all models, or throws an {@code InputException} that lists what is wrong. */
    static List<FitProblem> allOf(FitExperiment experiment, Engines engines) {
        Problems problems = new Problems();
        Map<JsonNode, CountData> read = new HashMap<>();
        List<FitProblem> all = new ArrayList<>();
        for (RivalModel model : experiment.models()) {
            CountData counts = read.computeIfAbsent(
                    model.observed(), keys -> CountData.read(keys, model::placeOf, experiment.tables(), problems));
            all.add(new FitProblem(model, counts, GenotypeData.read(model, experiment.genotypes(), problems)));
        }
        all.forEach(problem -> problem.check(problems));
        experiment.models().stream()
                .flatMap(model -> model.founded().stream())
                .forEach(founded -> engines.check(founded.cell(), problems));
        problems.throwIfAny();
        return all;
    }

    /** Returns a number of founders that is typical of the data. */
    int typicalStart() {
        return counts.isEmpty()
                ? (int) Math.max(1, model.founded().get(0).cell().meanFounders())
                : counts.typicalStart();
    }

    /** Returns what the user should know of how the data are used. */
    List<String> notes() {
        List<String> notes = new ArrayList<>(counts.notes());
        genotypes.ifPresent(data -> notes.add(data.note()));
        if (!counts.outcomes().isEmpty() && !model.cell().settings().releases().isEmpty()) {
            notes.add("The file's releases are taken to have followed each release in the outcomes.");
        }
        for (EstimatedKey key : model.keys()) {
            model.atWholeEnds(key)
                    .flatMap(values -> model.whyRefused(values).stream())
                    .forEach(why -> notes.add("The fit passes over the values of " + key.key()
                            + " that are refused, as at an end of its range: " + why));
        }
        return notes;
    }

    private void check(Problems problems) {
        Cell cell = model.cell();
        if (cell.has(Feature.RESCALE)) {
            problems.add(
                    cell.placeOf("rescale"),
                    "rescale cannot be used in a fit, whose data are of real individuals. Remove it.");
        } else if (!counts.isEmpty()) {
            checkExactLaw(cell, problems);
            checkSuccess(cell, problems);
        }
        genotypes.ifPresent(data -> checkGenotypes(data, problems));
    }

    private void checkExactLaw(Cell cell, Problems problems) {
        String cause = " has no exact law, which a fit to counts or outcomes needs. ";
        Feature lacking = cell.firstUnsupported(Likelihood.FEATURES).orElse(null);
        if (lacking != null) {
            problems.add(
                    cell.placeOf(lacking.key()),
                    lacking.subject(cell) + ": such a model" + cause
                            + "Remove it, and fit 'dynamics' with an 'offspring' model. Then add it to " + Layout.FITTED
                            + ".");
        } else if (!hasExactLaw()) {
            problems.add(
                    cell.placeOf("offspring"),
                    "offspring: " + cell.models().offspring().type() + cause
                            + "Let its reproduction implement ExactReproduction, or take a built-in model with such families.");
        }
    }

    /** The first values that the models accept decide. If there are none, the fit says so. */
    private boolean hasExactLaw() {
        List<double[]> positions = new ArrayList<>(List.of(model.guess()));
        positions.addAll(EstimatedKey.spread(model.keys().size(), 50));
        for (double[] position : positions) {
            try {
                Cell cell = model.cell().with(model.setAt(position));
                return new OneStepLaw(OneStepLaw.Parameters.of(cell)).isExactUpTo(TRIED_SIZE);
            } catch (RuntimeException | Error e) {
                String unused = Refusals.reason(model.cell(), e);
            }
        }
        return true;
    }

    private void checkSuccess(Cell cell, Problems problems) {
        if (counts.outcomes().isEmpty() && !counts.survivorsOnly()) {
            return;
        }
        if (!model.definesSuccess()) {
            problems.add(
                    model.placeOf(counts.survivorsOnly() ? CountData.CENSUSES : CountData.OUTCOMES),
                    (counts.survivorsOnly() ? "survivors_only needs" : "observed.outcomes need")
                            + " to know what counts as success. Add a target_size or a horizon.");
        } else if (cell.endpoint().size() > Limits.EXACT_TARGET) {
            problems.add(
                    cell.placeOf("target_size"),
                    "target_size is above the limit of " + Numbers.grouped(Limits.EXACT_TARGET)
                            + " for a fit. Lower it: a population" + " that is so large seldom fails any more.");
        }
    }

    private void checkGenotypes(GenotypeData data, Problems problems) {
        if (model.keys().isEmpty()) {
            problems.add(
                    model.placeOf(GenotypeData.GENOTYPES),
                    "observed.genotypes: there is no key to estimate. Add one, as in"
                            + " 'estimate: {founders: {from: 2, to: 100, scale: log}}'.");
        }
        for (GenotypeData.FoundedSample sample : data.founded()) {
            Cell cell = sample.model().cell();
            Settings settings = cell.settings();
            if (settings.endpoint().endsAtTarget() && settings.endpoint().size() < sample.individuals()) {
                problems.add(
                        cell.placeOf("target_size"),
                        "target_size (" + settings.endpoint().size() + ") is smaller than the sample of the population "
                                + sample.name() + " (" + sample.individuals()
                                + "). Give the size that it had when it was sampled, or its age then as 'horizon'.");
            }
        }
    }
}
