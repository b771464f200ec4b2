package org.example.released;

import org.foothold.api.Model;
import org.foothold.api.OffspringModel;
import org.foothold.api.PairChances;
import org.foothold.api.Param;
import org.foothold.api.Reproduction;

/** An offspring model with selfing and an exact law. */
@Model(name = "selfer", summary = "A child has one parent with a given chance, and else two random ones.")
public record Selfer(
        @Param(doc = "Chance of one parent", atLeast = 0, atMost = 1, example = "0.3")
        double ownPollen) implements OffspringModel {
    @Override
    public Reproduction reproduction(int parents, double expectedSize) {
        return new SelfFertilising(ownPollen).reproduction(parents, expectedSize);
    }

    @Override
    public Reproduction sourceReproduction(int size) {
        return new SelfFertilising(ownPollen).sourceReproduction(size);
    }

    @Override
    public double driftStrength() {
        return 1;
    }

    @Override
    public PairChances sourcePairChances(int size) {
        return new SelfFertilising(ownPollen).sourcePairChances(size);
    }
}
