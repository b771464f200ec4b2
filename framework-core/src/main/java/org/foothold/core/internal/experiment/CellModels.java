package org.foothold.core.internal.experiment;

import org.foothold.api.GenealogySampler;
import org.foothold.api.OffspringModel;
import org.foothold.api.PopulationDynamics;

/**
 * The models of a cell.
 *
 * @param standIn the offspring model that runs in place of {@code offspring} when the cell is rescaled, else that one
 */
public record CellModels(
        ModelSpec<PopulationDynamics> dynamics,
        ModelSpec<OffspringModel> offspring,
        ModelSpec<OffspringModel> standIn,
        ModelSpec<GenealogySampler> genealogy) {}
