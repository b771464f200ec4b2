package org.foothold.core.internal.analysis.fit;

import com.google.common.collect.Streams;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.FitExperiment;
import org.foothold.core.internal.config.Key;
import org.foothold.core.internal.config.RivalModel;
import org.foothold.core.internal.data.Names;
import org.foothold.core.internal.data.Node;
import org.foothold.core.internal.data.observed.CountData;
import org.foothold.core.internal.inspect.IdleModels;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.CellModels;
import org.foothold.core.internal.model.EstimatedKey;
import org.foothold.core.internal.output.Layout;

/** Finds the keys and models of a file that have no bearing on its data. They only pass into fitted.yaml. */
final class IdleKeys {

    private IdleKeys() {}

    /** Returns a note that names the keys which no model of a fit uses, if there are any. */
    static Optional<String> note(FitExperiment fit, List<FitProblem> problems) {
        Set<String> idle = new LinkedHashSet<>();
        Set<String> used = new HashSet<>();
        for (FitProblem problem : problems) {
            List<String> unused = Stream.of(Key.values())
                    .filter(key -> !isUsed(key, problem))
                    .map(Key::word)
                    .toList();
            given(problem.model()).forEach(key -> (unused.contains(key) ? idle : used).add(key));
        }
        fit.founderSweep().ifPresent(sweep -> idle.add("founders"));
        idle.removeAll(used);
        return idle.isEmpty()
                ? Optional.empty()
                : Optional.of("These keys have no effect on a fit to these data, and only pass into " + Layout.FITTED
                        + ": " + String.join(", ", idle) + ".");
    }

    private static Stream<String> given(RivalModel model) {
        Stream<String> own = model.founded().stream().flatMap(each -> each.known().keySet().stream());
        Stream<String> written = model.written().entries().stream().map(Node.Entry::key);
        return Streams.concat(written, model.keys().stream().map(EstimatedKey::key), own)
                .map(key -> Names.normal(key).split("\\.", 2)[0])
                .filter(key -> !key.equals("genealogy") || model.cell().models().hasOwnGenealogy());
    }

    private static boolean isUsed(Key key, FitProblem problem) {
        RivalModel model = problem.model();
        boolean genotypes = problem.genotypes().isPresent();
        boolean outcomes = !problem.counts().outcomes().isEmpty();
        return switch (key) {
            case FOUNDERS -> genotypes;
            case SUITABLE_SITES -> outcomes;
            case RELEASES, SAMPLE_AFTER -> genotypes || outcomes;
            case RELEASED ->
                genotypes
                        || outcomes
                        || model.observed().path(CountData.CENSUSES).has("released");
            case TARGET_SIZE, HORIZON ->
                genotypes || outcomes || problem.counts().survivorsOnly();
            case GENEALOGY ->
                model.founded().stream().anyMatch(each -> !each.cell().models().needsIndividuals());
            // The source's variation is that of its sample, so its size only limits estimated founders or releases.
            case SOURCE_SIZE -> genotypes && model.keys().stream().anyMatch(EstimatedKey::whole);
            default -> !key.has(Key.Rule.IGNORED_BY_FIT);
        };
    }

    /** Returns the types of the models that bear on the data. */
    static Stream<ModelType> modelsUsed(FitProblem problem) {
        CellModels models = problem.model().cell().models();
        Stream<ModelType> ofCounts = problem.counts().isEmpty()
                ? Stream.of()
                : Stream.concat(models.dynamics().types().stream(), models.offspring().types().stream());
        List<Cell> founded =
                problem.model().founded().stream().map(RivalModel.Founded::cell).toList();
        Set<ModelType> idle = IdleModels.in(founded);
        return Stream.concat(
                ofCounts,
                founded.stream().flatMap(cell -> cell.modelTypes().stream()).filter(type -> !idle.contains(type)));
    }
}
