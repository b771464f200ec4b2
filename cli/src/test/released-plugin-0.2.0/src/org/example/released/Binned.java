package org.example.released;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.foothold.api.Genealogy;
import org.foothold.api.MarkerModel;
import org.foothold.api.Model;
import org.foothold.api.Param;

/** A marker with another as a parameter. */
@Model(name = "binned", summary = "Another marker, of which only odd and even alleles are told apart.")
public record Binned(
        @Param(doc = "Marker with all alleles", example = "{model: sites, mutation_rate: 1e-4}")
        MarkerModel base) implements MarkerModel {
    @Override
    public int[] alleles(Genealogy tree, int locus, RandomGenerator random) {
        return IntStream.of(base.alleles(tree, locus, random))
                .map(allele -> 1 + Math.floorMod(allele, 2))
                .toArray();
    }

    @Override
    public double mutationRate() {
        return base.mutationRate();
    }
}
