package org.foothold.models.internal.offspring;

import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Reproduction;

/** A name for another offspring model with given parameters. */
interface Preset extends OffspringModel {
    OffspringModel model();

    @Override
    default Reproduction reproduction(int parents, double expectedSize) {
        return model().reproduction(parents, expectedSize);
    }

    @Override
    default Reproduction sourceReproduction(int size) {
        return model().sourceReproduction(size);
    }

    @Override
    default double driftStrength() {
        return model().driftStrength();
    }

    @Override
    default PairChances sourcePairChances(int size) {
        return model().sourcePairChances(size);
    }
}
