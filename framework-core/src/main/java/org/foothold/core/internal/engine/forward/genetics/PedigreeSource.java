package org.foothold.core.internal.engine.forward.genetics;

import java.util.Optional;
import org.foothold.api.GenealogySampler;
import org.foothold.api.Source;
import org.foothold.core.internal.model.BrokenContract;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.LifeHistoryModels;
import org.foothold.core.internal.model.SourceTimes;
import org.foothold.core.internal.model.Sources;
import org.foothold.core.internal.model.StationaryPopulation;

/**
 * The source in which the genealogies of a pedigree end.
 *
 * @param timeScale 2 Ne in generations, or 2 Ne T in years
 */
public record PedigreeSource(SourceTimes times, double timeScale) {
    /** Returns the source of a cell that needs individuals. */
    public static PedigreeSource of(Cell cell) {
        if (cell.models().breeding() instanceof LifeHistoryModels models) {
            Optional<StationaryPopulation> stationary = models.stationary();
            if (stationary.isEmpty() && cell.settings().hasSource()) {
                throw new BrokenContract(
                        "life_history",
                        models.lifeHistory(),
                        "nobody ever breeds by its rates, so no source can have them. Check the rates, or remove source_size");
            }
            // Without a source_size, no time in the source is reported, so any will do.
            double time = 2.0
                    * cell.sourceSize()
                    * stationary
                            .map(source -> source.effectiveShare() * source.generationTime())
                            .orElse(1.0);
            return new PedigreeSource(new SourceTimes(time, time, 0), time);
        }
        GenealogySampler sampler = cell.models().genealogy().model();
        Source source = Sources.of(cell);
        return new PedigreeSource(SourceTimes.of(sampler, source), sampler.sourcePairwiseTime(source));
    }
}
