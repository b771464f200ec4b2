package org.foothold.core.internal.model;

import java.util.List;
import org.foothold.api.OffspringModel;

/** How the individuals of a cell breed: once, by an offspring model, or year after year, by a life history. */
public sealed interface Breeding permits Breeding.Generations, LifeHistoryModels {
    /** Returns the models that the user named for it. */
    List<ModelSpec<?>> named();

    /**
     * Discrete generations.
     *
     * @param effectiveOffspring the offspring model that runs in place of {@code offspring} when the cell is rescaled, else that one
     */
    record Generations(ModelSpec<OffspringModel> offspring, ModelSpec<OffspringModel> effectiveOffspring)
            implements Breeding {
        @Override
        public List<ModelSpec<?>> named() {
            return List.of(offspring);
        }
    }
}
