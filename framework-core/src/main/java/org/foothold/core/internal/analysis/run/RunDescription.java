package org.foothold.core.internal.analysis.run;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.foothold.api.Source;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.config.syntax.ChoiceShape;
import org.foothold.core.internal.inspect.Assumptions;
import org.foothold.core.internal.inspect.SuccessCriterion;
import org.foothold.core.internal.measure.Measures;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.CellModels;
import org.foothold.core.internal.model.Experiment;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.Scale;
import org.foothold.core.internal.model.Settings;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.output.Shard;
import org.foothold.core.internal.support.Version;

/** Makes the run.json of an experiment, but for its seed. */
final class RunDescription {

    private final GrowthCurves growth;
    private final Map<List<Object>, Double> driftStrengths = new HashMap<>();

    private RunDescription(Experiment experiment) {
        growth = new GrowthCurves(experiment.cells());
    }

    static RunRecord of(Experiment experiment, Shard shard, Measures measures, List<String> notes) {
        RunDescription description = new RunDescription(experiment);
        List<RunRecord.CellInfo> cells =
                experiment.cells().stream().map(description::describe).toList();
        return new RunRecord(
                RunRecord.FORMAT_VERSION,
                Version.current(),
                EngineFiles.checksums(),
                List.of(Version.ofJava()),
                false,
                shard,
                0,
                experiment.fingerprint(),
                experiment.document(),
                experiment.models().stream().map(ModelType::jar).distinct().toList(),
                experiment.dataFiles(),
                Citations.of(experiment),
                notes,
                Assumptions.ofRun(experiment),
                experiment.labelColumns(),
                measures.columns(experiment.cells()),
                measures.columnsOverTime(experiment.cells()),
                experiment.figures(),
                cells,
                description.growth.curves());
    }

    private RunRecord.CellInfo describe(Cell cell) {
        Settings settings = cell.settings();
        Scale scale = Scale.of(cell);
        GrowthCurves.Entry curve = growth.of(cell);
        return new RunRecord.CellInfo(
                cell.labels(),
                HexFormat.of().toHexDigits(cell.stream()),
                cell.baseline().isPresent() ? cell.baseline().getAsInt() : null,
                settings.method().solves(),
                settings.method().simulates() ? settings.replicates() : 0,
                settings.loci(),
                driftStrength(cell, scale.nearest(cell.sourceSize())),
                scale.divisor(),
                scale.atLeast(settings.endpoint().size()),
                SuccessCriterion.of(cell),
                !settings.releases().isEmpty(),
                cell.hasSites(),
                settings.export().stream().map(ChoiceShape::word).distinct().toList(),
                settings.exportedReplicates(),
                settings.perReplicate() && settings.method().simulates(),
                curve.criticalSize(),
                curve.curve(),
                null);
    }

    /** Returns c as the genealogies have it: 1 if they ignore families, and 1 for the model that stands in. */
    private double driftStrength(Cell cell, int sourceSize) {
        CellModels models = cell.models();
        if (models.breeding() instanceof LifeHistoryModels years) {
            return driftStrengths.computeIfAbsent(
                    List.of(years),
                    key -> years.stationary()
                            .map(source -> Scale.withoutNoise(1 / source.effectiveShare()))
                            .orElse(0.0));
        }
        return driftStrengths.computeIfAbsent(
                List.of(models.effectiveOffspring(), models.genealogy(), sourceSize), key -> {
                    Source source = new Source(models.effectiveOffspring().model(), sourceSize);
                    return Scale.withoutNoise(
                            2.0 * sourceSize / models.genealogy().model().sourcePairwiseTime(source));
                });
    }
}
