package org.foothold.core.internal.inspect;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.foothold.core.internal.catalog.ModelType;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.CellModels;
import org.foothold.core.internal.model.Founders;
import org.foothold.core.internal.model.ModelSpec;

/** Tells which of the models that a cell names have no effect on its results. */
public final class IdleModels {
    private IdleModels() {}

    /** Returns the types that some of {@code cells} name, and that have an effect in none. */
    public static Set<ModelType> in(List<Cell> cells) {
        Set<ModelType> idle = new HashSet<>();
        Set<ModelType> used = new HashSet<>();
        for (Cell cell : cells) {
            List<ModelSpec<?>> unused = of(cell);
            cell.models().all().forEach(spec -> (unused.contains(spec) ? idle : used).addAll(spec.types()));
            if (cell.founders() instanceof Founders.Drawn drawn) {
                used.addAll(drawn.distribution().types());
            }
        }
        idle.removeAll(used);
        return idle;
    }

    private static List<ModelSpec<?>> of(Cell cell) {
        CellModels models = cell.models();
        List<ModelSpec<?>> idle = new ArrayList<>();
        if (models.needsIndividuals() && !timesSource(cell)) {
            idle.add(models.genealogy());
        }
        if (models.markers() != null && !usesMarkers(cell)) {
            idle.add(models.markers());
        }
        if (IdleInputs.noTimePasses(cell)) {
            if (!models.inYears()) {
                idle.add(models.dynamics());
            }
            Optional.ofNullable(models.depression()).ifPresent(idle::add);
        }
        return idle;
    }

    /** The exact method draws no genotypes, and takes only the mutation rate of sites. */
    static boolean usesMarkers(Cell cell) {
        return cell.markers().isPresent()
                && (cell.settings().method().simulates() || (cell.hasSites() && !Double.isNaN(cell.mutationRate())));
    }

    /** Tells whether the genealogy model gives the time scale of a source, which it does even where it draws nothing. */
    static boolean timesSource(Cell cell) {
        return !cell.models().inYears()
                && cell.settings().hasSource()
                && !cell.settings().forPlan();
    }
}
