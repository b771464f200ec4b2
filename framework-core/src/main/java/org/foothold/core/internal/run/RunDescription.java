package org.foothold.core.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.foothold.api.PopulationDynamics;
import org.foothold.api.Source;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.experiment.Cell;
import org.foothold.core.internal.experiment.CellModels;
import org.foothold.core.internal.experiment.Experiment;
import org.foothold.core.internal.experiment.ModelSpec;
import org.foothold.core.internal.experiment.Settings;
import org.foothold.core.internal.inspect.GrowthProfile;
import org.foothold.core.internal.io.Checksum;
import org.foothold.core.internal.io.Numbers;
import org.foothold.core.internal.io.Version;
import org.foothold.core.internal.population.Scale;
import org.foothold.core.internal.results.Layout;
import org.foothold.core.internal.results.RunRecord;
import org.foothold.core.internal.results.Shard;
import org.foothold.core.internal.statistics.Statistic;
import org.foothold.core.internal.syntax.ChoiceShape;

/** Makes the run.json of an experiment, but for its seed. */
final class RunDescription {
    private static final String PAPER =
            "Wittmann MJ, Gabriel W, Metzler D (2014). Population genetic consequences of the Allee effect and the role of offspring-number variation. Genetics 198:311. doi:10.1534/genetics.114.167569";
    private static final int MOST_CURVES = 12;
    private static final int CURVE_POINTS = 120;

    private final Map<ModelSpec<PopulationDynamics>, GrowthProfile> profiles = new HashMap<>();
    private final Map<ModelSpec<PopulationDynamics>, Integer> curvePositions = new HashMap<>();
    private final List<RunRecord.GrowthCurve> curves = new ArrayList<>();
    private final Map<List<Object>, Double> driftStrengths = new HashMap<>();

    private RunDescription() {}

    static RunRecord of(Experiment experiment, Shard shard) {
        RunDescription description = new RunDescription();
        List<RunRecord.CellInfo> cells =
                experiment.cells().stream().map(description::describe).toList();
        List<Checksum> jars =
                experiment.models().stream().map(ModelType::jar).distinct().toList();
        List<String> citations = Stream.concat(
                        Stream.of(PAPER), experiment.models().stream().map(ModelType::citation))
                .filter(citation -> !citation.isEmpty())
                .distinct()
                .toList();
        return new RunRecord(
                RunRecord.FORMAT_VERSION,
                Version.current(),
                false,
                shard,
                0,
                experiment.fingerprint(),
                experiment.document(),
                jars,
                experiment.dataFiles(),
                citations,
                notes(experiment),
                experiment.labelColumns(),
                experiment.figures(),
                cells,
                description.curves);
    }

    private static List<String> notes(Experiment experiment) {
        List<String> notes = new ArrayList<>(experiment.notes());
        List<Settings> solved = experiment.cells().stream()
                .map(Cell::settings)
                .filter(settings -> settings.method().solves())
                .toList();
        List<String> missing = new ArrayList<>(List.of(Statistic.FOUNDER_COPIES.column()));
        if (solved.stream().anyMatch(settings -> settings.rareAlleleFrequency() != null)) {
            missing.add(Statistic.ALLELE_RETENTION.column());
        }
        if (solved.stream().anyMatch(settings -> settings.mutationRate() != null)) {
            missing.addAll(
                    List.of(Statistic.SEGREGATING_SITES.column(), Statistic.TAJIMAS_D.column(), Layout.SPECTRUM));
        }
        if (solved.stream().anyMatch(settings -> !settings.export().isEmpty())) {
            missing.add("exports");
        }
        if (!solved.isEmpty()) {
            notes.add("The exact method follows pairs of gene copies, not whole genealogies, so only 'simulate' gives "
                    + String.join(", ", missing) + ".");
        }
        return notes;
    }

    private RunRecord.CellInfo describe(Cell cell) {
        Settings settings = cell.settings();
        Scale scale = Scale.of(cell);
        GrowthProfile profile = profiles.computeIfAbsent(
                cell.models().dynamics(), dynamics -> profile(dynamics, settings.targetSize()));
        return new RunRecord.CellInfo(
                cell.labels(),
                HexFormat.of().toHexDigits(cell.stream()),
                cell.baseline().isPresent() ? cell.baseline().getAsInt() : null,
                settings.method().solves(),
                settings.method().simulates() ? settings.replicates() : 0,
                settings.loci(),
                driftStrength(cell, scale.nearest(settings.sourceSize())),
                scale.divisor(),
                scale.atLeast(settings.targetSize()),
                !settings.releases().isEmpty(),
                settings.mutationRate() != null,
                settings.export().stream().map(ChoiceShape::word).distinct().toList(),
                settings.exportedReplicates(),
                profile.criticalSize().isPresent()
                        ? forDrawing(profile.criticalSize().getAsDouble())
                        : null,
                curvePositions.get(cell.models().dynamics()),
                null);
    }

    /** Returns c as the genealogies have it: 1 if they ignore families, and 1 for the model that stands in. */
    private double driftStrength(Cell cell, int sourceSize) {
        CellModels models = cell.models();
        return driftStrengths.computeIfAbsent(
                List.of(models.standIn(), models.genealogy(), sourceSize),
                key -> Scale.withoutNoise(2.0
                        * sourceSize
                        / models.genealogy()
                                .model()
                                .sourcePairwiseTime(new Source(models.standIn().model(), sourceSize))));
    }

    private GrowthProfile profile(ModelSpec<PopulationDynamics> dynamics, int targetSize) {
        GrowthProfile profile = GrowthProfile.of(dynamics.model());
        if (curves.size() < MOST_CURVES) {
            double largest = Math.max(
                    2, 1.1 * Math.max(targetSize, Math.min(profile.equilibrium().orElse(0), 20.0 * targetSize)));
            List<Double> sizes = new ArrayList<>();
            List<Double> ratios = new ArrayList<>();
            for (int i = 0; i <= CURVE_POINTS; i++) {
                // Closer together at small sizes, where an Allee effect bends the curve.
                double size = forDrawing(1 + (largest - 1) * Math.pow((double) i / CURVE_POINTS, 2));
                double ratio = GrowthProfile.offspringPerIndividual(dynamics.model(), size);
                if (ratio >= 0) {
                    sizes.add(size);
                    ratios.add(forDrawing(ratio));
                }
            }
            curvePositions.put(dynamics, curves.size());
            curves.add(new RunRecord.GrowthCurve(dynamics.toString(), sizes, ratios));
        }
        return profile;
    }

    private static double forDrawing(double value) {
        return Double.parseDouble(Numbers.rounded(value, 6));
    }
}
