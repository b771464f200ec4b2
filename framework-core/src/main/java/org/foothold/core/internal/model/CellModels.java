package org.foothold.core.internal.model;

import java.util.Optional;
import java.util.stream.Stream;
import org.foothold.api.GenealogySampler;
import org.foothold.api.InbreedingDepression;
import org.foothold.api.MarkerModel;
import org.foothold.api.OffspringModel;
import org.foothold.api.PopulationDynamics;
import org.jspecify.annotations.Nullable;

/**
 * The models of a cell.
 *
 * @param dynamics under a life history, the growth that it implies in the average environment
 * @param markers as the file names them; {@link Cell#markers} has those that take effect
 */
public record CellModels(
        ModelSpec<PopulationDynamics> dynamics,
        Breeding breeding,
        ModelSpec<GenealogySampler> genealogy,
        @Nullable ModelSpec<InbreedingDepression> depression,
        @Nullable ModelSpec<MarkerModel> markers) {
    /** The genealogy model of a file without that key. */
    public static final String USUAL_GENEALOGY = "family-aware";

    public Optional<LifeHistoryModels> lifeHistory() {
        return breeding instanceof LifeHistoryModels models ? Optional.of(models) : Optional.empty();
    }

    /** Tells whether time is counted in years, as it is under a life history, and not in generations. */
    public boolean inYears() {
        return breeding instanceof LifeHistoryModels;
    }

    /** Tells whether the cell needs a simulation of individuals with their pedigree. */
    public boolean needsIndividuals() {
        return inYears() || depression != null;
    }

    /** Returns the offspring model of a cell without a life history. */
    public ModelSpec<OffspringModel> offspring() {
        return ((Breeding.Generations) breeding).offspring();
    }

    /** Returns the offspring model that runs in such a cell: another one if it is rescaled. */
    public ModelSpec<OffspringModel> effectiveOffspring() {
        return ((Breeding.Generations) breeding).effectiveOffspring();
    }

    /** Tells whether the genealogy model is another than the one that a file has without that key. */
    public boolean hasOwnGenealogy() {
        return !genealogy.type().name().equals(USUAL_GENEALOGY);
    }

    public Stream<ModelSpec<?>> all() {
        return Stream.<Stream<? extends ModelSpec<?>>>of(
                        Stream.of(dynamics),
                        breeding.named().stream(),
                        Stream.of(genealogy),
                        Stream.ofNullable(depression),
                        Stream.ofNullable(markers))
                .flatMap(specs -> specs);
    }
}
