package org.example.released;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.foothold.api.Genealogy;
import org.foothold.api.GenealogySampler;
import org.foothold.api.History;
import org.foothold.api.Model;
import org.foothold.api.Param;
import org.foothold.api.Source;

/** A sampler that can sample the source too. */
@Model(name = "delegated", summary = "Another sampler, by simulation alone.")
public record Delegated(
        @Param(doc = "Sampler that does the work", byDefault = "family-aware")
        GenealogySampler base) implements GenealogySampler {
    @Override
    public void sample(
            History history, int individuals, int loci, RandomGenerator random, Consumer<Genealogy> genealogies) {
        base.sample(history, individuals, loci, random, genealogies);
    }

    @Override
    public boolean samplesSource() {
        return base.samplesSource();
    }

    @Override
    public void sampleWithSource(
            History history,
            int individuals,
            int sourceIndividuals,
            int loci,
            RandomGenerator random,
            Consumer<Genealogy> genealogies) {
        base.sampleWithSource(history, individuals, sourceIndividuals, loci, random, genealogies);
    }

    @Override
    public double sourcePairwiseTime(Source source) {
        return base.sourcePairwiseTime(source);
    }

    @Override
    public boolean sharesPedigree() {
        return base.sharesPedigree();
    }

    @Override
    public boolean followsFamilies() {
        return base.followsFamilies();
    }
}
