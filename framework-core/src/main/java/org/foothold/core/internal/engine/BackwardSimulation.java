package org.foothold.core.internal.engine;

import java.util.OptionalDouble;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;
import org.foothold.api.GenealogySampler;
import org.foothold.api.Source;
import org.foothold.core.internal.engine.markov.Populations;
import org.foothold.core.internal.engine.replicate.Replicate;
import org.foothold.core.internal.engine.replicate.Simulation;
import org.foothold.core.internal.model.Cell;
import org.foothold.core.internal.model.SourceTimes;

/** Draws a population's history of sizes and families first, and then has the genealogy model trace its sample back. */
final class BackwardSimulation implements Simulation {
    private final Cell cell;
    private final Populations populations;
    private final SourceTimes sourceTimes;
    private final double coalescentTimeScale;

    BackwardSimulation(Cell cell, Source source, Populations populations) {
        this.cell = cell;
        this.populations = populations;
        GenealogySampler sampler = cell.models().genealogy().model();
        sourceTimes = SourceTimes.of(sampler, source);
        coalescentTimeScale = sampler.sourcePairwiseTime(source);
    }

    @Override
    public Replicate draw(RandomGenerator random, LongConsumer attempts) {
        return new BackwardReplicate(cell, populations.draw(random, attempts), sourceTimes, random);
    }

    @Override
    public OptionalDouble successProbability() {
        return populations.success();
    }

    @Override
    public SourceTimes sourceTimes() {
        return sourceTimes;
    }

    @Override
    public double coalescentTimeScale() {
        return coalescentTimeScale;
    }
}
