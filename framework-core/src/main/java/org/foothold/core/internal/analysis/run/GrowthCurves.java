package org.foothold.core.internal.analysis.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.foothold.api.PopulationDynamics;
import org.foothold.core.internal.inspect.GrowthProfile;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.ExpectedGrowth;
import org.foothold.core.internal.model.ExpectedSizes;
import org.foothold.core.internal.model.Feature;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.VitalRates;
import org.foothold.core.internal.output.RunRecord;
import org.foothold.core.internal.support.Numbers;
import org.jspecify.annotations.Nullable;

/** Collects the curves of expected growth that the report draws: those of the first few distinct dynamics. */
final class GrowthCurves {
    private static final int MOST_CURVES = 12;
    private static final int POINTS = 120;

    private final boolean environmentMatters;
    private final Map<List<Object>, Entry> entries = new HashMap<>();
    private final List<RunRecord.GrowthCurve> curves = new ArrayList<>();

    /**
     * What a cell records of its growth.
     *
     * @param curve its position among the curves, if there was room for it
     */
    record Entry(@Nullable Double criticalSize, @Nullable Integer curve) {}

    GrowthCurves(List<Cell> cells) {
        environmentMatters =
                cells.stream().anyMatch(cell -> ExpectedGrowth.of(cell).meanFactor() != 1);
    }

    List<RunRecord.GrowthCurve> curves() {
        return curves;
    }

    Entry of(Cell cell) {
        ExpectedGrowth growth = ExpectedGrowth.of(cell);
        return entries.computeIfAbsent(List.of(growth.dynamics(), growth.meanFactor()), key -> add(cell, growth));
    }

    /** Returns the values that tell a cell's curve from others. */
    private Map<String, String> parameters(Cell cell, ExpectedGrowth growth) {
        Map<String, String> parameters = growth.dynamics().parameters();
        if (environmentMatters) {
            parameters.put("mean_growth_factor", Numbers.rounded(growth.meanFactor(), 6));
        }
        cell.models().lifeHistory().ifPresent(models -> {
            if (models.dynamics() == null) {
                // Of all its parameters, only these shape the curve.
                parameters.clear();
                parameters.put(
                        "yearly_growth",
                        Numbers.rounded(VitalRates.of(models.table()).growth(), 6));
            }
            if (Double.isFinite(models.table().capacity())) {
                parameters.put("thinned_to", Numbers.full(models.table().capacity()));
            }
            LifeHistoryModels.MeanYear year =
                    LifeHistoryModels.MeanYear.of(cell.settings().environment());
            if (!year.isNeutral()) {
                parameters.put("mean_growth_factor", Numbers.rounded(year.broods(), 6));
                parameters.put("mean_survival_factor", Numbers.rounded(year.survival(), 6));
            }
        });
        return parameters;
    }

    private Entry add(Cell cell, ExpectedGrowth growth) {
        Map<String, String> parameters = parameters(cell, growth);
        // The largest size that the cell is about sets the range of the curve.
        int size = cell.has(Feature.HORIZON)
                ? (int) ExpectedSizes.of(cell).peak()
                : cell.endpoint().size();
        GrowthProfile profile = GrowthProfile.of(growth.expected());
        Double criticalSize = profile.criticalSize().isPresent()
                ? rounded(profile.criticalSize().getAsDouble())
                : null;
        if (curves.size() == MOST_CURVES) {
            return new Entry(criticalSize, null);
        }
        double equilibrium = Math.min(profile.equilibrium().orElse(0), 20.0 * size);
        RunRecord.GrowthCurve curve = curve(growth, parameters, Math.max(2, 1.1 * Math.max(size, equilibrium)));
        // Life histories that differ may grow alike.
        if (!curves.contains(curve)) {
            curves.add(curve);
        }
        return new Entry(criticalSize, curves.indexOf(curve));
    }

    private RunRecord.GrowthCurve curve(ExpectedGrowth growth, Map<String, String> parameters, double largest) {
        PopulationDynamics expected = growth.expected();
        List<Double> sizes = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int i = 0; i <= POINTS; i++) {
            // Closer together at small sizes, where an Allee effect bends the curve.
            double size = rounded(1 + (largest - 1) * Math.pow((double) i / POINTS, 2));
            double ratio = GrowthProfile.offspringPerIndividual(expected, size);
            if (ratio >= 0) {
                sizes.add(size);
                ratios.add(rounded(ratio));
            }
        }
        return new RunRecord.GrowthCurve(growth.dynamics().type().name(), parameters, sizes, ratios);
    }

    private static double rounded(double value) {
        return Double.parseDouble(Numbers.rounded(value, 6));
    }
}
